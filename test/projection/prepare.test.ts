import { describe, expect, it } from "vitest";
import { befinn, projectYear } from "../../src/projection/befinn.js";
import { loadDefaults } from "../../src/projection/defaults/index.js";
import { GROUPS, groupOf, sexAge } from "../../src/projection/dimensions.js";
import { sumOfGroups, total } from "../../src/projection/sums.js";
import { bySexAndAge, csv, forEachOf, NORWAY, prepare, range } from "./example-tables.js";

const BUNDLED = { populationCounts: undefined, deathRates: undefined, fertilityRates: undefined };
const MEDIUM = { fertility: "M", lifeExpectancy: "M", immigration: "M" };
const firstYear = (inputs, year = 2001) => projectYear(inputs.start, year, inputs.assumptionsOf(year)).projected;
const net = (persons) =>
  csv(
    "sex,age,net_migration",
    bySexAndAge([20], () => persons),
  );
const deaths = (label, labels, probability) =>
  csv(
    `${label},sex,age,death_probability`,
    forEachOf(labels, (key) => bySexAndAge(["0+"], () => probability(key))),
  );
const deathsIn = (inputs, years) => years.map((year) => inputs.assumptionsOf(year).deathProbability[50]);

describe("a projection from the user's tables alone", () => {
  it("reads no defaults, warns of nothing, and records each table", () => {
    const { inputs, warnings, provenance } = prepare({
      netMigration: net(5),
      emigrantDeathRates: deaths("year", [2001], () => 0.5),
    });
    expect(inputs.map(({ name }) => name)).toEqual([
      "population_counts",
      "death_rates",
      "fertility_rates",
      "net_migration",
      "emigrant_death_rates",
    ]);
    expect(new Set(inputs.map(({ sha256 }) => sha256)).size).toBe(5);
    expect([...warnings, ...provenance]).toEqual([]);
  });

  it("gives emigrants their own mortality only if they have a table", () => {
    expect(prepare().emigrantDeathProbability).toBeUndefined();
    expect(prepare({ emigrantDeathRates: deaths("year", [2001], () => 0.5) }).emigrantDeathProbability(2005)[50]).toBe(
      0.5,
    );
  });

  it("repeats the last year, and shares the arrays of unchanged years", () => {
    const inputs = prepare({ deathRates: deaths("year", range(2001, 2003), (year) => (year === 2001 ? 0.1 : 0.2)) });
    expect(deathsIn(inputs, [2001, 2002, 2010])).toEqual([0.1, 0.2, 0.2]);
    const [early, late] = [2002, 2010].map(inputs.assumptionsOf);
    expect(late.deathProbability).toBe(early.deathProbability);
    expect(late.birthProbability).toBe(early.birthProbability);
  });

  it("holds the base year in the constant alternative, or else the first year", () => {
    const from = (first) =>
      prepare(
        { deathRates: deaths("year", range(first, 2005), (year) => (year - 1990) / 100) },
        { alternative: "MK00" },
      );
    expect(deathsIn(from(1998), [2001, 2010])).toEqual([0.1, 0.1]);
    expect(deathsIn(from(2001), [2001, 2010])).toEqual([0.11, 0.11]);
  });

  it("picks low and high from a column of alternatives", () => {
    const deathRates = deaths("alternative", ["L", "medium"], (level) => (level === "L" ? 0.3 : 0.2));
    expect(deathsIn(prepare({ deathRates }, { alternative: "ML00" }), [2001])).toEqual([0.3]);
    expect(deathsIn(prepare({ deathRates }), [2001])).toEqual([0.2]);
    expect(() => prepare({ deathRates }, { alternative: "MH00" })).toThrow(/level H .* has only L, M/);
  });

  it.each([
    ["HMMM", "fertilityRates"],
    ["MLMM", "deathRates"],
    ["MMMH", "netMigration"],
  ])("refuses %s of a table with one level", (alternative, name) => {
    expect(() => prepare({ netMigration: net(5) }, { alternative })).toThrow(
      new RegExp(`${name}.csv: .* no column "alternative"`),
    );
  });

  it.each([
    ["MMMM", 10],
    ["MMM0", 0],
    ["MM00", 0],
  ])("has in %s a net migration of %d", (alternative, expected) => {
    const { immigrations, emigrations } = firstYear(prepare({ netMigration: net(5) }, { alternative }));
    expect([total(immigrations), total(emigrations)]).toEqual([expected, 0]);
  });

  it("warns when more are to leave than there are", () => {
    // Of each sex, 750 survive to leave.
    expect(prepare({ netMigration: net(-800) }, { lastYear: 2001 }).warnings).toEqual([
      expect.stringMatching(/^From 2001.* 100 emigrations/),
    ]);
  });

  it("refuses years in the wrong order", () => {
    expect(() => prepare({}, { lastYear: 1999 })).toThrow(/base_year is 2000 and sim_end is 1999/);
  });
});

describe("a projection with the bundled defaults", () => {
  const defaults = loadDefaults(NORWAY);
  const norway = (tables, settings) => prepare(tables, { defaultsFolder: NORWAY, alternative: "MMMM", ...settings });
  const stockIn2000 = [...befinn(defaults.start, 1960, 2000, (year) => defaults.assumptions(year, MEDIUM))].at(
    -1,
  ).stock;

  it("starts from their own population in 1960, and records them", () => {
    const inputs = norway(BUNDLED, { baseYear: 1960 });
    expect(inputs).toMatchObject({
      start: defaults.start,
      inputs: defaults.inputs,
      provenance: defaults.provenance,
      warnings: [],
    });
  });

  it("reaches a later base year with migration, even if there is none after it", () => {
    const inputs = norway(BUNDLED, { alternative: "MM00" });
    expect(inputs.start).toEqual(stockIn2000);
    const { immigrations, emigrations } = firstYear(inputs);
    expect(total(immigrations) + total(emigrations)).toBe(0);
  });

  it("has as many immigrations as emigrations in MMM0", () => {
    const { immigrations, emigrations } = firstYear(norway(BUNDLED, { alternative: "MMM0" }));
    expect(total(emigrations)).toBeGreaterThan(10_000);
    expect(total(immigrations)).toBeCloseTo(total(emigrations), 6);
  });

  it("replaces only the components that have a table", () => {
    const { assumptions, immigrations, emigrations } = firstYear(
      norway({ populationCounts: undefined, fertilityRates: undefined, netMigration: net(5) }),
    );
    expect(assumptions.deathProbability[50]).toBe(0.25);
    expect(assumptions.birthProbability).toEqual(defaults.assumptions(2001, MEDIUM).birthProbability);
    expect(assumptions.boyShare).toBe(0.51369);
    expect([total(immigrations), total(emigrations)]).toEqual([10, 0]);
  });

  it("splits a plain population by their composition, and says what is Norwegian", () => {
    const { start, warnings } = norway({ deathRates: undefined });
    const [group, cell] = [groupOf(3, 2), sexAge("female", 30)];
    expect(start[group][cell]).toBeGreaterThan(0);
    expect(start[group][cell]).toBeCloseTo((1000 * stockIn2000[group][cell]) / sumOfGroups(stockIn2000)[cell], 9);
    expect(total(sumOfGroups(start))).toBeCloseTo(160_000, 6);
    expect(warnings).toEqual([
      expect.stringMatching(/Norwegian mortality .*immigration and emigration .*composition.*MM00/),
    ]);
  });

  it("gives immigrants with no years of residence those of the defaults", () => {
    const populationCounts = csv(
      "background,sex,age,population",
      forEachOf(["immigrant_1"], () => bySexAndAge(range(0, 79), () => 10)),
    );
    const groups = norway({ populationCounts }).start.flatMap((persons, group) =>
      persons?.[40] > 0 ? [GROUPS[group]] : [],
    );
    expect(groups.length).toBeGreaterThan(20);
    expect(groups.every(({ background }) => background === 1)).toBe(true);
  });

  it("refuses a base year before they start, and names the tables that would do instead", () => {
    expect(() => norway({ deathRates: undefined }, { baseYear: 1950 })).toThrow(
      /31 December 1960.*death_rates, net_migration/,
    );
  });
});
