import type { Evidence } from "../../evidence.js";
import { readCoefficients } from "../../files/coefficients.js";
import { TermIndex } from "../../files/term-index.js";
import type { LogitModel } from "../../kinds/logit-collector.js";
import { Pool } from "../../kinds/pool.js";
import { Tally } from "../../records/tally.js";
import { type Declared, declare, type Reestimation } from "../../reestimation.js";
import { Rule } from "../../rule.js";
import { EDUCATIONS, levelOf } from "./covariates.js";

export interface FieldModel<Name extends string>
  extends Declared<Name>,
    Pick<LogitModel<Name>, "atRisk" | "covariates" | "outcome"> {
  /** Whether the person's own education, the covariate `completed`, cannot be chosen. */
  readonly ownIsClosed: boolean;
}

const CODES = [...EDUCATIONS.keys()];

/**
 * The field, given the level that was drawn. Weights count only against those of the same level, so they cannot be
 * estimated one by one. Each row of the file is instead held to the share that it implies among those whom it covers.
 */
export function fieldWithinLevel<const Name extends string>(model: FieldModel<Name>): Reestimation {
  return declare("shares within a level", model, (settings) => {
    const tally = new Tally(model, EDUCATIONS.length);
    const { patterns } = tally;
    const { source, coefficients } = readCoefficients("education/field.csv", settings, patterns, EDUCATIONS);
    const pools = coefficients.map(() => new Pool());
    const closed = new Rule("nobody gets a closed field");
    const index = new TermIndex(
      coefficients.map(({ term }) => term),
      patterns,
      (holding) => {
        const weights = CODES.map(() => 1);
        for (const row of holding) weights[coefficients[row].outcome] *= Math.exp(coefficients[row].value);
        return { holding, weights };
      },
    );
    return {
      source,
      observe(change) {
        for (const { sex, age, cells } of tally.count(change)) {
          const designOf = index.forCohort(change.year, sex, age);
          for (const cell of cells) {
            const { holding, weights } = designOf(cell.pattern);
            const own = model.ownIsClosed ? patterns.level(cell.pattern, patterns.names.indexOf("completed")) : -1;
            const [persons, totals] = [new Float64Array(5), new Float64Array(5)];
            const weightOf = (code: number): number => (code === own ? 0 : weights[code]);
            for (const code of CODES) {
              persons[levelOf(code)] += cell.sums[code];
              totals[levelOf(code)] += weightOf(code);
              if (cell.sums[code] > 0) closed.check(weightOf(code) > 0, () => tally.example(change, cell, code));
            }
            for (const row of holding) {
              const { outcome } = coefficients[row];
              const share = weightOf(outcome) / totals[levelOf(outcome)];
              if (share > 0 && share < 1) pools[row].add(persons[levelOf(outcome)], cell.sums[outcome], share, 0);
            }
          }
        }
      },
      evidence: (): Evidence[] => [
        ...[tally.inRange, closed].flatMap((rule) => rule.findings()),
        ...pools.flatMap((pool, row) => (pool.trials > 0 ? [pool.test(coefficients[row].label)] : [])),
      ],
    };
  });
}
