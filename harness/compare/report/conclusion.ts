import type { Comparison } from "../compare.js";
import { anyDiffers } from "../tables/compare-tables.js";
import type { Criteria } from "../tables/criteria.js";
import { counted, describeKey } from "./phrases.js";

export const ILLUSTRATIVE = "These results rest on fitted and assumed parameters: they are illustrative, not official.";

/** Empty for an exact comparison. */
export function describeCriteria({ table, column, where, absolute, relative }: Criteria): string {
  const parts = [
    table !== undefined && `table ${table}`,
    column !== undefined && `column ${column}`,
    where && describeKey(where),
    absolute !== undefined && `absolute tolerance ${absolute}`,
    relative !== undefined && `relative tolerance ${relative}`,
  ].filter(Boolean);
  return parts.length > 0 ? ` (${parts.join(", ")})` : "";
}

export function conclusion({ differs, sides, tables, criteria, divergence }: Comparison): string {
  const scope = describeCriteria(criteria);
  if (!differs) return `No difference in results${scope}.`;
  if (sides.some(({ crash }) => crash)) return "A run crashed, so no tables are compared.";
  if (!anyDiffers(tables))
    return `The tables are the same, but ${divergence ? "the persons" : "those of other seeds"} differ.`;
  const differing = tables.filter(({ status }) => status !== "same").length;
  return `The results differ in ${differing} of ${counted(tables.length, "table")}${scope}.`;
}
