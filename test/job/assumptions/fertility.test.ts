import { readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { estimateFertility } from "../../../dist/src/index.js";
import { BUNDLED_NORWAY } from "../../../dist/src/job/bundled.js";
import { parseAlternative } from "../../../dist/src/projection/alternative.js";
import { loadDefaults } from "../../../dist/src/projection/defaults/index.js";
import { groupOf } from "../../../dist/src/projection/dimensions.js";
import { sumOf } from "../../support/run.js";
import { scratch } from "../../support/scratch.js";
import { describeWithShared, sharedFile } from "../../support/shared.js";
import { project, range, rowsOf, tableFile, where } from "./support.js";

const AGES = range(15, 49);
const BANDS = ["0-1", "2-3", "4-6", "7-11", "12+"];

/** Hadwiger's function as it is usually printed, as a share of its sum over the fertile ages. */
function share(age, b, c) {
  const printed = (x) => (c / x) ** 1.5 * Math.exp(-b * b * (c / x + x / c - 2));
  return printed(age) / AGES.reduce((sum, each) => sum + printed(each), 0);
}

/** Each group has its own level and ages, and every level rises by 0.03 a year. */
const rate = (group, band, year, age) =>
  (1.5 + 0.3 * group - 0.1 * band + 0.03 * (year - 2014)) * share(age, 4, 31 - group + band);

const births = () =>
  range(2012, 2023).flatMap((year) =>
    AGES.flatMap((age) => {
      const row = (background, years_of_residence, chance) => ({
        year,
        background,
        years_of_residence,
        age,
        births: 1000 * chance,
        women: 1000,
      });
      return [
        row("rest_of_population", "", 1.1 * rate(0, 0, year, age)),
        row("norwegian_born_3", "", 0.9 * rate(0, 0, year, age)),
        row("total", "", 0.5),
        ...[1, 2, 3].flatMap((group) =>
          BANDS.map((years, band) => row(`immigrant_${group}`, years, rate(group, band, year, age))),
        ),
      ];
    }),
  );

const future = () =>
  tableFile([
    { alternative: "L", year: 2033, factor: 0.8 },
    { alternative: "M", year: 2033, factor: 1.1 },
    { alternative: "H", year: 2033, factor: 1.4 },
  ]);

describe("an estimate of the 16 groups' fertility", () => {
  it("recovers each group's schedule, with weighted means for immigrants, under one yearly factor", () => {
    const out = scratch();
    expect(estimateFertility({ table: tableFile(births()), future: future(), out }).warnings).toEqual([]);
    const { assumptions } = loadDefaults(out);
    for (const [code, year, factor] of [
      ["MMMM", 2024, 1.01],
      ["LMMM", 2028, 0.9],
      ["HMMM", 2060, 1.4],
    ]) {
      const { birthProbability } = assumptions(year, parseAlternative(code));
      const check = (group, expected) =>
        expect(AGES.map((age) => birthProbability[group][age])).toEqual(
          AGES.map((age) => expect.closeTo(factor * expected(age), 4)),
        );
      for (const background of [0, 6]) check(groupOf(background, 0), (age) => rate(0, 0, 2023, age));
      for (const group of [1, 2, 3]) {
        // With the weights 1 to 10 on 2014-2023, the mean year is 2020.
        for (const [years, band] of [
          [1, 0],
          [2, 1],
          [6, 2],
          [7, 3],
          [11, 3],
          [12, 4],
        ])
          check(groupOf(group, years), (age) => rate(group, band, 2020, age));
      }
    }
    const medium = parseAlternative("MMMM");
    expect(assumptions(2023, medium)).toEqual(loadDefaults(BUNDLED_NORWAY).assumptions(2023, medium));
  });

  it("gives a folder that projects, whose births follow the factor, and whose provenance is new", async () => {
    const out = scratch();
    const { set } = estimateFertility({ table: tableFile(births()), future: future(), out });
    const born = async (projection_alternative) =>
      (await project({ ...set, base_year: 2023, sim_end: 2024, projection_alternative }))
        .table("vital_statistics")
        .at(-1).births;
    expect((await born("HMMM")) / (await born("LMMM"))).toBeCloseTo(1.04 / 0.98, 3);
    const fromNow = rowsOf(out, "provenance.csv").filter(({ name }) => /^Fertility (from|reaches)/.test(name));
    expect(fromNow.map(({ basis }) => basis)).toEqual(["fitted", "assumed"]);
    expect(fromNow[0].source).toContain("mosart estimate fertility");
  });

  it.each([
    [
      "a band that straddles two",
      (rows) => rows.with(3, { ...rows[3], years_of_residence: "0-4" }),
      /:5: years_of_residence is "0-4", .*0-1, 2-3, 4-6, 7-11, 12\+/,
    ],
    ["women counted twice", (rows) => [{ ...rows[3], years_of_residence: 1 }, ...rows], /:6: line 2 already counts/],
    [
      "a missing figure",
      (rows) => rows.with(0, { ...rows[0], women: ".." }),
      /:2: women is "..", but a number is needed/,
    ],
    [
      "a group with no rows",
      (rows) => rows.filter((row) => row.background !== "immigrant_2"),
      /immigrant_2 with 0-1 years of residence in 2014-2023/,
    ],
    ["counts with no groups", (rows) => rows.map(({ background: _, ...row }) => row), /no column "background"/],
    ["women in thousands", (rows) => rows.map((row) => ({ ...row, women: 1 })), /children a woman/],
    ["an age group", (rows) => rows.map((row) => (row.age === 49 ? { ...row, age: "49+" } : row)), /need single ages/],
  ])("refuses %s, and writes nothing", (_, change, message) => {
    const out = scratch();
    expect(() => estimateFertility({ table: tableFile(change(births())), out })).toThrow(message);
    expect(readdirSync(out)).toEqual([]);
  });
});

describe("an estimate of all women's fertility", () => {
  const table = () =>
    tableFile(
      range(2021, 2023).flatMap((year) =>
        AGES.map((age) => ({ year, age, fertility_rate: (year - 2020) * share(age, 4.5, 30) })),
      ),
    );

  it("keeps the age at the birth, and moves the last year's level to the rate that is asked for", () => {
    const { files, warnings } = estimateFertility({
      table: table(),
      future: tableFile([{ alternative: "M", year: 2025, tfr: 2 }]),
      out: scratch(),
    });
    for (const [year, children] of [
      [2021, 1],
      [2024, 2.5],
      [2025, 2],
    ]) {
      const rates = where(rowsOf(files[0]), { alternative: "H", year }).map((row) => row.fertility_rate);
      expect(rates).toEqual(AGES.map((age) => expect.closeTo(children * share(age, 4.5, 30), 3)));
    }
    expect(warnings).toEqual(
      ["L", "H"].map((level) => expect.stringContaining(`no rows for ${level}, which follows M`)),
    );
  });

  it("weighs the last years most, if asked for a mean", () => {
    const { files } = estimateFertility({ table: table(), meanYears: 3, out: scratch() });
    expect(sumOf(where(rowsOf(files[0]), { alternative: "M", year: 2024 }), "fertility_rate")).toBeCloseTo(14 / 6, 4);
  });

  it.each([
    [[{ year: 2023, tfr: 2 }], "observed through 2023"],
    [[{ year: 2030, tfr: 2, factor: 1 }], "and not both"],
    [[{ alternative: "H", year: 2030, tfr: 2 }], "no row is of the alternative M"],
  ])("refuses the future %o", (rows, message) => {
    expect(() => estimateFertility({ table: table(), future: tableFile(rows), out: scratch() })).toThrow(message);
  });
});

describeWithShared("an estimate of Norway's fertility", () => {
  it("is the same from the Human Fertility Database's own file as from its tidy twin", () => {
    const [raw, tidy] = ["raw-formats/hfd-NORasfrRR.txt", "hfd_fertility.csv"].map((name) =>
      rowsOf(estimateFertility({ table: sharedFile("data", name), out: scratch() }).files[0]),
    );
    expect(raw).toEqual(tidy);
  });

  it("starts from the published 1.41 of 2022, and projects that year's 51,480 births within 1 %", async () => {
    const { set, summary } = estimateFertility({ table: sharedFile("data", "hfd_fertility.csv"), out: scratch() });
    expect(summary[0]).toContain("2022: 1.41");
    const { births: born } = (await project({ ...set, base_year: 2021, sim_end: 2022 }))
      .table("vital_statistics")
      .at(-1);
    expect(Math.abs(born / 51_480 - 1)).toBeLessThan(0.01);
  });
});
