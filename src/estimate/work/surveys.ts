import { cellError, columnIndex, integerAt, type Row, type Table } from "../../io/table.js";
import { labelAt, numberWithin, readSpline, YEAR } from "../../projection/defaults/cells.js";
import { valuesAt } from "../../projection/defaults/spline.js";
import { SEXES, type Sex } from "../../projection/dimensions.js";
import type { Sources } from "../norway/sources.js";

/** The share of a group that is in the labour force. */
export interface Surveyed {
  readonly year: number;
  readonly sexes: readonly Sex[];
  readonly ages: readonly [number, number];
  readonly share: number;
  readonly weight: number;
}

const PER_CENT = { least: 0, most: 100 };

/** A total over most ages has less sampling error than one age group. */
const TOTAL_WEIGHT = 4;

/** The register counts jobs in one week, and not as the survey does. */
const REGISTER_WEIGHT = 0.2;

/** Every published figure as participation. `input` reads one of the fit's own files. */
export function readSurveys(sources: Sources): Surveyed[] {
  const data = (name: string): Table => sources.data(name);
  const input = (name: string): Table => sources.given(`fit-inputs/work/${name}`);
  const rates = input("unemployment.csv");
  const unemployment = readSpline(rates, rates.rows, ["year", YEAR], { percent: { least: 0, most: 50 } });
  const withUnemployed = (group: Surveyed): Surveyed => ({
    ...group,
    share: group.share / (1 - valuesAt(unemployment, group.year)[0] / 100),
  });
  const eurostat = data("eurostat_employment_by_sex.csv");
  const everyone = eurostat.rows.filter(({ cells }) => cells[columnIndex(eurostat, "citizenship")] === "all");
  return [
    ...groupsIn(data("oecd_labour_force_participation.csv"), "participation_percent", 1),
    ...groupsIn(input("labour-force-survey.csv"), "participation_percent", 1),
    ...groupsIn({ ...eurostat, rows: everyone }, "employed_percent", TOTAL_WEIGHT).map(withUnemployed),
    ...groupsIn(data("ssb_employment_by_age.csv"), "employed_percent", REGISTER_WEIGHT).map(withUnemployed),
  ];
}

function groupsIn(table: Table, column: string, weight: number): Surveyed[] {
  return table.rows.map((row) => ({
    year: integerAt(table, row, "year"),
    sexes: table.columns.includes("sex") ? [labelAt(table, row, "sex", SEXES)] : SEXES,
    ages: agesAt(table, row),
    share: numberWithin(table, row, column, PER_CENT) / 100,
    weight,
  }));
}

function agesAt(table: Table, row: Row): [number, number] {
  const [, from, to] = /^(\d\d)-(\d\d)$/.exec(row.cells[columnIndex(table, "age_group")]) ?? [];
  if (Number(from) <= Number(to)) return [Number(from), Number(to)];
  throw cellError(table, row, "age_group", "but must be a range such as 20-24.");
}
