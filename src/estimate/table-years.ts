import { InputError } from "../io/input-error.js";
import type { Table } from "../io/table.js";
import { describeSpan, type Span, widthOf } from "../projection/tables/span.js";
import { type Request, selectRows } from "../projection/tables/yearly.js";

/** Asks a reader for a table as it stands, whichever years it has. */
export const AS_OBSERVED: Request = { baseYear: 0, lastYear: 0, level: "M" };

/** The years that a table of rates covers, and whether it gives them in periods of several. */
export function yearsOfTable(table: Table, sexes: readonly number[]): Span & { readonly hasPeriods: boolean } {
  const { periods } = selectRows(table, AS_OBSERVED, sexes);
  const [{ first }, { last }] = [periods[0], periods[periods.length - 1]];
  if (Number.isFinite(first)) return { first, last, hasPeriods: periods.some((period) => widthOf(period) > 1) };
  throw new InputError('an estimate needs to know the years of the figures. Add a column "year".', {
    file: table.file,
  });
}

/** Refuses years that the user asks for and the table lacks. */
export function requireYears(file: string, covered: Span, asked: Span, option: string): void {
  if (asked.first >= covered.first && asked.last <= covered.last) return;
  const message = `${option} asks for ${describeSpan(asked)}, but the table has ${describeSpan(covered)}. Choose among those years.`;
  throw new InputError(message, { file });
}
