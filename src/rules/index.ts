/** Norway's pension and tax law, as pure functions of one person's figures and a set of rules. */

export * from "./afp/private.js";
export * from "./afp/public.js";
export * from "./benefits/disability.js";
export * from "./benefits/survivors.js";
export { type Figure, type Month, monthOf, type RuleBook } from "./book/figure.js";
export { Law } from "./book/law.js";
export type { CohortRules, Kroner, Rules } from "./book/names.js";
export * from "./indexation.js";
export * from "./insurance.js";
export * from "./occupational/add-on.js";
export * from "./occupational/defined-contribution.js";
export * from "./occupational/gross.js";
export * from "./old-age/levels.js";
export * from "./old-age/longevity.js";
export * from "./old-age/mortality.js";
export * from "./old-age/new-system.js";
export * from "./old-age/old-system.js";
export * from "./old-age/points.js";
export * from "./old-age/withdrawal.js";
export * from "./remembered.js";
export * from "./rounding.js";
export * from "./tax/income-tax.js";
export * from "./tax/wealth-tax.js";
export * from "./unbranched.js";
