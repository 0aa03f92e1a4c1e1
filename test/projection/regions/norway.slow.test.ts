import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, it } from "vitest";
import { loadJob } from "../../../src/job/load-job.js";
import { BUNDLED_DIVISION } from "../../../src/job/parameters/regions.js";
import { demographyOf } from "../../../src/job/regions/in-run.js";
import { projectedRegionalTables } from "../../../src/output/regions/projected-tables.js";
import { befinn } from "../../../src/projection/befinn.js";
import { sexAge } from "../../../src/projection/dimensions.js";
import { sumOfGroups } from "../../../src/projection/sums.js";
import { harness } from "../../support/harness.js";
import { scratch } from "../../support/scratch.js";
import { describeWithShared, sharedFile } from "../../support/shared.js";

const rowsOf = (file) => parse(readFileSync(file), { columns: true, comment: "#" });

/** Sums the last two columns, persons in thousandths and whole persons, by the columns at these positions. */
function sums(rows, positions) {
  const all = new Map();
  for (const row of rows) {
    const key = positions.map((position) => row[position]).join();
    const [fine, whole] = all.get(key) ?? [0, 0];
    all.set(key, [fine + Math.round(row.at(-2) * 1000), whole + row.at(-1)]);
  }
  return all;
}

const unlike = (one, other) =>
  [...new Set([...one.keys(), ...other.keys()])].filter(
    (key) => `${one.get(key) ?? [0, 0]}` !== `${other.get(key) ?? [0, 0]}`,
  );

describeWithShared("BEFREG for Norway", () => {
  it("runs from the counts of 2018 to 2040, and each level sums to the next at every sex and age", async () => {
    const municipal_counts = sharedFile("data", "ssb_municipality_population_by_sex_age.csv");
    const { demographic, regional } = await demographyOf(
      loadJob("demography", { base_year: 2017, sim_end: 2040, municipal_counts }),
    );
    const years = Array.from(
      befinn(demographic.start, 2017, 2040, demographic.assumptionsOf),
      ({ projected }) => projected,
    );
    const start = sumOfGroups(demographic.start);
    const tables = projectedRegionalTables(regional, { start, years }, 25);
    const [regions, municipalities] = [tables.regional_population.rows, tables.municipal_population.rows];

    expect(unlike(sums(municipalities, [0, 1, 3, 4]), sums(regions, [0, 1, 2, 3]))).toEqual([]);
    const nation = new Map();
    for (const { year, population } of [{ year: 2017, population: start }, ...years]) {
      for (const sex of ["male", "female"]) {
        for (let age = 0; age < 120; age++) {
          const persons = population[sexAge(sex, age)];
          nation.set([year, sex, age].join(), [Math.round(persons * 1000), Math.round(persons)]);
        }
      }
    }
    expect(unlike(sums(regions, [0, 2, 3]), nation)).toEqual([]);
    const totals = tables.municipal_totals.rows;
    expect(totals.filter(([year, , , , persons]) => year === 2040 && persons > 0)).toHaveLength(422);
    // Statistics Norway's figures for 1 January 2018.
    expect(totals.find(([, , code]) => code === "0301")).toEqual([2017, "0301", "0301", "Oslo", 673_469, 673_469]);
    expect(sums(totals, [0]).get("2017")).toEqual([5_295_619_000, 5_295_619]);
  }, 180_000);

  it("is set beside the observed counts of 2019, and is nearer to them than uniform growth", () => {
    const json = join(scratch(), "figures.json");
    const { stdout, status } = harness("validate", "--only", "regions", "--json", json);
    const { figures, passed } = JSON.parse(readFileSync(json, "utf8"));
    expect(status).toBe(passed ? 0 : 1);
    expect(stdout).toContain("with no simulation");
    expect(figures.filter(({ measure }) => /uniform/.test(measure)).map(({ met }) => met)).toEqual([true, true, true]);
  }, 180_000);

  it("has the division of 2016 outside Oslo, under the codes of 2018", () => {
    const published = new Map(
      rowsOf(sharedFile("sources", "befreg-regions-2016.csv")).map((row) => [row.municipality, row]),
    );
    const bundled = rowsOf(BUNDLED_DIVISION).filter(({ region }) => region !== "0301");
    const groupsOf = ({ municipality: _, municipality_name: __, former_codes: ___, ...groups }) => groups;
    const codesOf = (row) => (row.former_codes || row.municipality).split(" ");
    for (const row of bundled)
      expect(codesOf(row).map((code) => groupsOf(published.get(code)))).toContainEqual(groupsOf(row));
    expect(bundled.flatMap(codesOf).sort()).toEqual(
      [...published.keys()].filter((code) => !code.startsWith("03")).sort(),
    );
  });
});
