import {
  type CohortContext,
  type Columns,
  defineStep,
  LIVING,
  NO_COHORT,
  NOBODY,
  type Step,
  statusOf,
} from "../../engine/index.js";
import { emigrationYear, immigrationYear } from "../migration/attributes.js";
import { MARRIED } from "./attributes.js";
import { partCouple, unionAttributes } from "./unions.js";

const moves = [emigrationYear, immigrationYear] as const;

function findMovers({ cohort, columns, year }: CohortContext<Columns<typeof moves, []>>): number[] {
  const moved = cohort.status === "abroad" ? columns.emigrationYear : columns.immigrationYear;
  const rows: number[] = [];
  for (let row = cohort.start; row < cohort.end; row++) if (moved[row] === year) rows.push(row);
  return rows;
}

/**
 * A couple whom the year's migration has split is parted, and a marriage stands. Spouses whom it has brought to the
 * same side of the border live together again.
 */
export const border: Step = defineStep({
  name: "couples.border",
  reads: moves,
  writes: unionAttributes,
  passes: { findMovers },
  async run(driver) {
    const { columns, people } = driver;
    const joined = new Set(driver.flows.flatMap(({ from, to }) => (from === NO_COHORT ? [] : [to])));
    const cohorts = driver.cohorts({ status: LIVING }).filter(({ code }) => joined.has(code));
    const movers = await driver.visit("findMovers", cohorts);
    cohorts.forEach(({ status }, position) => {
      const isHere = (id: number): boolean => id !== NOBODY && statusOf(people.cohortOf(id)) === status;
      for (const row of movers[position]) {
        if (columns.partner[row] !== NOBODY) {
          if (!isHere(columns.partner[row])) partCouple(driver, row);
        } else if (columns.maritalStatus[row] === MARRIED && isHere(columns.spouse[row])) {
          columns.partner[row] = columns.spouse[row];
          columns.partner[people.rowOf(columns.spouse[row])] = columns.id[row];
        }
      }
    });
  },
});
