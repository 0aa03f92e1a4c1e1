import { readdirSync } from "node:fs";
import { join } from "node:path";
import { InputError, type Place } from "../../io/input-error.js";
import { didYouMean } from "../../io/suggest.js";
import { cellError, columnIndex, integerAt, numberAt, readTable, type Table } from "../../io/table.js";
import { ALWAYS, type Dated, monthOf, RULE_BASES, type RuleBook } from "../../rules/book/figure.js";
import { FIGURE_NAMES } from "../../rules/book/names.js";
import type { OfficialValue } from "../../rules/index.js";
import { BUNDLED_NORWAY } from "../bundled.js";

interface CurrentLaw {
  readonly book: RuleBook;
  readonly official: readonly OfficialValue[];
  readonly tables: readonly Table[];
}

export const isByCohort = (name: string): boolean => name.startsWith("cohort.");

export function checkFigureName(name: string, place: Place): void {
  if (FIGURE_NAMES.includes(name)) return;
  throw new InputError(
    `unknown rule "${name}".${didYouMean(name, FIGURE_NAMES) || ' "mosart rules" lists them.'}`,
    place,
  );
}

/** When a value starts to hold: nothing, `2016`, `2016-09` or, for a figure by cohort, `born 1954`. */
export function parseStart(text: string, name: string, place: Place): number {
  if (text === "") return ALWAYS;
  const [, year, month = "01"] =
    (isByCohort(name) ? /^born (\d{4})$/ : /^(\d{4})(?:-(0[1-9]|1[0-2]))?$/).exec(text) ?? [];
  if (year) return isByCohort(name) ? Number(year) : monthOf(Number(year), Number(month));
  const form = isByCohort(name)
    ? 'goes by birth year. Write it as "born 1964"'
    : "goes by date. Write it as 2030 or 2030-05";
  throw new InputError(`${name} ${form}, not "${text}".`, place);
}

export function formatStart(name: string, from: number): string {
  if (from === ALWAYS) return "always";
  return isByCohort(name) ? `born ${from}` : `${Math.floor(from / 12)}-${String((from % 12) + 1).padStart(2, "0")}`;
}

/** The bundled law: every figure with its dates, and the official divisors and ratio numbers. */
export function readCurrentLaw(): CurrentLaw {
  const folder = join(BUNDLED_NORWAY, "rules");
  const tables = readdirSync(folder)
    .sort()
    .map((name) => readTable(join(folder, name)));
  const book: Record<string, { unit: string; values: Dated[] }> = {};
  for (const table of tables) {
    for (const row of table.rows) {
      const place = { file: table.file, line: row.line };
      const [name, start, unit, stated, source] = ["name", "from", "unit", "basis", "source"].map(
        (column) => row.cells[columnIndex(table, column)],
      );
      checkFigureName(name, place);
      const basis = RULE_BASES.find((known) => known === stated);
      if (!basis) throw cellError(table, row, "basis", `but it must be one of ${RULE_BASES.join(", ")}.`);
      const from = parseStart(start, name, place);
      book[name] ??= { unit, values: [] };
      if (book[name].values.some((earlier) => earlier.from >= from))
        throw cellError(table, row, "from", `but ${name} already has a value from then or later.`);
      book[name].values.push({ from, value: numberAt(table, row, "value"), basis, source });
    }
  }
  const missing = FIGURE_NAMES.find((name) => !book[name]);
  if (missing) throw new InputError(`no file gives the rule ${missing}.`, { file: folder });

  const longevity = readTable(join(BUNDLED_NORWAY, "official-longevity.csv"));
  const official = longevity.rows.map((row): OfficialValue => {
    const kind = row.cells[columnIndex(longevity, "kind")];
    if (kind !== "divisor" && kind !== "ratio")
      throw cellError(longevity, row, "kind", "but it must be divisor or ratio.");
    const [cohort, years, months] = ["cohort", "age_years", "age_months"].map((column) =>
      integerAt(longevity, row, column),
    );
    return { kind, cohort, ageInMonths: years * 12 + months, value: numberAt(longevity, row, "value") };
  });
  return { book, official, tables: [...tables, longevity] };
}
