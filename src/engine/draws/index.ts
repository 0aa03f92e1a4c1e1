/** The draw methods of Manual chapter 4, as kernels on typed arrays. They know nothing of the store. */
export { BI_UNIFORM_METHODS } from "./bi-uniform.js";
export { BINOMIAL_METHODS, drawAlike } from "./binomial.js";
export { HOMOGENEOUS_METHODS } from "./homogeneous.js";
export { MULTINOMIAL_METHODS } from "./multinomial.js";
export { pickByTrait } from "./pick-by-trait.js";
export { RandomOrder } from "./random-order.js";
export { settleUndecided } from "./settle.js";
export { expectedEvents, tieStarts } from "./tie.js";
export { UNIFORM_METHODS } from "./uniform.js";
