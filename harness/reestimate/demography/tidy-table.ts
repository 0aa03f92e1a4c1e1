import type { Sex } from "../../../src/index.js";
import { type CsvRow, type CsvTable, Unreadable } from "../files/csv.js";
import { readInput } from "../files/input-table.js";
import type { Span } from "../kinds/bands.js";

/** Each column's names, with all but letters and digits left out. */
const NAMES = {
  year: "year period time timeperiod calendaryear år aar tid periode",
  sex: "sex gender kjønn kjonn kjoenn",
  age: "age agegroup agegrp ageclass alder aldersgruppe",
  ageStart: "agestart agegroupstart agegrpstart agefrom",
  alternative: "alternative variant alternativ",
  background: "background immigrantbackground",
  residence: "yearsofresidence botid",
  population: "population persons count pop people personer folkemengde befolkning",
  deathRate: "deathrate mx nmx mortalityrate centraldeathrate dødsrate",
  deathProbability: "deathprobability",
  fertilityRate: "fertilityrate asfr fx birthrate fruktbarhetsrate",
  birthProbability: "birthprobability",
  percentOfTfr: "percentoftfr pasfr",
  tfr: "tfr totalfertilityrate",
  sexRatio: "sexratioatbirth srb",
  netMigration: "netmigration netmigrants netimmigration persons nettoinnvandring",
};

type Name = keyof typeof NAMES;

const SEX_LABELS: Readonly<Record<Sex, RegExp>> = {
  male: /^(males?|m|m[ae]n|menn|mann|1)$/i,
  female: /^(females?|f|wom[ae]n|kvinner?|2)$/i,
};
const REMEDY = '"mosart read FILE --as SETTING" prints the table in plain words.';
const TOTAL = /^(total|all|both|both sexes)$/i;
const ALL_YEARS: Span = { first: -Infinity, last: Infinity };

export interface Entry {
  readonly row: CsvRow;
  readonly years: Span;
  /** Undefined in a table with no column of sex. */
  readonly sex: Sex | undefined;
  readonly ages: Span;
}

/** A user's table in the plain forms of docs/input-tables.md. The model has already refused gaps and repeats. */
export class TidyTable {
  readonly entries: readonly Entry[];
  readonly #table: CsvTable;

  constructor(file: string, setting: string, baseYear?: number) {
    this.#table = readInput(file, setting, baseYear);
    const [year, sex, written] = [this.column("year"), this.column("sex"), this.column("age")];
    const age = written ?? this.figure("ageStart").column;
    const rows = this.#table.rows.filter((row) => ![year, sex, age].some((name) => name && TOTAL.test(row.text(name))));
    const years = rows.map((row) => (year ? spanOf(row, year) : ALL_YEARS));
    const ages = rows.map((row) => spanOf(row, age));
    const starts = [...new Set(ages.map(({ first }) => first)), Infinity].sort((one, other) => one - other);
    const toNext = ({ first }: Span): Span => ({ first, last: starts[starts.indexOf(first) + 1] - 1 });
    const periodOf = periodReader(years);
    this.entries = rows.map((row, index) => ({
      row,
      years: periodOf(years[index]),
      sex: sex ? sexOf(row, sex) : undefined,
      ages: written ? ages[index] : toNext(ages[index]),
    }));
  }

  column(name: Name): string | undefined {
    const bare = this.#table.columns.map((column) => column.replace(/[^\p{L}\d]/gu, ""));
    const found = NAMES[name].split(" ").find((known) => bare.includes(known));
    return found && this.#table.columns[bare.indexOf(found)];
  }

  /** The first of these columns that the table has. A column `value` stands for the first of them all. */
  figure<Figure extends Name>(...names: Figure[]): { name: Figure; column: string } {
    const name = names.find((name) => this.column(name)) ?? names[0];
    const column = this.column(name) ?? this.#table.columns.find((column) => column === "value");
    if (column) return { name, column };
    throw this.fault(`none of its columns is known as the ${NAMES[name].split(" ")[0]}.`);
  }

  fault(cause: string): Unreadable {
    return new Unreadable(cause, { file: this.#table.file });
  }
}

function sexOf(row: CsvRow, column: string): Sex {
  const sex = (["male", "female"] as const).find((sex) => SEX_LABELS[sex].test(row.text(column)));
  if (sex) return sex;
  throw row.fault(`${column} is ${JSON.stringify(row.text(column))}, which is neither male nor female. ${REMEDY}`);
}

/** 7, 5-9, 100+, or 12- for twelve and under. */
export function spanOf(row: CsvRow, column: string): Span {
  const [, first, mark, last] = /^(\d+)([-+])?(\d+)?$/.exec(row.text(column)) ?? [];
  if (!first)
    throw row.fault(`${column} is ${JSON.stringify(row.text(column))}, and not written as 7, 5-9 or 100+. ${REMEDY}`);
  if (mark === "-" && !last) return { first: 0, last: Number(first) };
  return { first: Number(first), last: mark === "+" ? Infinity : Number(last ?? first) };
}

/** 2020-2025 is five years if another period starts in 2025, or if all the periods are written so. */
function periodReader(written: readonly Span[]): (span: Span) => Span {
  const periods = written.filter(({ first, last }) => last > first && first > -Infinity);
  const starts = new Set(periods.map(({ first }) => first));
  const overlap =
    periods.some(({ last }) => starts.has(last)) || periods.every(({ first, last }) => (last - first) % 5 === 0);
  return (span) => (overlap && span.last > span.first ? { first: span.first, last: span.last - 1 } : span);
}
