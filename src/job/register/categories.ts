import { isMissing } from "../../io/numbers.js";
import { didYouMean } from "../../io/suggest.js";
import { NO_YES } from "../../model/coefficients/covariate.js";
import { idText } from "./ids.js";
import type { RegisterTable } from "./table.js";

/** Registration status, by the codes of Manual M. */
export const REGISTRATIONS = ["unknown", "resident", "dead", "abroad", "dead_earlier"] as const;
export const [UNREGISTERED, RESIDENT, DEAD, ABROAD, DEAD_EARLIER] = REGISTRATIONS.keys();

/** Codes of Manual M that the model has no category for: the pensioners, who have no disability benefit. */
const MERGED_CODES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  disability_status: { 4: "none", 5: "none", 6: "none" },
};

/** Reads a column of categories, each given by its label or its code. Gives undefined for a missing one. */
export function categoryReader(
  table: RegisterTable,
  column: number,
  labels: readonly string[],
): () => number | undefined {
  const codes = new Map<string | number, number>();
  labels.forEach((label, code) => {
    for (const form of [label, code, String(code)]) codes.set(form, code);
  });
  const merged = MERGED_CODES[table.source.columns[column]] ?? {};
  const others = labels.join() === NO_YES.join() ? { false: "no", true: "yes" } : merged;
  for (const [form, label] of Object.entries(others)) codes.set(form, labels.indexOf(label));
  return () => {
    const cell = table.cell(column);
    const code = codes.get(cell);
    if (code !== undefined) return code;
    const text = idText(cell).toLowerCase();
    const tidied = codes.get(text.replace(/^0+(?=\d)/, "").replace(/[\s-]+/g, "_"));
    if (tidied !== undefined || isMissing(text)) return tidied;
    const choice = `which is not one of ${labels.join(", ")}, or their codes 0 to ${labels.length - 1}.`;
    throw table.fault(column, choice + (/\p{L}/u.test(text) ? didYouMean(text, labels) : ""));
  };
}
