import type { Sex } from "../../../src/index.js";
import { isWithin, type Span } from "../kinds/bands.js";
import type { Entry, TidyTable } from "./tidy-table.js";
import { distinct, type Ungroup, wide, widthOf } from "./ungroup.js";

/** What a job asks of a table of assumptions. */
export interface Request {
  /** L, M, H or K. */
  readonly level: string;
  readonly baseYear: number;
  readonly lastYear: number;
  readonly ungroup: Ungroup;
}

/** The rows of one alternative, as a grid of periods, sexes and ages. */
export class YearlyTable {
  readonly ages: readonly Span[];
  readonly periods: readonly Span[];
  /** The years of the run that lie in a period of which it covers only a part. */
  readonly partPeriods: readonly Span[];
  readonly #table: TidyTable;
  readonly #entries = new Map<string, Entry>();
  /** The year whose figures hold throughout, at the constant level. */
  readonly #heldYear: number | undefined;

  constructor(table: TidyTable, { level, baseYear, lastYear }: Request) {
    const column = table.column("alternative");
    const levelOf = ({ row }: Entry): string => {
      const label = column ? row.text(column).toUpperCase() : "M";
      if (/^(L|M|H|K|LOW|MEDIUM|HIGH)$/.test(label)) return label[0];
      throw row.fault(`${column} is ${JSON.stringify(label)}, and not L, M, H or K.`);
    };
    const hasLevel = table.entries.some((entry) => levelOf(entry) === level);
    const entries = table.entries.filter((entry) => levelOf(entry) === (hasLevel ? level : "M"));
    this.#table = table;
    this.ages = distinct(entries.map(({ ages }) => ages));
    this.periods = distinct(entries.map(({ years }) => years));
    this.#heldYear = level === "K" && !hasLevel ? baseYear : undefined;
    const held = this.#heldYear && Math.max(this.#heldYear, this.periods[0].first);
    const inPart = wide(this.periods).filter(({ first, last }) => first <= baseYear || last > lastYear);
    this.partPeriods = held
      ? isWithin(wide(this.periods), held)
        ? [{ first: baseYear, last: lastYear }]
        : []
      : inPart;
    for (const entry of entries) {
      const key = [entry.years.first, entry.sex, entry.ages.first].join();
      if (this.#entries.has(key)) throw entry.row.fault("the row has the year, sex and age of an earlier one.");
      this.#entries.set(key, entry);
    }
  }

  /** One entry for each of `ages`. */
  entriesOf(period: Span, sex: Sex): Entry[] {
    return this.ages.map(({ first }) => {
      const entry =
        this.#entries.get([period.first, sex, first].join()) ?? this.#entries.get([period.first, "", first].join());
      if (entry) return entry;
      throw this.#table.fault(`no row is for sex ${sex} and age ${first} in ${period.first}.`);
    });
  }

  /** From each period's yearly means to the figures of any year. After the table's end, its last period repeats. */
  byYear(figuresOf: (period: Span) => number[], ungroup: Ungroup): (year: number) => number[] {
    const { periods } = this;
    const figures = periods.map(figuresOf);
    const yearly = (cell: number): number[] => {
      const means = figures.map((ofPeriod) => ofPeriod[cell]);
      return ungroup(means.some(Number.isNaN) ? means.fill(Number.NaN) : means, periods.map(widthOf));
    };
    const series = wide(periods).length > 0 ? figures[0].map((_, cell) => yearly(cell)) : undefined;
    return (asked) => {
      const year = Math.max(this.#heldYear ?? asked, periods[0].first);
      const period = periods.findIndex(({ last }) => year <= last);
      if (period < 0) return figures[figures.length - 1];
      return series?.map((ofCell) => ofCell[year - periods[0].first]) ?? figures[period];
    };
  }
}
