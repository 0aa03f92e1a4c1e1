/** The year's taxes are added up as they are assessed, since the parts of income tax have no columns. */

export const TAX_KINDS = [
  "ordinary",
  "bracket",
  "social_security",
  "pension_credit",
  "withholding",
  "wealth",
  "employer",
] as const;
export const [ORDINARY, BRACKET, SOCIAL_SECURITY, CREDIT, WITHHOLDING, WEALTH, EMPLOYER] = TAX_KINDS.keys();

/** What the step records for each system and year: those two, and then a `Revenue`. */
export const REVENUE = "incomes.revenue";

/** For each kind of tax: the simulated payers, and then the year's own kroner. */
export type Revenue = Float64Array;

export const noRevenue = (): Revenue => new Float64Array(2 * TAX_KINDS.length);

/** Counts one person's tax of one kind, and gives it back. */
export function collect(revenue: Revenue, kind: number, kroner: number): number {
  revenue[2 * kind] += +(kroner !== 0);
  revenue[2 * kind + 1] += kroner;
  return kroner;
}
