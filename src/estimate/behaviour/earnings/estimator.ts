import { log } from "../../../engine/index.js";
import { benefit, degree } from "../../../model/disability/covariates.js";
import { unbent } from "../../../model/earnings/bend.js";
import { earningsRelationOf } from "../../../model/earnings/relation.js";
import { WORKING_AGES } from "../../../model/labour/at-risk.js";
import { hasStableCareer, timeOutOfWork, yearsWorked } from "../../../model/labour/covariates.js";
import { SEXES } from "../../../projection/dimensions.js";
import type { Coverage } from "../coverage.js";
import { Design } from "../design.js";
import type { Choices, Estimator } from "../estimator.js";
import { figureOf, reasonToHold, rewritten } from "../figures.js";
import type { ModelFiles } from "../model-files.js";
import { changesIn, NO_STRATUM, type Observation } from "../regression/instruments.js";
import { fitLinear } from "../regression/linear.js";
import { Tape } from "../regression/tape.js";
import { LEFT_OUT } from "../watch.js";
import { persistence, stratumOf, yearEffects } from "./companions.js";

export const EARNINGS_FILES = ["earnings/log-earnings.csv", "earnings/year-effects.csv", "earnings/persistence.csv"];
const [TERMS, YEAR_EFFECTS, PERSISTENCE] = EARNINGS_FILES;

/**
 * Those who earn little leave work sooner, and the model guesses the career before the base year from that year's
 * income. Least squares would credit these with the person's permanent residual.
 */
const CAREER = [hasStableCareer, timeOutOfWork, yearsWorked, benefit, degree];

/** Regresses what the job's own files leave unexplained of log earnings, so that a term which is held stays as it is. */
export function earningsEstimator(files: ModelFiles, persons: number, coverage: Coverage, choices: Choices): Estimator {
  const file = files.fileAt(TERMS);
  const design = new Design(file);
  const relation = earningsRelationOf(files);
  const counts = file.terms.map(() => ({ observations: 0 }));
  let observations = 0;
  const data = new Tape<Observation>(
    ({ person, stratum, value, terms }) => [person, stratum, value, terms],
    (tape) => ({
      person: tape.next(),
      stratum: tape.next(),
      value: tape.next(),
      terms: tape.list(),
    }),
  );
  return {
    coverage,
    watch: {
      files: EARNINGS_FILES,
      theme: "labour",
      cohorts: { ages: WORKING_AGES },
      outcome: ({ now }, row) => (now.labourIncome[row] >= relation.basicAmount ? 1 : LEFT_OUT),
    },
    add(scene, rows) {
      const { now, year, cohort } = scene;
      const expected = new Float64Array(rows.length);
      relation.expected(scene, rows, expected);
      const patterns = design.patternsOf(scene, rows);
      const stratum = choices.ageEffects ? NO_STRATUM : stratumOf(year, SEXES.indexOf(cohort.sex));
      rows.forEach((row, index) => {
        const value = unbent(log(now.labourIncome[row] / relation.basicAmount)) - expected[index];
        const { terms } = patterns[index];
        data.add({ person: now.id[row], stratum, value, terms });
        for (const term of terms) counts[term].observations++;
      });
      observations += rows.length;
    },
    finish() {
      const { years } = coverage;
      const least = choices.leastEvents;
      const held = file.terms.map((term, index) =>
        choices.files.has(TERMS) ? reasonToHold(term, counts[index], coverage, choices) : "not chosen",
      );
      const free = [...held.keys()].filter((term) => !held[term]);
      const within = free.filter((term) => CAREER.some(({ name }) => file.terms[term].conditions.has(name)));
      const fit = fitLinear(data, held.length, free, changesIn(within, data, persons));
      const figures = file.terms.map(({ coefficient }, index) => {
        const change = fit.terms.get(index) ?? `${held[index]}`;
        const result = typeof change === "string" ? change : { ...change, value: coefficient + change.value };
        return figureOf(file, index, counts[index], result);
      });
      const method = choices.ageEffects ? "linear" : "linear with year effects";
      const terms = { path: TERMS, method, years, observations, ...rewritten(file.table, "coefficient", figures) };
      if (choices.ageEffects) return [terms];
      const effects = yearEffects(files.table(YEAR_EFFECTS), fit, years, least);
      const lasting = persistence(files.table(PERSISTENCE), relation.autocorrelation, { data, fit, persons, least });
      return [
        terms,
        { path: YEAR_EFFECTS, method: "table", years, observations, ...effects },
        { path: PERSISTENCE, method: "autocovariances", years, ...lasting },
      ];
    },
    close: () => data.close(),
  };
}
