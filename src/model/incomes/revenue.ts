/** The year's taxes are added up as they are assessed, since the parts of income tax have no columns. */

import type { IncomeTaxParts } from "../../rules/index.js";

export const TAX_KINDS = [
  "ordinary",
  "bracket",
  "social_security",
  "pension_credit",
  "withholding",
  "wealth",
  "employer",
] as const;
const [ORDINARY, BRACKET, SOCIAL_SECURITY, CREDIT] = TAX_KINDS.keys();
export const [, , , , WITHHOLDING, WEALTH, EMPLOYER] = TAX_KINDS.keys();

/** What the step records for each system and year: those two, and then a `Revenue`. */
export const REVENUE = "incomes.revenue";

/** For each kind of tax: the simulated payers, and then the year's own kroner. */
export type Revenue = Float64Array;

export const noRevenue = (): Revenue => new Float64Array(2 * TAX_KINDS.length);

/** Counts one person's tax of one kind. */
export function collect(revenue: Revenue, kind: number, kroner: number): void {
  revenue[2 * kind] += +(kroner !== 0);
  revenue[2 * kind + 1] += kroner;
}

export function collectIncomeTax(revenue: Revenue, parts: IncomeTaxParts): void {
  collect(revenue, ORDINARY, parts.ordinary);
  collect(revenue, BRACKET, parts.bracket);
  collect(revenue, SOCIAL_SECURITY, parts.socialSecurity);
  collect(revenue, CREDIT, -parts.credit);
}
