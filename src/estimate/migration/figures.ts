import { isTotal } from "../../io/labels/categories.js";
import { cellError, columnIndex, optionalNumberAt, type Row, type Table } from "../../io/table.js";
import { integerWithin, labelAt, numberWithin, PERSONS, type Range, YEAR } from "../../projection/defaults/cells.js";
import { IMMIGRATION_COLUMNS } from "../../projection/defaults/immigration.js";
import { PROJECTED_LEVELS, type ProjectedLevel } from "../../projection/defaults/series.js";
import { requireColumn } from "../../projection/tables/columns.js";
import { originOf } from "../country-groups.js";
import { levelAt } from "../levels.js";

const PER_CENT: Range = { least: 0, most: 100 };

/** The columns of figures, all optional but the first. */
const VARIABLES = {
  immigrations: PERSONS,
  origin_population: { least: 1, most: 1e11 },
  relative_income: { least: 1e-6, most: 1e6 },
  unemployment: PER_CENT,
  origin_unemployment: PER_CENT,
  immigrants: PERSONS,
} as const satisfies Record<string, Range>;

export type Variable = keyof typeof VARIABLES;

const OTHER_COLUMNS = [
  "year",
  "immigration",
  "background",
  "alternative",
  "citizenship_code",
  "citizenship",
  "emigration",
  "emigrations",
];

/** One cell of the immigration table. */
export interface Figure {
  readonly origin: number;
  readonly variable: Variable;
  readonly year: number;
  readonly level: ProjectedLevel | undefined;
  readonly value: number;
  readonly row: Row;
}

/** Rows by citizenship are summed to the country groups. */
export function figuresOf(table: Table): Figure[] {
  const isByCitizenship = table.columns.includes("citizenship_code") && !table.columns.includes("background");
  const group = isByCitizenship ? columnIndex(table, "citizenship_code") : requireColumn(table, "background").index;
  const yearColumn = table.columns[requireColumn(table, "year").index];
  const counted =
    table.columns[columnIndex(table, table.columns.includes("immigration") ? "immigration" : "immigrations")];
  const columns = Object.keys(VARIABLES).flatMap((variable): [Variable, string][] => {
    if (variable === "immigrations") return [[variable, counted]];
    return table.columns.includes(variable) && !isByCitizenship ? [[variable as Variable, variable]] : [];
  });
  const lines = new Map<string, number>();
  const figures = new Map<string, Figure>();
  for (const row of table.rows) {
    const label = row.cells[group].toLowerCase();
    if (isTotal(label)) continue;
    if (isByCitizenship && !/^\d{1,3}$/.test(label)) {
      throw cellError(table, row, group, "which is not one of Statistics Norway's country codes, such as 106.");
    }
    const origins = Object.keys(IMMIGRATION_COLUMNS);
    const origin = isByCitizenship
      ? originOf(label)
      : origins.indexOf(labelAt(table, row, table.columns[group], origins));
    const [year, level] = [integerWithin(table, row, yearColumn, YEAR), levelAt(table, row)];
    for (const [variable, column] of columns) {
      // A citizenship with no figure would lower its group's sum unseen.
      if (!isByCitizenship && optionalNumberAt(table, row, column) === undefined) continue;
      const cell = `${variable} ${year}`;
      for (const each of level ? [level] : PROJECTED_LEVELS) {
        const place = `${isByCitizenship ? Number(label) : origin} ${cell} ${each}`;
        if (lines.has(place))
          throw cellError(table, row, column, `but line ${lines.get(place)} gives it too. Keep one.`);
        lines.set(place, row.line);
      }
      const key = `${origin} ${cell} ${level}`;
      const value = (figures.get(key)?.value ?? 0) + numberWithin(table, row, column, VARIABLES[variable]);
      figures.set(key, { origin, variable, year, level, value, row });
    }
  }
  return [...figures.values()];
}

/** A mistyped name would drop its variable from the model unseen. */
export function unusedColumns({ file, columns }: Table): string[] {
  const unused = columns.filter((name) => !Object.hasOwn(VARIABLES, name) && !OTHER_COLUMNS.includes(name));
  if (unused.length === 0) return [];
  return [
    `${file}: no variable is named ${unused.join(" or ")}. The variables are ${Object.keys(VARIABLES).join(", ")}.`,
  ];
}
