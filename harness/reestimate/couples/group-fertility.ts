import { readingsOf } from "../demography/readings.js";
import { cellOf, groupOf, isImmigrant } from "../demography/schedule.js";
import { readCoefficients } from "../files/coefficients.js";
import { TermIndex } from "../files/term-index.js";
import { parseTerm } from "../files/terms.js";
import { periodOf } from "../kinds/alignment.js";
import type { LogitModel } from "../kinds/logit-collector.js";
import { Pool } from "../kinds/pool.js";
import { Tally } from "../records/tally.js";
import { declare, type Reestimation } from "../reestimation.js";
import { oddsFactors, withOddsTimes } from "../statistics/shifts.js";

interface Women {
  readonly persons: number;
  probability: number;
}

const expectedOf = (women: readonly Women[]): number => women.reduce((sum, of) => sum + of.persons * of.probability, 0);

function shiftTo(women: readonly Women[], events: number): void {
  const open = women.filter(({ probability }) => probability > 0);
  const others = open.reduce((sum, { persons }) => sum + persons, 0) - events;
  const alike = open.map(({ persons, probability }) => ({ persons, probabilities: [1 - probability, probability] }));
  const [no, yes] = others > 0 ? oddsFactors(alike, [others, events]) : [0, 1];
  for (const each of open) each.probability = no === 0 ? 1 : withOddsTimes(each.probability, yes / no);
}

/**
 * Works out each woman's probability in full: the projection's, with her odds ratios, brought back to her country
 * group's births, and then aligned. The births of each band of residence are held to that. The model's first two
 * covariates are background and years of residence.
 */
export function groupFertility<const Name extends string>(model: LogitModel<Name> & { name: string }): Reestimation {
  return declare("rate table", { ...model, draws: [] }, (settings) => {
    const [demography] = readingsOf(settings);
    const { source, groups = [] } = demography.fertility();
    const tally = new Tally(model, 2);
    const { patterns } = tally;
    const { coefficients } = readCoefficients(model.coefficients, settings, patterns);
    const terms = coefficients.map(({ term }) => term);
    const ratios = new TermIndex(terms, patterns, (holding) =>
      Math.exp(holding.reduce((sum, index) => sum + coefficients[index].value, 0)),
    );
    const pools = groups.map(() => new Pool());
    const bands = groups.map((text) => parseTerm(text, patterns));
    const poolsOf = new TermIndex(bands, patterns, (holding) => holding.map((index) => pools[index]));
    const { lastYear, laterShifts = [0, 0] } = periodOf("fertility", settings);
    return {
      source,
      observe(change) {
        const { year } = change;
        // A user's own table has no groups to test.
        const projected = groups.length > 0 ? demography.projected(year) : undefined;
        if (!projected) return;
        for (const { sex, age, cells } of tally.count(change)) {
          const ratioOf = ratios.forCohort(year, sex, age);
          const women = cells.map(({ pattern, persons }) => {
            const background = patterns.level(pattern, 0);
            const probability = projected.births(groupOf(background, patterns.level(pattern, 1)))[cellOf(sex, age)];
            return { persons, probability, ratio: ratioOf(pattern), group: isImmigrant(background) ? background : 0 };
          });
          for (const code of new Set(women.map(({ group }) => group))) {
            const members = women.filter(({ group }) => group === code);
            const expected = expectedOf(members);
            for (const each of members) each.probability = withOddsTimes(each.probability, each.ratio);
            shiftTo(members, expected);
          }
          const size = women.reduce((sum, { persons }) => sum + persons, 0);
          if (year <= lastYear) shiftTo(women, size * projected.birthTarget[cellOf(sex, age)]);
          const factor = year <= lastYear ? 1 : Math.exp(laterShifts[1]);
          const bandsOf = poolsOf.forCohort(year, sex, age);
          cells.forEach(({ pattern, persons, sums }, index) => {
            const probability = withOddsTimes(women[index].probability, factor);
            for (const pool of bandsOf(pattern)) pool.add(persons, sums[1], probability, 0);
          });
        }
      },
      evidence: () => pools.flatMap((pool, index) => (pool.trials > 0 ? [pool.test(groups[index])] : [])),
    };
  });
}
