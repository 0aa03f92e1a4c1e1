import {
  type AlignmentLimits,
  type Cohort,
  defineStep,
  EVENT_ALIGNMENTS,
  type Lot,
  type SerialContext,
  type Step,
  type Weighing,
} from "../../engine/index.js";
import { BACKGROUNDS } from "../../projection/dimensions.js";
import { tallyByRow } from "../households/tally.js";
import type { ModelInputs } from "../inputs.js";
import { emigrationYear } from "./attributes.js";
import { EMIGRATION, emigrationRisk } from "./emigration.js";
import {
  depart,
  emigrantAttributes,
  type Proposal,
  propose,
  type Weighed,
  weighAndChain,
} from "./emigration-passes.js";
import { familiesOf, membersByCohort } from "./families.js";
import { chooseFamilies, FAMILY_EMIGRATION, SURPLUS_FAMILIES, withinTotal } from "./leaving-families.js";
import { backgroundFactors, loneQuotas } from "./lone-quotas.js";

const ALONE = "migration.emigration.alone";

/**
 * Emigration in which partners and dependent children leave together. Everyone's own probability is aligned as it is
 * without families. Families leave with the mean probability of their children, or of the two partners. Those who are
 * alone then make up each cohort's and each background's number, and so the year's total.
 */
export function familyEmigration(inputs: ModelInputs): Step {
  const risk = {
    ...emigrationRisk(inputs),
    outcomes: [EMIGRATION],
    method: EVENT_ALIGNMENTS.logistic,
  } as unknown as Weighing;
  return defineStep({
    name: EMIGRATION,
    reads: emigrantAttributes,
    writes: [emigrationYear],
    draws: [
      { name: EMIGRATION, family: "binomial" },
      { name: FAMILY_EMIGRATION },
      { name: SURPLUS_FAMILIES },
      { name: ALONE, family: "binomial" },
    ],
    passes: {
      weigh: (context: Parameters<typeof weighAndChain>[0], common: { chains: Lot; limits: AlignmentLimits }) =>
        weighAndChain(context, risk, common.chains, common.limits),
      propose,
      depart,
    },
    async run(driver) {
      const { columns, people, limits } = driver;
      const cohorts = driver.cohorts(risk.cohorts);
      const chains = tallyByRow(driver, cohorts);
      const weighed = await driver.visit("weigh", cohorts, { chains, limits });
      const targets = weighed.map(({ target }) => target);

      const draw = driver.draw(EMIGRATION);
      const starts = driver.startsOf(EMIGRATION, targets);
      const open = [...cohorts.keys()].filter((index) => targets[index] > 0);
      const proposed = await driver.visit(
        "propose",
        open.map((index) => cohorts[index]),
        { draw, chains },
        open.map((index) => ({ probabilities: weighed[index].probabilities, start: starts[index] })),
      );
      const proposals = new Map<number, Proposal>(open.map((index, place) => [cohorts[index].code, proposed[place]]));
      const named = proposed.flatMap((proposal) => proposal.named);
      const canLeave = (row: number): boolean => proposals.has(people.cohortOf(columns.id[row]));
      const chosen = chooseFamilies(driver, familiesOf(driver, chains, named), canLeave);
      const families = withinTotal(driver, chosen, sumOf(targets));
      const members = membersByCohort(driver, families);

      const balances = cohorts.map(({ code }, index) => ({
        remaining: targets[index] - (members.get(code)?.length ?? 0),
        capacity: proposals.get(code)?.lone.length ?? 0,
        expected: proposals.get(code)?.expected ?? [],
      }));
      const quotas = loneQuotas(balances);
      const wanted = BACKGROUNDS.map((_, background) => sumOf(proposed.map(({ ofAdults }) => ofAdults[background])));
      for (const { adults } of families) for (const row of adults) wanted[columns.background[row]]--;
      const common = { draw: driver.draw(ALONE), factors: backgroundFactors(balances, quotas, wanted), limits };

      const loneStarts = driver.startsOf(ALONE, quotas);
      const departures = cohorts.map(({ code }, index) => ({
        withFamily: members.get(code) ?? [],
        probabilities: weighed[index].probabilities,
        lone: proposals.get(code)?.lone,
        quota: quotas[index],
        start: loneStarts[index],
      }));
      const reached = departures.map(({ withFamily, quota }) => withFamily.length + quota);
      const leaving = [...cohorts.keys()].filter((index) => reached[index] > 0);
      const left = await driver.visit(
        "depart",
        leaving.map((index) => cohorts[index]),
        common,
        leaving.map((index) => departures[index]),
      );
      report(driver, cohorts, weighed, reached, new Map(leaving.map((index, place) => [index, left[place]])));
    },
  });
}

const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

/** A cohort's shortfall is negative where families take more than its number. A year's shortfalls sum to the total's. */
function report(
  context: SerialContext<unknown>,
  cohorts: readonly Cohort[],
  weighed: readonly Weighed[],
  reached: readonly number[],
  drawn: ReadonlyMap<number, number>,
): void {
  weighed.forEach(({ attained }, index) => {
    if (!attained) return;
    const { status, sex, age } = cohorts[index];
    const missed = attained.targets[0] - reached[index];
    context.recordAlignment("emigration", {
      year: context.year,
      group: `${status} ${sex} ${age}`,
      outcome: EMIGRATION,
      persons: attained.persons,
      target: attained.targets[0],
      before: attained.before[0],
      after: reached[index],
      drawn: drawn.get(index) ?? 0,
      shortfall: Math.abs(missed) > context.limits.tolerance ? missed : 0,
      shift: attained.shifts[0],
      iterations: attained.iterations,
    });
  });
}
