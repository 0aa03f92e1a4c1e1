import { type CohortContext, type Columns, defineStep, type Step } from "../../engine/index.js";
import { labourIncome } from "../../model/earnings/attributes.js";
import { mortgageOn } from "../../model/incomes/capital.js";
import { fieldsOf, type IncomeSystem, LEDGER_FIELDS, paymentsOf, transfersTo } from "../../model/incomes/ledger.js";
import { sumByAgeBand } from "../age-band-sums.js";
import { roundedPersons, type TableLayout } from "../result-table.js";

export const MEANS_TABLE: TableLayout = {
  title: "Residents on 31 December, with their mean income, tax and wealth in kroner",
  columns: [
    ...["year", "pension_system", "sex", "ages", "persons", "labour_income", "pensions", "capital_income", "tax"],
    ...["disposable_income", "equivalent_income", "wealth", "home", "mortgage", "inheritance"],
  ],
};

const FIRST_AGES = [0, 18, 25, 35, 45, 55, 62, 67, 75, 85];

type Context = CohortContext<Columns<[typeof labourIncome], []>>;

/** The persons, and then the sum for each of the table's amounts. */
function count({ cohort, columns }: Context, system: IncomeSystem): number[] {
  const ledger = system.ledgerIn(columns);
  const account = system.pensions.attributes.accountIn(columns);
  let labour = 0;
  let pensions = 0;
  let capital = 0;
  let tax = 0;
  let disposable = 0;
  let equivalent = 0;
  let wealth = 0;
  let home = 0;
  let mortgage = 0;
  let inherited = 0;
  for (let row = cohort.start; row < cohort.end; row++) {
    labour += columns.labourIncome[row];
    pensions += transfersTo(account, row);
    capital += ledger.capitalIncome[row];
    tax += ledger.incomeTax[row] + ledger.wealthTax[row];
    disposable += ledger.disposableIncome[row];
    equivalent += ledger.equivalentIncome[row];
    wealth += ledger.wealth[row];
    home += ledger.home[row];
    mortgage += mortgageOn(ledger.home[row], ledger.wealth[row]);
    inherited += ledger.inheritance[row];
  }
  return [cohort.size, labour, pensions, capital, tax, disposable, equivalent, wealth, home, mortgage, inherited];
}

export function meansTable(systems: readonly IncomeSystem[], sampleSize: number): Step {
  return defineStep({
    name: "tables.incomes",
    reads: [labourIncome, ...paymentsOf(systems), ...fieldsOf(systems, ...LEDGER_FIELDS)],
    passes: { count: (context: Context) => systems.map((system) => count(context, system)) },
    async run(driver) {
      const residents = driver.cohorts({ status: "resident" });
      const counts = await driver.visit("count", residents);
      systems.forEach(({ pensions: { number } }, index) => {
        const own = counts.map((cohort) => cohort[index]);
        for (const { sex, ages, sums } of sumByAgeBand(FIRST_AGES, residents, own)) {
          const [persons, ...amounts] = sums;
          const means = amounts.map((amount) => Math.round(amount / persons));
          driver.record("incomes", [driver.year, number, sex, ages, roundedPersons(persons / sampleSize), ...means]);
        }
      });
    },
  });
}
