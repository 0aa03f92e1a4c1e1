import { type CohortContext, type Columns, defineStep, type Lot, type Step } from "../../engine/index.js";
import { householdHead } from "../households/attributes.js";
import { tallyByRow } from "../households/tally.js";
import { fieldsOf, type IncomeSystem } from "./ledger.js";
import type { IncomeFigures } from "./parameters.js";

/** What all members but the head add up to, in the head's row. */
interface Tallies {
  /** The adults, and in the upper half the children. */
  readonly members: Lot;
  /** By system. */
  readonly incomes: readonly Lot[];
}

const CHILD_BITS = 16;
const CHILD = 1 << CHILD_BITS;

type Context = CohortContext<Columns<[typeof householdHead], []>>;

/** Gives each resident the household's disposable income, and that income for each consumption unit. Emigrants get 0. */
export function householdIncomes(systems: readonly IncomeSystem[], figures: IncomeFigures): Step {
  const { scale_adult, scale_child, scale_adult_age } = figures;
  return defineStep({
    name: "incomes.households",
    reads: [householdHead, ...fieldsOf(systems, "disposableIncome")],
    writes: fieldsOf(systems, "householdIncome", "equivalentIncome"),
    passes: {
      gather({ cohort, columns, people, arena }: Context, tallies: Tallies): void {
        const members = arena.integers(tallies.members);
        const sums = tallies.incomes.map((lot) => arena.integers(lot));
        const incomes = systems.map((system) => system.ledgerIn(columns).disposableIncome);
        const member = cohort.age < scale_adult_age ? CHILD : 1;
        for (let row = cohort.start; row < cohort.end; row++) {
          if (columns.householdHead[row] === columns.id[row]) continue;
          const head = people.rowOf(columns.householdHead[row]);
          Atomics.add(members, head, member);
          for (let index = 0; index < sums.length; index++)
            if (incomes[index][row] !== 0) Atomics.add(sums[index], head, incomes[index][row]);
        }
      },
      share({ cohort, columns, people, arena }: Context, tallies: Tallies): void {
        const members = arena.integers(tallies.members);
        const sums = tallies.incomes.map((lot) => arena.integers(lot));
        const ledgers = systems.map((system) => system.ledgerIn(columns));
        for (let row = cohort.start; row < cohort.end; row++) {
          const headsId = columns.householdHead[row];
          const head = headsId === columns.id[row] ? row : people.rowOf(headsId);
          const units = 1 + scale_adult * (members[head] & (CHILD - 1)) + scale_child * (members[head] >> CHILD_BITS);
          for (let index = 0; index < sums.length; index++) {
            const { disposableIncome, householdIncome, equivalentIncome } = ledgers[index];
            householdIncome[row] = disposableIncome[head] + sums[index][head];
            equivalentIncome[row] = Math.round(householdIncome[row] / units);
          }
        }
      },
    },
    async run(driver) {
      const residents = driver.cohorts({ status: "resident" });
      const tallies = {
        members: tallyByRow(driver, residents),
        incomes: systems.map(() => tallyByRow(driver, residents)),
      };
      await driver.visit("gather", residents, tallies);
      await driver.visit("share", residents, tallies);
      for (const { start, end } of driver.cohorts({ status: ["abroad", "dead"] })) {
        for (const system of systems) {
          const { householdIncome, equivalentIncome } = system.ledgerIn(driver.columns);
          householdIncome.fill(0, start, end);
          equivalentIncome.fill(0, start, end);
        }
      }
    },
  });
}
