import {
  birthYearOf,
  type CohortContext,
  type Columns,
  defineStep,
  type Lot,
  NO_COHORT,
  NOBODY,
  pick,
  Scratch,
  type Step,
} from "../../engine/index.js";
import { nearest } from "../../rules/index.js";
import { partner } from "../couples/attributes.js";
import { householdHead, livesWith } from "../households/attributes.js";
import { headsIn } from "../households/heads.js";
import { roomByRow } from "../households/tally.js";
import { fieldsOf, type IncomeSystem } from "./ledger.js";
import type { IncomeFigures } from "./parameters.js";

/** A tally of members counts the adults, and in its upper half the children. */
const CHILD_BITS = 16;
const CHILD = 1 << CHILD_BITS;

const READS = [householdHead, livesWith, partner] as const;
type Context = CohortContext<Columns<typeof READS, []>>;

const headScratch = new Scratch<Int32Array>(Int32Array);

/**
 * Gives each resident the household's disposable income, and that income for each consumption unit. Emigrants get 0.
 * A head's row has an account in the arena: a tally of the other members, and then the income in each system.
 */
export function householdIncomes(systems: readonly IncomeSystem[], figures: IncomeFigures): Step {
  const { scale_adult, scale_child, scale_adult_age } = figures;
  const width = 1 + systems.length;
  const memberAt = (age: number): number => pick(age < scale_adult_age, CHILD, 1);
  const incomesIn = (columns: object): Int32Array[] =>
    systems.map((system) => system.ledgerIn(columns).disposableIncome);

  function openAccounts(context: Context, lot: Lot): void {
    const { columns, people, arena, year } = context;
    const accounts = arena.integers(lot);
    const incomes = incomesIn(columns);
    const heads = headsIn(context);
    for (let at = 0; at < heads.length; at++) {
      const row = heads[at];
      const code = people.cohortOf(columns.partner[row]);
      const partners = +(code !== NO_COHORT);
      const other = partners * people.rowOf(columns.partner[row]);
      accounts[row * width] = partners * memberAt(year - birthYearOf(code));
      for (let index = 0; index < incomes.length; index++)
        accounts[row * width + 1 + index] = incomes[index][row] + partners * incomes[index][other];
    }
  }

  /** Links lead only from those who live with someone, so it is they who must add to the account. */
  function addDependants({ cohort, columns, people, arena }: Context, lot: Lot): void {
    const accounts = arena.integers(lot);
    const incomes = incomesIn(columns);
    const member = memberAt(cohort.age);
    for (let row = cohort.start; row < cohort.end; row++) {
      if (columns.livesWith[row] === NOBODY || columns.householdHead[row] === columns.id[row]) continue;
      const at = people.rowOf(columns.householdHead[row]) * width;
      Atomics.add(accounts, at, member);
      for (let index = 0; index < incomes.length; index++)
        if (incomes[index][row] !== 0) Atomics.add(accounts, at + 1 + index, incomes[index][row]);
    }
  }

  function share({ cohort: { start, size, status }, columns, people, arena }: Context, lot: Lot): void {
    const accounts = arena.integers(lot);
    const heads = headScratch.take(status === "resident" ? size : 0);
    for (let place = 0; place < heads.length; place++)
      heads[place] = people.rowOf(columns.householdHead[start + place]);
    for (let index = 0; index < systems.length; index++) {
      const { householdIncome, equivalentIncome } = systems[index].ledgerIn(columns);
      if (status !== "resident")
        for (const column of [householdIncome, equivalentIncome]) column.fill(0, start, start + size);
      for (let place = 0; place < heads.length; place++) {
        const members = accounts[heads[place] * width];
        const income = accounts[heads[place] * width + 1 + index];
        const units = 1 + scale_adult * (members & (CHILD - 1)) + scale_child * (members >> CHILD_BITS);
        householdIncome[start + place] = income;
        equivalentIncome[start + place] = nearest(income / units);
      }
    }
  }

  return defineStep({
    name: "incomes.households",
    reads: [...READS, ...fieldsOf(systems, "disposableIncome")],
    writes: fieldsOf(systems, "householdIncome", "equivalentIncome"),
    passes: { openAccounts, addDependants, share },
    async run(driver) {
      const residents = driver.cohorts({ status: "resident" });
      const accounts = roomByRow(driver, residents, width);
      await driver.visit("openAccounts", residents, accounts);
      await driver.visit("addDependants", residents, accounts);
      await driver.visit("share", driver.cohorts({ status: ["resident", "abroad", "dead"] }), accounts);
    },
  });
}
