import { type CohortContext, type Columns, defineStep, InvariantError, type Step } from "../../engine/index.js";
import { nearest } from "../../rules/index.js";
import { labourIncome } from "../earnings/attributes.js";
import { householdHead } from "../households/attributes.js";
import { fieldsOf, type IncomeSystem, LEDGER_FIELDS, paymentsOf, transfersTo } from "./ledger.js";

const READS = [labourIncome, householdHead] as const;
type Context = CohortContext<Columns<typeof READS, []>>;

/** Both must add up to 0 over all cohorts. */
interface Balances {
  /** What heirs got, less what the dead left to them. */
  readonly inherited: number;
  /** The income of households, less that of their members. */
  readonly pooled: number;
}

/** Each person's figures agree, and neither inheritance nor households make or lose a krone. */
export function incomeCheck(systems: readonly IncomeSystem[]): Step {
  return defineStep({
    name: "check.incomes",
    reads: [...READS, ...paymentsOf(systems), ...fieldsOf(systems, ...LEDGER_FIELDS)],
    passes: { check: (context: Context) => systems.map((system) => checkCohort(context, system)) },
    async run(driver) {
      const cohorts = await driver.visit("check", driver.cohorts({ status: ["resident", "abroad", "dead"] }));
      systems.forEach(({ pensions: { number } }, index) => {
        const sumOf = (name: keyof Balances): number => cohorts.reduce((sum, cohort) => sum + cohort[index][name], 0);
        const [inherited, pooled] = [sumOf("inherited"), sumOf("pooled")];
        const where = `in pension system ${number}`;
        if (inherited !== 0)
          throw new InvariantError(
            `${where}, what heirs got differs by ${inherited} kroner from what was left to them`,
          );
        if (pooled !== 0)
          throw new InvariantError(`${where}, the households' income differs by ${pooled} kroner from their members'`);
      });
    },
  });
}

function checkCohort({ cohort, columns, people }: Context, system: IncomeSystem): Balances {
  const { wealth, home, inheritance, capitalIncome, incomeTax, wealthTax, disposableIncome, householdIncome } =
    system.ledgerIn(columns);
  const account = system.pensions.attributes.accountIn(columns);
  const isResident = cohort.status === "resident";
  let inherited = 0;
  let pooled = 0;
  for (let row = cohort.start; row < cohort.end; row++) {
    const income = nearest(columns.labourIncome[row] + transfersTo(account, row)) + capitalIncome[row];
    let fault = "";
    // Whole numbers have a negative union if any of them is negative.
    if (!Number.isSafeInteger(wealth[row]) || wealth[row] < 0 || (home[row] | incomeTax[row] | wealthTax[row]) < 0)
      fault = "has wealth, a home or a tax that is negative or not whole kroner";
    else if (wealth[row] === 0 && home[row] > 0) fault = "has a home and no equity";
    else if (disposableIncome[row] !== income - incomeTax[row] - wealthTax[row])
      fault = "has a disposable income that is not income less tax";
    if (fault)
      throw new InvariantError(
        `in pension system ${system.pensions.number}, ${people.describe(columns.id[row])} ${fault}`,
      );
    inherited += inheritance[row];
    if (!isResident) continue;
    pooled += +(columns.householdHead[row] === columns.id[row]) * householdIncome[row] - disposableIncome[row];
  }
  return { inherited, pooled };
}
