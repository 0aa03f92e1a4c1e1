import { InputError } from "../../io/input-error.js";
import type { Table } from "../../io/table.js";
import { IMMIGRANT_BACKGROUNDS } from "../../projection/defaults/bands.js";
import type { ProjectedLevel } from "../../projection/defaults/series.js";
import { valuesAt } from "../../projection/defaults/spline.js";
import { BACKGROUNDS } from "../../projection/dimensions.js";
import { type Figure, figuresOf, unusedColumns, type Variable } from "./figures.js";

/** Immigration from each origin and what explains it: observed through `lastYear`, and the user's forecasts after it. */
export class ImmigrationSeries {
  readonly file: string;
  readonly firstYear: number;
  readonly lastYear: number;
  readonly warnings: readonly string[];
  readonly #figures = new Map<string, Figure[]>();

  constructor(table: Table) {
    this.file = table.file;
    const figures = figuresOf(table);
    for (const figure of figures) {
      const key = `${figure.origin} ${figure.variable}`;
      this.#figures.set(key, [...(this.#figures.get(key) ?? []), figure]);
    }
    const years = figures.filter(({ variable }) => variable === "immigrations").map(({ year }) => year);
    if (years.length === 0) throw new InputError("no row has immigrations. Fill them in.", { file: this.file });
    [this.firstYear, this.lastYear] = [Math.min(...years), Math.max(...years)];
    const early = figures.find(({ level, year }) => level !== undefined && year <= this.lastYear);
    if (early) {
      const message = `only years after the last immigrations, ${this.lastYear}, can have an alternative. Leave it empty, or leave out the later immigrations.`;
      throw new InputError(message, { file: this.file, line: early.row.line });
    }
    for (const origin of IMMIGRANT_BACKGROUNDS) this.at(origin, "immigrations", this.lastYear, "M");
    this.warnings = unusedColumns(table);
  }

  has(origin: number, variable: Variable): boolean {
    return this.#of(origin, variable).length > 0;
  }

  hasForecast(origin: number, variable: Variable): boolean {
    return this.#of(origin, variable).some(({ year }) => year > this.lastYear);
  }

  observed(origin: number, variable: Variable, year: number): number | undefined {
    return this.#of(origin, variable).find((figure) => figure.year === year && figure.level === undefined)?.value;
  }

  /** Forecasts run straight between their rows, and stay at the last. A level with no rows of its own follows M. */
  at(origin: number, variable: Variable, year: number, level: ProjectedLevel): number {
    const all = this.#of(origin, variable);
    const followed = all.some((figure) => figure.level === level) ? level : "M";
    const knots = all
      .filter((figure) => (figure.level ?? followed) === followed && (year > this.lastYear || figure.year === year))
      .map((figure) => ({ at: figure.year, values: [figure.value] }))
      .sort((one, other) => one.at - other.at);
    if (knots.length > 0) return valuesAt(knots, year)[0];
    const message = `the forecast needs the ${variable} of ${BACKGROUNDS[origin]} in ${year}. Fill it in.`;
    throw new InputError(message, { file: this.file });
  }

  #of(origin: number, variable: Variable): Figure[] {
    return this.#figures.get(`${origin} ${variable}`) ?? [];
  }
}
