/** The labels of rows. Each reader takes a label in lower case, and gives undefined for one that it does not know. */

export { isTotal, regionCodeOf, sexOf } from "../../io/labels/categories.js";
export { agesOf, yearsOf } from "../../io/labels/spans.js";

const LEVEL_LABELS = {
  L: ["l", "low", "lav"],
  M: ["m", "medium", "main", "middels"],
  H: ["h", "high", "høy"],
  K: ["k", "constant", "konstant"],
};
export type Level = keyof typeof LEVEL_LABELS;

export function levelOf(label: string): Level | undefined {
  return (["L", "M", "H", "K"] as const).find((level) => LEVEL_LABELS[level].includes(label));
}
