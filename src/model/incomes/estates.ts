import {
  type Cohort,
  type CohortContext,
  type Columns,
  type Directory,
  defineStep,
  isDead,
  LIVING,
  NO_COHORT,
  NO_ROW,
  type SerialContext,
  type Step,
  statusOf,
} from "../../engine/index.js";
import { partner } from "../couples/attributes.js";
import { father, mother } from "../fertility/attributes.js";
import type { Account } from "../pensions/account.js";
import { lifelongPayout } from "../pensions/attributes.js";
import { MID_YEAR } from "../pensions/payments/retirement-scope.js";
import { fieldsOf, type IncomeSystem, paymentsOf } from "./ledger.js";

const KIN = [partner, mother, father, lifelongPayout] as const;
type Kin = Columns<typeof KIN, []>;

/** The rows of the living children of each of the year's dead, by the parent's id. */
type Children = ReadonlyMap<number, readonly number[]>;

/** An estate passes to the surviving partner, or else in equal parts to the living children. The rest stays with the dead. */
export function estates(systems: readonly IncomeSystem[]): Step {
  const rights = systems.flatMap(({ pensions }) => pensions.attributes.rights);
  return defineStep({
    name: "incomes.estates",
    reads: [...KIN, ...rights, ...paymentsOf(systems)],
    writes: fieldsOf(systems, "wealth", "home", "inheritance"),
    passes: {
      /** Forgets last year's inheritance. Gives pairs of a parent who died in this year and a child's row. */
      findChildren({ cohort, columns, people }: CohortContext<Kin>): number[] {
        for (const system of systems) system.ledgerIn(columns).inheritance.fill(0, cohort.start, cohort.end);
        const pairs: number[] = [];
        for (let row = cohort.start; row < cohort.end; row++) {
          if (diedThisYear(people, columns.mother[row])) pairs.push(columns.mother[row], row);
          if (diedThisYear(people, columns.father[row])) pairs.push(columns.father[row], row);
        }
        return pairs;
      },
    },
    async run(driver) {
      const children = new Map<number, number[]>();
      for (const pairs of await driver.visit("findChildren", driver.cohorts({ status: LIVING }))) {
        for (let at = 0; at < pairs.length; at += 2) {
          const known = children.get(pairs[at]);
          if (known) known.push(pairs[at + 1]);
          else children.set(pairs[at], [pairs[at + 1]]);
        }
      }
      for (const cohort of driver.cohorts({ status: "dead" }))
        for (const system of systems) settleCohort(driver, cohort, system, children);
    },
  });
}

function diedThisYear(people: Directory, id: number): boolean {
  return statusOf(people.cohortOf(id)) === "dead";
}

function settleCohort(
  { columns, people }: SerialContext<Kin>,
  cohort: Cohort,
  system: IncomeSystem,
  children: Children,
): void {
  const { wealth, home, inheritance } = system.ledgerIn(columns);
  const account = system.pensions.attributes.accountIn(columns);
  const { basicAmount } = system.pensions.priceBase;
  for (let row = cohort.start; row < cohort.end; row++) {
    const capital = capitalLeft(account, row, cohort.age, columns.lifelongPayout[row] === 1, basicAmount);
    const estate = wealth[row] + Math.round(capital);
    const partnersCode = people.cohortOf(columns.partner[row]);
    const survivor = partnersCode === NO_COHORT || isDead(partnersCode) ? NO_ROW : people.rowOf(columns.partner[row]);
    const heirs = survivor === NO_ROW ? (children.get(columns.id[row]) ?? []) : [survivor];
    const part = heirs.length === 0 ? 0 : Math.floor(estate / heirs.length);
    for (const heir of heirs) {
      wealth[heir] += part;
      inheritance[heir] += part;
    }
    // A partner stays on in the home, and children sell it.
    if (survivor !== NO_ROW) home[survivor] += home[row];
    home[row] = 0;
    wealth[row] = estate - part * heirs.length;
    inheritance[row] = wealth[row] - estate;
  }
}

/** The private pension capital that has not been paid out. A lifelong plan in payment leaves its rest to the insurer. */
function capitalLeft(account: Account, row: number, age: number, lifelong: boolean, basicAmount: number): number {
  const capital = account.privateCapital[row] * basicAmount;
  const years = account.payoutYears[row];
  if (years === 0) return capital;
  if (lifelong) return 0;
  const earlierYears = Math.max(0, age - MID_YEAR - account.startAge[row] / 12);
  return Math.max(0, capital * (1 - earlierYears / years) - account.privatePension[row]);
}
