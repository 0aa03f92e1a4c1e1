import {
  type Attribute,
  type CohortContext,
  type Driver,
  defineStep,
  LIVING,
  NOBODY,
  type Status,
  type Step,
} from "../../engine/index.js";
import { father } from "../fertility/attributes.js";
import { childAttributes, countChildren } from "../fertility/child-counts.js";
import { emigrationYear, immigrationYear } from "../migration/attributes.js";
import { deathYear } from "../mortality/attributes.js";
import { entryYear } from "../population/attributes.js";
import { addPersons, byCohort, personAttributes } from "./entering.js";
import { columnOf, settleLink } from "./links.js";
import {
  REGISTER_BIRTHS,
  REGISTER_DEATHS,
  REGISTER_EMIGRATION,
  REGISTER_IMMIGRATION,
  REGISTER_START,
} from "./names.js";
import type { Register, YearEvents } from "./register.js";

/** The steps that take the place of the base year's synthetic population, and of a year's births, deaths and moves. */
export function observedDemography(
  register: Register,
  baseYear: number,
  parents: readonly Attribute[],
): { start: Step[]; year: Step[] } {
  const { persons } = register;
  const eventsIn = ({ year }: { year: number }): YearEvents => register.events[year - baseYear];

  const start = defineStep({
    name: REGISTER_START,
    writes: [...personAttributes, entryYear, emigrationYear],
    run(driver) {
      const { entries, entriesAbroad } = eventsIn(driver);
      addPersons(driver, persons, "resident", entries, (columns, first, end) => {
        columns.entryYear.fill(baseYear, first, end);
      });
      addPersons(driver, persons, "abroad", entriesAbroad, (columns, first, end) => {
        columns.entryYear.fill(baseYear, first, end);
        columns.emigrationYear.fill(baseYear, first, end);
      });
    },
  });

  const births = defineStep({
    name: REGISTER_BIRTHS,
    writes: personAttributes,
    run: (driver) => addPersons(driver, persons, "resident", eventsIn(driver).births),
  });

  const deaths = defineStep({
    name: REGISTER_DEATHS,
    writes: [deathYear],
    passes: { move: moving("dead", deathYear) },
    run: (driver) => moveAll(driver, eventsIn(driver).deaths),
  });

  const emigration = defineStep({
    name: REGISTER_EMIGRATION,
    writes: [emigrationYear],
    passes: { move: moving("abroad", emigrationYear) },
    run: (driver) => moveAll(driver, eventsIn(driver).emigrations),
  });

  const immigration = defineStep({
    name: REGISTER_IMMIGRATION,
    writes: [...personAttributes, entryYear, immigrationYear],
    passes: { move: moving("resident", immigrationYear) },
    async run(driver) {
      const { returns, entries } = eventsIn(driver);
      await moveAll(driver, returns);
      addPersons(driver, persons, "resident", entries, (columns, first, end) => {
        columns.entryYear.fill(driver.year, first, end);
        columns.immigrationYear.fill(driver.year, first, end);
      });
    },
  });

  const leftOut = defineStep({
    name: "register.left_out",
    writes: childAttributes,
    run({ columns, people, year }) {
      for (const links of Object.values(persons.parents)) {
        for (const id of eventsIn({ year }).leftOut)
          countChildren(columns, people.rowOf(links[id]), 1, persons.birthYear[id]);
      }
    },
  });

  const countsLeftOut = parents.includes(father) && register.events.some((events) => events.leftOut.length > 0);
  const kin = [parentLinks(register, parents), ...(countsLeftOut ? [leftOut] : [])];
  return { start: [start, ...kin], year: [births, deaths, emigration, immigration, ...kin] };
}

type MovePass = (context: CohortContext<unknown>, common: undefined, ids: Int32Array) => void;

/** Gives persons of a cohort another status, and notes the year. */
function moving(to: Status, yearOfMove: Attribute): MovePass {
  return (context, _, ids) => {
    const rows = ids.map((id) => context.people.rowOf(id)).sort();
    const years = columnOf(context, yearOfMove);
    for (const row of rows) years[row] = context.year;
    context.move(rows, to);
  };
}

async function moveAll(driver: Driver<unknown, { move: MovePass }>, ids: Int32Array): Promise<void> {
  const movers = byCohort(ids, (id) => driver.people.cohortOf(id));
  const cohorts = driver.cohorts({ status: LIVING }).filter(({ code }) => movers.has(code));
  const own = cohorts.map(({ code }) => movers.get(code) ?? new Int32Array());
  await driver.visit("move", cohorts, undefined, own);
}

/** Links are sought anew each year, since a parent can come to the country after the child. */
function parentLinks({ persons }: Register, parents: readonly Attribute[]): Step {
  return defineStep({
    name: "register.parents",
    writes: [...personAttributes, ...(parents as readonly never[])],
    run(driver) {
      for (const attribute of parents) {
        const [given, links, { id }] = [persons.parents[attribute.name], columnOf(driver, attribute), driver.columns];
        for (const { start, end } of driver.cohorts({ status: [...LIVING, "dead"] })) {
          for (let row = start; row < end; row++) if (given[id[row]] !== NOBODY) links[row] = given[id[row]];
        }
        settleLink(driver, persons, attribute);
      }
    },
  });
}
