import { InputError } from "../../io/input-error.js";
import { cellError, integerAt, numberAt, type Table } from "../../io/table.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";

const SHARE = [0, 1] as const;

const FIGURES = {
  savings_ratio: SHARE,
  shares_share: SHARE,
  dividend_yield: SHARE,
  deposit_rate: SHARE,
  mortgage_rate: SHARE,
  least_equity: [0.01, 1],
  home_adjustment: SHARE,
  immigrant_wealth: [0, 10],
  scale_adult: SHARE,
  scale_child: SHARE,
  scale_adult_age: [0, 30],
} as const;

/** The greatest value of each column of the file by age. None can be negative. */
const GREATEST = {
  saving_rate: 1,
  dissaving_rate: 1,
  home_to_income: 20,
  entrant_wealth: 1e8,
  entrant_years: 20,
  entrant_home: 20,
} as const;

export type IncomeFigures = Readonly<Record<keyof typeof FIGURES, number>>;
export type AgeFigures = Readonly<Record<keyof typeof GREATEST | "from_age", number>>;

export interface IncomeParameters {
  readonly figures: IncomeFigures;
  at(age: number): AgeFigures;
}

export function incomeParameters(files: ParameterFiles): IncomeParameters {
  const oldestFirst = readAges(files.table("incomes/ages.csv")).reverse();
  return {
    figures: files.figures("incomes/figures.csv", FIGURES),
    at: (age) => oldestFirst[oldestFirst.findIndex(({ from_age }) => from_age <= age)],
  };
}

function readAges(table: Table): AgeFigures[] {
  if (table.rows.length === 0) throw new InputError("there are no rows. Add one from age 0.", { file: table.file });
  return table.rows.map((row, index) => {
    const age = integerAt(table, row, "from_age");
    if (index === 0 && age !== 0) throw cellError(table, row, "from_age", "but the first row must be from age 0.");
    if (index > 0 && age <= integerAt(table, table.rows[index - 1], "from_age"))
      throw cellError(table, row, "from_age", "but the ages must rise from row to row.");
    const values = Object.entries(GREATEST).map(([column, greatest]) => {
      const value = numberAt(table, row, column);
      if (value < 0 || value > greatest) throw cellError(table, row, column, `but must be from 0 to ${greatest}.`);
      return [column, value];
    });
    return Object.fromEntries([["from_age", age], ...values]);
  });
}
