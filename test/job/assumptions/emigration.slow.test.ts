import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { estimateMigration } from "../../../dist/src/index.js";
import { BUNDLED_NORWAY } from "../../../dist/src/job/bundled.js";
import { parseAlternative } from "../../../dist/src/projection/alternative.js";
import { loadDefaults } from "../../../dist/src/projection/defaults/index.js";
import { BACKGROUNDS, groupOf, sexAge } from "../../../dist/src/projection/dimensions.js";
import { runDemography } from "../../support/run.js";
import { scratch } from "../../support/scratch.js";
import { project, range, tableFile, where } from "./support.js";

const MEDIUM = parseAlternative("MMMM");
const BANDS = ["0", "1", "2-4", "5-9", "10+"];

/** It differs by everything, and not in a straight line between the country groups. */
const chance = (background, band, sex, age) =>
  (0.002 + 0.004 * background * background + 0.0002 * age + (sex === "male" ? 0.01 : 0)) / (1 + band);

/** The factors of 2022 and 2023 pool to 1, though their plain mean is not. 2013 is too long ago to count. */
const counts = (chanceOf = chance) =>
  [
    [2013, 1000, 4],
    [2022, 1000, 1.6],
    [2023, 3000, 0.8],
  ].flatMap(([year, population, factor]) =>
    BACKGROUNDS.flatMap((background, index) =>
      (background.startsWith("immigrant") ? BANDS : [""]).flatMap((years_of_residence, band) =>
        ["male", "female"].flatMap((sex) =>
          range(0, 70).map((age) => ({
            year,
            background,
            years_of_residence,
            sex,
            age,
            population,
            emigrations: population * factor * chanceOf(index, band, sex, age),
          })),
        ),
      ),
    ),
  );

function estimated(rows, options = {}) {
  const out = scratch();
  const { set, warnings } = estimateMigration({ emigration: tableFile(rows), out, ...options });
  const { emigrationProbability } = loadDefaults(out).assumptions(2024, MEDIUM);
  const at = (background, years, sex, age) => emigrationProbability[groupOf(background, years)][sexAge(sex, age)];
  return { out, set, warnings, at };
}

describe("an estimate of emigration", () => {
  it("pools the last ten years by the paper's rules", () => {
    const { at, out, warnings } = estimated(counts());
    // Years of residence are one more at the end of the year.
    for (const [years, band] of [
      [1, 0],
      [2, 1],
      [3, 2],
      [5, 2],
      [6, 3],
      [10, 3],
      [11, 4],
    ]) {
      expect(at(3, years, "female", 15)).toBeCloseTo(chance(3, band, "female", 15), 5);
    }
    expect(at(5, 0, "male", 54)).toBeCloseTo(chance(5, 0, "male", 54), 5);
    expect(at(0, 0, "male", 14)).toBeCloseTo((chance(0, 0, "male", 14) + chance(0, 0, "female", 14)) / 2, 5);
    for (const age of [55, 59]) expect(at(0, 0, "male", age)).toBeCloseTo(chance(0, 0, "male", 57), 5);
    expect(at(0, 0, "male", 70)).toBe(0);
    expect(at(2, 20, "male", 30)).toBeCloseTo((chance(1, 4, "male", 30) + chance(3, 4, "male", 30)) / 2, 5);
    expect(loadDefaults(out).assumptions(2023, MEDIUM)).toEqual(loadDefaults(BUNDLED_NORWAY).assumptions(2023, MEDIUM));
    expect(warnings).toEqual([expect.stringContaining("has 2 of the last 10 years")]);
  });

  it("can take group 2's own counts, and gives an empty age the band's probability", () => {
    const flat = counts((background) => 0.01 * background * background).filter(({ age }) => age !== 30);
    expect(estimated(flat, { ownGroup2: true }).at(2, 20, "male", 30)).toBeCloseTo(0.04, 9);
  });

  it("makes as many leave in the projection and in the simulation", async () => {
    const set = { ...estimated(counts(() => 0.02)).set, base_year: 2023, sim_end: 2024 };
    const { table } = await project(set);
    const [{ persons }] = where(table("population"), { year: 2023, sex: "male", age: 29 });
    expect(where(table("events_by_age"), { year: 2024, sex: "male", age: 30 })[0].emigrations / persons).toBeCloseTo(
      0.02,
      4,
    );
    const simulated = (await runDemography({ ...set, sample_size: 0.002 })).table("vital_statistics").at(-1);
    expect(simulated.emigrations / table("vital_statistics").at(-1).emigrations).toBeCloseTo(1, 1);
  });

  it("keeps an earlier estimate of immigration in the folder that it starts from", () => {
    const rows = range(2015, 2023).flatMap((year) =>
      range(1, 3).map((group) => ({ year, background: `immigrant_${group}`, immigrations: 9000 + 500 * (year % 4) })),
    );
    const first = scratch();
    const { out } = estimated(counts(), { set: estimateMigration({ immigration: tableFile(rows), out: first }).set });
    for (const name of ["immigration.csv", "immigration-model.csv"]) {
      expect(readFileSync(join(out, name), "utf8")).toBe(readFileSync(join(first, name), "utf8"));
    }
  });

  it.each([
    [
      "a group with no rows",
      (rows) => rows.filter((row) => row.background !== "norwegian_born_2"),
      "nobody aged 0-69 of norwegian_born_2 in 2022-2023",
    ],
    [
      "more emigrants than people",
      (rows) => rows.map((row) => ({ ...row, population: 1 })),
      "more emigrate than there are of rest_of_population",
    ],
  ])("refuses %s", (_, change, message) => {
    expect(() => estimated(change(counts()))).toThrow(message);
  });

  it("names the line of a slip in the file, once a user has edited it", () => {
    const { out } = estimated(counts());
    const file = join(out, "group-emigration.csv");
    const lines = readFileSync(file, "utf8").split("\n");
    writeFileSync(file, lines.with(30, lines[30].replace("2024", "2025")).join("\n"));
    expect(() => loadDefaults(out)).toThrow('group-emigration.csv:31: from_year is "2025", but 2024');
  });
});
