import {
  type Cohort,
  type CohortSelection,
  isDead,
  NO_COHORT,
  type SerialContext,
  type Step,
} from "../../engine/index.js";

/** The same step, which sees only the cohorts that someone has entered from outside the model in this year. */
export function amongEntrants(step: Step): Step {
  return {
    ...step,
    run(driver) {
      const entered = new Set(driver.flows.flatMap(({ from, to }) => (from === NO_COHORT ? [to] : [])));
      const cohorts = (selection: CohortSelection): Cohort[] =>
        driver.cohorts(selection).filter(({ code }) => entered.has(code));
      return step.run(Object.create(driver, { cohorts: { value: cohorts } }));
    },
  };
}

/** The ids of all who have come from outside the model in this year, the newborn among them. It scans nobody. */
export function* newcomers({ flows }: Pick<SerialContext, "flows">): Generator<number> {
  for (const { from, to, firstId, persons, ids } of flows) {
    if (from !== NO_COHORT || isDead(to)) continue;
    if (ids) yield* ids;
    else for (let id = firstId; id < firstId + persons; id++) yield id;
  }
}
