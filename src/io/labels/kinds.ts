import { isTotal, sexOf } from "./categories.js";
import type { Dimension } from "./names.js";
import { agesOf, isPeriod } from "./spans.js";

/** The dimension that labels with no name over them belong to, where they show it. Bare numbers show no age or sex. */
export function kindOfLabels(labels: Iterable<string>): Dimension | undefined {
  const parts = [...new Set(labels)].map((label) => label.toLowerCase()).filter((label) => !isTotal(label));
  if (parts.length === 0) return undefined;
  const hasWords = parts.some((label) => /\D/.test(label));
  if (parts.every(isPeriod)) return "year";
  if (hasWords && parts.every((label) => sexOf(label) !== undefined)) return "sex";
  if (hasWords && parts.every((label) => agesOf(label))) return "age";
  return undefined;
}
