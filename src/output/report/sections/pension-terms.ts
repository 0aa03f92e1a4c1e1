import type { ReportInput } from "../content.js";
import type { Labelled } from "../lines.js";
import { Rows } from "../rows.js";
import type { Series } from "../series.js";

const PAYMENT_COLUMNS = ["year", "pension_system", "scheme", "residence", "recipients", "expenditure"] as const;

export type Payments = Rows<(typeof PAYMENT_COLUMNS)[number]>;

export const paymentsOf = ({ tables }: ReportInput): Payments => Rows.of(tables.pensions, PAYMENT_COLUMNS);

export function systemLabel({ systems }: ReportInput, system: number): string {
  const name = systems[system - 1]?.name;
  return name === undefined ? `System ${system}` : `System ${system}: ${name}`;
}

/** A line for each pension system. */
export function bySystem<Column extends string>(
  input: ReportInput,
  rows: Rows<Column | "pension_system">,
  measure: (rows: Rows<Column | "pension_system">) => Series,
): Labelled[] {
  return rows
    .numbers("pension_system")
    .map((system) => [systemLabel(input, system), measure(rows.where("pension_system", system))]);
}
