/**
 * Elementary functions that give the same bits on every machine. The built-in ones differ between releases and
 * processors, whereas IEEE 754 fixes the results of + − × ÷ √, and JavaScript may neither fuse nor reorder them.
 */
export { exp } from "./exp.js";
export { inverseNormal } from "./inverse-normal.js";
export { log } from "./log.js";
export { pow } from "./pow.js";
