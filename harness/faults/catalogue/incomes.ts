import type { Edit, Fault } from "../fault.js";

/** A fault that makes or loses money, which the yearly balances must notice. */
function leak(name: string, description: string, step: string, edit: Edit): Fault {
  const set = { base_year: 2022, sim_end: 2025 };
  return { name: `incomes.${name}`, description, step, edits: [edit], set, likeliest: "invariants" };
}

export const INCOME_FAULTS: readonly Fault[] = [
  leak("inherited-again", "an inheritance is counted anew in every later year", "incomes.estates", {
    file: "src/model/incomes/estates.ts",
    find: "inheritance.fill(0, cohort.start, cohort.end)",
    replace: "inheritance.fill(0, cohort.start, cohort.start)",
  }),
  leak("one-member-counted", "a member's income replaces that of the others in the household", "incomes.households", {
    file: "src/model/incomes/household-income.ts",
    find: "Atomics.add(accounts, at + 1 + index, incomes[index][row])",
    replace: "Atomics.store(accounts, at + 1 + index, incomes[index][row])",
  }),
];
