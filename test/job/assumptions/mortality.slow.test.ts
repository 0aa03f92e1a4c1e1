import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { estimateMortality, fitLeeCarter, lifeExpectancy } from "../../../dist/src/index.js";
import { scratch } from "../../support/scratch.js";
import { describeWithShared, sharedFile } from "../../support/shared.js";
import { project, range, rowsIn, rowsOf, tableFile, where } from "./support.js";

/** Gompertz's law, falling by 3 % a year for men and 1 % for women. */
const probability = (year, sex, age) =>
  1 - Math.exp(-(sex === "male" ? 4e-5 : 2e-5) * Math.exp(0.09 * age - (sex === "male" ? 0.03 : 0.01) * (year - 2010)));

const history = (swing = 0) =>
  range(2010, 2019).flatMap((year) =>
    ["male", "female"].flatMap((sex) =>
      range(0, 100).map((age) => {
        const noise = 1 + swing * (Math.sin(year * year) + Math.sin(year * age));
        return { year, sex, age, death_probability: probability(year, sex, age) * noise };
      }),
    ),
  );

const SMALL = { until: 2025, paths: 21 };

describe("an estimate of mortality", () => {
  it("carries on a known trend, and the projection lets as many die as it says", async () => {
    const { set } = estimateMortality({ rates: tableFile(history()), ...SMALL, out: scratch() });
    const { table } = await project({ ...set, sim_end: 2025, projection_alternative: "MM00" });
    const [before, deaths] = [table("population"), table("events_by_age")];
    for (const sex of ["male", "female"]) {
      const [{ persons }] = where(before, { year: 2024, sex, age: 79 });
      const [{ deaths: dead }] = where(deaths, { year: 2025, sex, age: 80 });
      expect(dead / persons / probability(2025, sex, 80)).toBeCloseTo(1, 3);
    }
  });

  it("orders the projected deaths by alternative, and holds the first forecast year in K", async () => {
    const { set, files } = estimateMortality({ rates: tableFile(history(0.05)), ...SMALL, out: scratch() });
    const deaths = [];
    for (const level of "LMH") {
      const { table } = await project({ ...set, sim_end: 2020, projection_alternative: `M${level}MM` });
      deaths.push(table("vital_statistics").at(-1).deaths);
    }
    expect(deaths[0] > deaths[1] && deaths[1] > deaths[2]).toBe(true);
    const { table } = await project({ ...set, sim_end: 2025, projection_alternative: "MK00" });
    const [{ persons }] = where(table("population"), { year: 2024, sex: "male", age: 79 });
    const [{ deaths: dead }] = where(table("events_by_age"), { year: 2025, sex: "male", age: 80 });
    const [first] = where(rowsOf(files[0]), { alternative: "M", year: 2020, sex: "male", age: 80 });
    expect(dead / persons / first.death_probability).toBeCloseTo(1, 3);
  });

  it("has low and high at the tenths of the very paths that it hands out", async () => {
    const options = { rates: tableFile(history(0.05)), ...SMALL, from: 2019, seed: 5 };
    const alternatives = rowsOf(estimateMortality({ ...options, out: scratch() }).files[0]);
    const { files, set } = estimateMortality({ ...options, paths: undefined, path: "1-21", out: scratch() });
    const cell = { year: 2024, sex: "female", age: 70 };
    const drawn = files.map((file) => where(rowsOf(file), cell)[0].death_probability).sort((one, other) => one - other);
    const [low, high] = ["L", "H"].map(
      (alternative) => where(alternatives, { ...cell, alternative })[0].death_probability,
    );
    expect([high, low]).toEqual([drawn[2], drawn[18]]);
    expect(high).toBeLessThan(low);
    expect(fitLeeCarter(options).pathTable(7)).toBe(readFileSync(files[6], "utf8"));
    expect(rowsIn(fitLeeCarter({ ...options, until: 2030 }).pathTable(7))).toEqual(
      expect.arrayContaining(where(rowsOf(files[6]), cell)),
    );
    expect((await project({ ...set, sim_end: 2021 })).table("vital_statistics").at(-1).deaths).toBeGreaterThan(10_000);
  });

  it("records its origin in every file, and gives the same bytes again", () => {
    const options = { rates: tableFile(history(0.05)), ...SMALL, seed: 9 };
    const [one, other] = [scratch(), scratch()].map((out) =>
      estimateMortality({ ...options, out }).files.map((file) => readFileSync(file, "utf8")),
    );
    expect(one).toEqual(other);
    for (const text of one) {
      expect(text).toMatch(/# Command: mosart estimate mortality .* --years 2010-2019 .*--seed 9 --paths 21\n/);
      expect(text).toContain(createHash("sha256").update(readFileSync(options.rates)).digest("hex"));
      expect(text).toMatch(/# Method: product-ratio Lee-Carter with 2 .*\n# Seed: 9\n# Basis: .*assumed/);
    }
  });

  it("warns when the trend makes men outlive women", () => {
    const { warnings } = estimateMortality({ rates: tableFile(history()), paths: 20, until: 2050, out: scratch() });
    // Twice the rate is gone after ln 2 / 0.02 = 34.7 years.
    expect(warnings).toEqual([expect.stringContaining("men outlive women from 2045")]);
  });

  it.each([
    [{ years: "2005-2019" }, "--years asks for 2005-2019, but the table has 2010-2019"],
    [{ years: "2016-2019" }, "needs 5 years or more for 2 components"],
    [{ years: "2019-2010" }, "--years 2019-2010: give a whole number"],
    [{ until: 2019 }, "--until 2019: give a whole number from 2020"],
    [{ seed: "x" }, "--seed x: give a whole number"],
    [{ path: 0 }, "--path 0: give a whole number from 1"],
  ])("refuses %o, and writes nothing", (options, message) => {
    const out = scratch();
    expect(() => estimateMortality({ rates: tableFile(history()), ...options, out })).toThrow(message);
    expect(readdirSync(out)).toEqual([]);
  });

  it("takes the Human Mortality Database's layout, with the sexes across", () => {
    const rate = (year, sex, age) => probability(year, sex, age).toFixed(7);
    const cells = range(2010, 2019).flatMap((year) => range(0, 100).map((age) => [year, age]));
    const lines = cells.map(
      ([year, age]) => `  ${year}   ${age}   ${rate(year, "female", age)}   ${rate(year, "male", age)}   0.01`,
    );
    const head =
      "Norway, Death rates (period 1x1), \tLast modified: 01 Aug 2024;  Methods Protocol: v6 (2017)\n\n  Year   Age   Female   Male   Total";
    const raw = join(scratch({ "Mx_1x1.txt": `${[head, ...lines].join("\n")}\n` }), "Mx_1x1.txt");
    const tidy = tableFile(
      cells.flatMap(([year, age]) =>
        ["male", "female"].map((sex) => ({ year, sex, age, death_rate: rate(year, sex, age) })),
      ),
    );
    expect(fitLeeCarter({ rates: raw }).model.product).toEqual(fitLeeCarter({ rates: tidy }).model.product);
  });

  it("refuses a table without years", () => {
    const rates = tableFile(where(history(), { year: 2010 }).map(({ year: _, ...row }) => row));
    expect(() => fitLeeCarter({ rates })).toThrow('Add a column "year"');
  });
});

describeWithShared("an estimate of Norway's mortality", () => {
  const rates = sharedFile("data", "hmd_mortality.csv");

  it("has the published life expectancy in its life tables", () => {
    const out = scratch();
    estimateMortality({ rates, years: "2010-2023", from: 2023, until: 2024, paths: 20, out });
    const atBirth = where(rowsOf(out, "life-tables.csv"), { alternative: "history", year: 2023, age: 0 });
    const published = [81.39, 84.63, 0.51369 * 81.39 + 0.48631 * 84.63];
    expect(atBirth.map((row) => row.life_expectancy)).toEqual(published.map((years) => expect.closeTo(years, 1)));
  });

  it("is not led astray by the few deaths of children: even L in 2100 is above today", () => {
    const { L } = fitLeeCarter({ rates, paths: 100 }).forecast().at(-1).deathProbability;
    expect(lifeExpectancy(L, "male")).toBeGreaterThan(81.39);
  });
});
