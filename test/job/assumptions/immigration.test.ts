import { readdirSync } from "node:fs";
import { join } from "node:path";
import seedrandom from "seedrandom";
import { describe, expect, it } from "vitest";
import { estimateMigration } from "../../../dist/src/index.js";
import { sumOf } from "../../support/run.js";
import { scratch } from "../../support/scratch.js";
import { describeWithShared, sharedFile } from "../../support/shared.js";
import { project, range, rowsOf, tableFile, where } from "./support.js";

const TRUE = {
  immigrant_1: {
    constant: -4.5,
    log_rate: 0.6,
    log_relative_income: 0.8,
    unemployment: -0.08,
    origin_unemployment: 0.04,
  },
  immigrant_2: {
    constant: -4.8,
    log_rate: 0.5,
    log_relative_income: 1.1,
    unemployment: -0.1,
    origin_unemployment: 0.02,
  },
  immigrant_3: {
    constant: -11.5,
    log_rate: 0.4,
    log_relative_income: 0.5,
    unemployment: -0.05,
    log_immigrants: 0.3,
    "event_2015-2016": 0.5,
  },
};

function nextLogRate(c, before, event) {
  return (
    c.constant +
    c.log_rate * Math.log(before.immigrations / before.origin_population) +
    c.log_relative_income * Math.log(before.relative_income) +
    c.unemployment * before.unemployment +
    (c.origin_unemployment ?? 0) * before.origin_unemployment +
    (c.log_immigrants ?? 0) * Math.log(before.immigrants) +
    (c["event_2015-2016"] ?? 0) * event
  );
}

/** Series for 1973-2023 that follow the equations, with errors of a standard deviation. */
function history(deviation = 0) {
  const random = seedrandom("immigration");
  return Object.entries(TRUE).flatMap(([background, coefficients], group) => {
    const rows = [];
    for (const year of range(1973, 2023)) {
      const origin_population = [8e8, 1e8, 6e9][group] * 1.005 ** (year - 2023);
      const error = deviation * Math.sqrt(12) * (random() - 0.5);
      const event = Number(year === 2015 || year === 2016);
      rows.push({
        background,
        year,
        immigrations: rows.length
          ? origin_population * Math.exp(nextLogRate(coefficients, rows.at(-1), event) + error)
          : 9000,
        origin_population,
        relative_income: 1 + group + random(),
        unemployment: 2 + 3 * random(),
        origin_unemployment: 5 + 5 * random(),
        immigrants: 500_000 * 1.05 ** (year - 2023),
      });
    }
    return rows;
  });
}

const event = ["immigrant_3:2015-2016"];
const estimate = (rows, options = {}) => {
  const out = scratch();
  const result = estimateMigration({ immigration: tableFile(rows), event, until: 2035, out, ...options });
  return { ...result, out, model: rowsOf(out, "immigration-model.csv"), path: rowsOf(out, "immigration.csv") };
};

describe("the equations of immigration", () => {
  it("are recovered exactly from series without error", () => {
    const { model } = estimate(history());
    for (const [background, coefficients] of Object.entries(TRUE)) {
      const found = Object.fromEntries(where(model, { background }).map((row) => [row.term, row.coefficient]));
      const expected = Object.entries({ ...coefficients, residual_deviation: 0 }).map(([term, value]) => [
        term,
        expect.closeTo(value, 6),
      ]);
      expect(found).toEqual(Object.fromEntries(expected));
    }
  });

  it("are recovered within standard errors of the right size from series with error", () => {
    const { model } = estimate(history(0.05));
    const scores = model
      .filter(({ term }) => term !== "residual_deviation")
      .map((row) => (row.coefficient - TRUE[row.background][row.term]) / row.standard_error);
    expect(Math.max(...scores.map(Math.abs))).toBeLessThan(3.5);
    expect(Math.max(...scores.map(Math.abs))).toBeGreaterThan(0.7);
    for (const { coefficient } of where(model, { term: "residual_deviation" }))
      expect(Math.abs(coefficient - 0.05)).toBeLessThan(0.015);
  });

  it("hold in every projected year, with the immigrants that the projection itself gives", async () => {
    const rows = history();
    const last = where(rows, { year: 2023, background: "immigrant_3" })[0];
    const income = (alternative, more) => ({
      background: "immigrant_3",
      year: 2028,
      alternative,
      relative_income: last.relative_income + more,
    });
    const { set, path } = estimate([...rows, income("M", 1), income("H", 5)], { returningTrend: 50 });
    for (const [level, rise] of [
      ["L", 0.2],
      ["H", 1],
    ]) {
      const { table } = await project({
        ...set,
        base_year: 2023,
        sim_end: 2035,
        projection_alternative: `MMM${level}`,
      });
      const residents = where(table("immigrants_by_residence"), { background: "immigrant_3" });
      let before = last;
      for (const year of range(2024, 2035)) {
        const [written] = where(path, { level, year });
        // The two years of crisis are spread over the fifty of the fit.
        const immigrations = last.origin_population * Math.exp(nextLogRate(TRUE.immigrant_3, before, 2 / 50));
        expect(Math.abs(written.immigrant_3 - immigrations)).toBeLessThan(1);
        expect(written.rest_of_population).toBe(7500 + 50 * (year - 2023));
        const { level: _, year: __, ...origins } = written;
        expect(where(table("vital_statistics"), { year })[0].immigrations).toBeCloseTo(
          Object.values(origins).reduce((a, b) => a + b),
          0,
        );
        const relative_income = last.relative_income + rise * Math.min(5, year - 2023);
        before = {
          ...last,
          immigrations,
          relative_income,
          immigrants: sumOf(where(residents, { year: year - 1 }), "persons"),
        };
      }
    }
  });

  it("take given coefficients with their basis, and put L and H one forecast error away", () => {
    const terms = { constant: Math.log(10_000) / 2, log_rate: 0.5, residual_deviation: 0.1 };
    const model = Object.keys(TRUE).flatMap((background) =>
      Object.entries(terms).map(([term, coefficient]) => ({
        background,
        term,
        coefficient,
        basis: term === "constant" ? "published" : "",
        source: "A paper",
      })),
    );
    const rows = Object.keys(TRUE).map((background) => ({ background, year: 2023, immigrations: 10_000 }));
    const { path, out } = estimate(rows, { model: tableFile(model), event: [] });
    const errors = [0.1, 0.1 * Math.sqrt(1.25), 0.1 * Math.sqrt(1.3125)];
    for (const [level, sign] of [
      ["L", -1],
      ["M", 0],
      ["H", 1],
    ]) {
      const first = where(path, { level }).slice(0, 3);
      expect(first.map((row) => row.immigrant_2)).toEqual(
        errors.map((error) => Math.round(10_000 * Math.exp(sign * error))),
      );
    }
    const bases = rowsOf(out, "provenance.csv").filter(({ name }) => name.startsWith("Total immigration from"));
    expect(bases.map(({ basis }) => basis)).toEqual(["published", "assumed", "assumed"]);
  });

  it("give the same forecast from the file that they were written to", () => {
    const first = estimate(history(0.05));
    expect(estimate(history(0.05), { model: join(first.out, "immigration-model.csv"), event: [] }).path).toEqual(
      first.path,
    );
  });

  it("say what they go without", () => {
    const { warnings } = estimate(
      history(0.05).map(({ unemployment, ...row }) => ({ ...row, unemploymnt: unemployment })),
    );
    expect(warnings.join("\n")).toMatch(
      /no variable is named unemploymnt.*no unemployment for immigrant_1.*no forecast of origin_population/s,
    );
  });

  it("name a year that a missing figure takes out of the fit", () => {
    const rows = history(0.05);
    const { warnings } = estimate(rows.with(0, { ...rows[0], relative_income: ".." }));
    expect(warnings).toContainEqual(expect.stringContaining("immigrant_1 leaves out 1974,"));
  });

  it.each([
    [
      "a constant variable",
      (rows) => rows.map((row) => ({ ...row, unemployment: 3 })),
      {},
      "immigrant_1 cannot tell its terms apart",
    ],
    [
      "too few years",
      (rows) => rows.filter(({ year }) => year > 2018),
      {},
      "has 5 coefficients to estimate, and 4 years",
    ],
    [
      "no immigrations",
      (rows) => rows.with(9, { ...rows[9], immigrations: 0 }),
      {},
      "log_rate in 1982, and zero has no logarithm",
    ],
    ["a repeated year", (rows) => [rows[0], ...rows], {}, "but line 2 gives it too"],
    ["a group that ends early", (rows) => rows.slice(0, -1), {}, "needs the immigrations of immigrant_3 in 2023"],
    ["a mistyped event", (rows) => rows, { event: ["3:2015"] }, "--event 3:2015: write a country group"],
    [
      "a job with net migration",
      (rows) => rows,
      { set: { net_migration: "fixtures/examples/own-tables/migration.csv" } },
      "Set it to none",
    ],
    [
      "an option of the other part",
      (rows) => rows,
      { meanYears: 5 },
      "--mean-years has no effect without --emigration",
    ],
  ])("refuse %s, and write nothing", (_, change, options, message) => {
    const out = scratch();
    expect(() => estimate(change(history(0.05)), { ...options, out })).toThrow(message);
    expect(readdirSync(out)).toEqual([]);
  });
});

describeWithShared("immigration by citizenship", () => {
  it("is summed to the country groups, and the constant alternative holds its last year", async () => {
    const immigration = sharedFile("data", "ssb_migration_by_citizenship.csv");
    const { set } = estimateMigration({ immigration, event: ["immigrant_3:2022"], out: scratch() });
    const { table } = await project({ ...set, base_year: 2022, sim_end: 2025, projection_alternative: "MMMK" });
    const counted = sumOf(where(rowsOf(immigration), { year: 2022 }), "immigration");
    expect(table("vital_statistics").at(-1).immigrations).toBeCloseTo(counted, 0);
  });
});
