import { defineResidual, Scratch, type Step } from "../../engine/index.js";
import { OLDEST_AGE } from "../../projection/dimensions.js";
import { pensionDegree } from "./attributes.js";
import { applyAgeLimits } from "./compulsory.js";
import { DECIDED, type Decision, TRAITS } from "./decisions.js";
import type { RetirementRules } from "./rules.js";

const rowScratch = new Scratch<Int32Array>(Int32Array);
const probabilityScratch = new Scratch<Float64Array>(Float64Array);

/**
 * Gives the base year's old a past, by taking them through the decisions of each earlier age under that year's rules.
 * One uniform number a person serves for all of them: what is left of it after a decision is uniform again.
 */
export function startingPast(decisions: readonly Decision[], rules: RetirementRules): Step {
  const [youngest, oldest] = rules.ages;
  return defineResidual({
    name: "retirement.start",
    cohorts: { status: "resident", ages: [youngest, OLDEST_AGE] },
    reads: TRAITS,
    writes: [...DECIDED, pensionDegree],
    apply(context, _, uniforms) {
      const { cohort } = context;
      for (let age = youngest; age <= Math.min(cohort.age, oldest); age++) {
        const then = { ...context, year: cohort.birthYear + age, cohort: { ...cohort, age } };
        applyAgeLimits(rules, then);
        for (const decision of decisions) {
          const rows = rowScratch.take(cohort.size);
          const atRisk = decision.who(then, rows);
          const probabilities = probabilityScratch.take(atRisk);
          decision.probabilities(then, rows.subarray(0, atRisk), probabilities);
          let chosen = 0;
          for (let index = 0; index < atRisk; index++) {
            const person = rows[index] - cohort.start;
            const [uniform, probability] = [uniforms[person], probabilities[index]];
            const happens = uniform < probability;
            uniforms[person] = happens ? uniform / probability : (uniform - probability) / (1 - probability);
            if (happens) rows[chosen++] = rows[index];
          }
          decision.apply(then, rows.subarray(0, chosen));
        }
      }
    },
  });
}
