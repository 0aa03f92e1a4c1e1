import { type CohortSelection, NO_COHORT, type Step } from "../../engine/index.js";

/** The same step, which sees only the cohorts that someone has entered from outside the model in this year. */
export function amongEntrants(step: Step): Step {
  return {
    ...step,
    run(driver) {
      const entered = new Set(driver.flows.flatMap(({ from, to }) => (from === NO_COHORT ? [to] : [])));
      const cohorts = (selection: CohortSelection) => driver.cohorts(selection).filter(({ code }) => entered.has(code));
      return step.run(Object.create(driver, { cohorts: { value: cohorts } }));
    },
  };
}
