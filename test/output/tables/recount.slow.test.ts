import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { afterAll, beforeAll, expect, test } from "vitest";
import { runJob } from "../../../dist/src/index.js";
import { TABLE_TYPES } from "../../../src/output/tables/spec.js";
import { readCsv } from "../../support/run.js";
import { RATES, tableOf, textOf, YEARS } from "./random-tables.js";
import { recount } from "./recount.js";

const SAMPLE = 0.0001;
const LEAST = 3;
const TYPES = Object.keys(TABLE_TYPES);
const TABLES = TYPES.flatMap((type, index) => fc.sample(tableOf(type), { seed: index + 1, numRuns: 12 }));

const COLUMNS =
  "labour_income old_age disposable_income children union_year working background partner union education_level pensioner";
const FILES = {
  "parameters.con": `base_year ${YEARS[0]}\nsim_end ${YEARS.at(-1)}\nsample_size ${SAMPLE}\nno_of_pension_systems 2
    net_interest_rates ${RATES}\nno_of_threads 2\nformat_min_no_of_observations ${LEAST}`,
  "change_parameters.con": readFileSync("fixtures/scenarios/reference/change_parameters.con"),
  "output.con": TABLES.map((table, index) => textOf(table, `t${index}`)).join("\n"),
  "model_population_file.con": `abroad 1\ndead 1\ndecimals -1\n${COLUMNS.replaceAll(" ", "\n")}`,
};

let job = "";
let population = [];
let settings = {};

beforeAll(async () => {
  job = mkdtempSync(join(tmpdir(), "mosart-test-"));
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(job, name), text);
  await runJob({ job });
  population = readCsv(job, "results", "population", "population.csv");
  const rows = new Map(population.map((row) => [`${row.id} ${row.year}`, row]));
  settings = { past: ({ id }, year) => rows.get(`${id} ${year}`), weight: 1 / SAMPLE, least: LEAST };
});

afterAll(() => rmSync(job, { recursive: true, force: true }));

/** Sums are written to three decimals, and the rest to six. */
const isSame = (written, expected) =>
  typeof expected === "string"
    ? written === expected
    : written !== "" && Math.abs(written - expected) <= 5.1e-4 + Math.abs(expected) * 1e-12;

/** Gives how many figures were compared that are neither 0, empty nor suppressed. */
function compare(name, expected, text) {
  const [columns, ...rows] = parse(readFileSync(join(job, "results", "tables", `${name}.csv`)));
  const keys = columns.findIndex((column) => column === "v0" || column === "persons");
  const faults = [];
  let telling = 0;
  for (const row of rows) {
    const [key, figures] = [row.slice(0, keys).join(), row.slice(keys)];
    const wanted = expected.get(key);
    const isRight = wanted
      ? figures.every((figure, at) => isSame(figure, wanted[at]))
      : figures.every((figure) => Number(figure) === 0);
    if (!isRight) faults.push(`${key}: ${figures} is not ${wanted}`);
    telling += figures.filter((figure) => Number(figure)).length;
    expected.delete(key);
  }
  expect([...faults, ...[...expected.keys()].map((key) => `${key} is lacking`)].slice(0, 3), text).toEqual([]);
  return telling;
}

test.each(TYPES)("every random %s equals a plain recount of the model population", (type) => {
  let telling = 0;
  TABLES.forEach((table, index) => {
    if (table.type !== type) return;
    const text = textOf(table, `t${index}`);
    telling += compare(`${TABLE_TYPES[type]}_t${index}`, recount(table, population, settings), text);
    if (type === "lifecycle_table") compare(`rb_t${index}`, recount(table, population, settings, true), text);
  });
  expect(telling).toBeGreaterThan(200);
});
