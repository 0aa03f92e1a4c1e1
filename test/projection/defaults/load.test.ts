import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { parseAlternative } from "../../../src/projection/alternative.js";
import { loadDefaults } from "../../../src/projection/defaults/index.js";
import { AGES, GROUPS, groupOf, sexAge } from "../../../src/projection/dimensions.js";
import { sumOfGroups, total } from "../../../src/projection/sums.js";
import { editedCopy, NORWAY, years } from "./support.js";

const defaults = loadDefaults(NORWAY);
const of = (year, code = "MMMM") => defaults.assumptions(year, parseAlternative(code));
const immigrations = ({ arrivals }) => arrivals.reduce((sum, { persons }) => sum + persons, 0);

describe("the bundled defaults", () => {
  it("list every file that they read, with its hash", () => {
    const names = readdirSync(NORWAY).filter((name) => name.endsWith(".csv") && name !== "official-longevity.csv");
    expect(defaults.inputs.map(({ name }) => name).sort()).toEqual(names.sort());
    for (const { file, sha256 } of defaults.inputs) {
      expect(sha256).toBe(createHash("sha256").update(readFileSync(file)).digest("hex"));
    }
  });

  it("say their basis at the top of each file, and name the command behind what is fitted", () => {
    for (const { name, file } of defaults.inputs.filter((input) => input.name !== "provenance.csv")) {
      expect(readFileSync(file, "utf8").split("\n")[0], name).toMatch(
        /^#.*(Fitted by mosart estimate norway|Assumed|published)/,
      );
    }
    const fitted = defaults.provenance.filter(({ basis }) => basis === "fitted");
    expect(fitted.length).toBeGreaterThan(0);
    for (const { source } of fitted) expect(source).toContain("mosart estimate norway");
  });

  it("take the immigrants of 1960 out of the population, and do not add them to it", () => {
    const none = loadDefaults(editedCopy("start-immigrants.csv", (text) => text.replace(/\d+$/gm, "0")));
    expect(none.start.filter(Boolean)).toHaveLength(1);
    expect(total(defaults.start[groupOf(1, 5)])).toBeCloseTo(8000, 6);
    const whole = sumOfGroups(none.start);
    for (const [cell, persons] of sumOfGroups(defaults.start).entries()) expect(persons).toBeCloseTo(whole[cell], 6);
  });

  it.each(["LLML", "HHMH", "MKMK"])("give %s the medium assumptions until 2023, and others from 2024", (code) => {
    for (const year of [1961, 1999, 2023]) expect(of(year, code)).toEqual(of(year));
    expect(of(2024, code).deathProbability).not.toEqual(of(2024).deathProbability);
    expect(of(2024, code).arrivals).not.toEqual(of(2024).arrivals);
  });

  it("change only the component that a letter names", () => {
    const medium = of(2040);
    expect(of(2040, "HMMM")).toEqual({ ...medium, birthProbability: of(2040, "HHMH").birthProbability });
    expect(of(2040, "MHMM")).toEqual({ ...medium, deathProbability: of(2040, "HHMH").deathProbability });
    expect(of(2040, "MMMH")).toEqual({ ...medium, arrivals: of(2040, "HHMH").arrivals });
  });

  it("order the levels in every projected year", () => {
    for (const year of years(2024, 2100)) {
      const levels = ["LLML", "MMMM", "HHMH"].map((code) => of(year, code));
      const measures = [
        immigrations,
        ({ birthProbability }) => total(birthProbability[0]),
        ({ deathProbability }) => -deathProbability[sexAge("male", 80)],
        ({ deathProbability }) => -deathProbability[sexAge("female", 80)],
      ];
      for (const [low, medium, high] of measures.map((measure) => levels.map(measure))) {
        expect(low).toBeLessThan(medium);
        expect(medium).toBeLessThan(high);
      }
    }
  });

  it("hold the constant levels at 2023", () => {
    expect(of(2080, "MKMK").deathProbability).toEqual(of(2023).deathProbability);
    expect(of(2080, "MKMK").arrivals).toEqual(of(2023).arrivals);
  });

  it("repeat 2100 in later years", () => {
    expect(of(2200, "HHMH")).toEqual(of(2100, "HHMH"));
  });

  it.each(["MMM0", "MM00"])("leave the migration of %s to the caller", (code) => {
    expect(of(2030, code)).toEqual(of(2030));
  });

  it("share one array within each band of residence", () => {
    const { birthProbability, emigrationProbability } = of(2000);
    expect(new Set(birthProbability).size).toBe(1 + 15);
    expect(new Set(emigrationProbability).size).toBe(4 + 15);
    expect(birthProbability[groupOf(3, 4)]).toBe(birthProbability[groupOf(3, 6)]);
    expect(birthProbability[groupOf(3, 6)]).not.toBe(birthProbability[groupOf(3, 7)]);
    expect(birthProbability[groupOf(6, 0)]).toBe(birthProbability[0]);
  });

  it("move nobody over 69, and bring nobody younger than their years of residence", () => {
    for (const { arrivals, emigrationProbability } of [1961, 2022, 2050].map((year) => of(year))) {
      for (const chances of emigrationProbability) {
        expect(chances.every((chance, cell) => (cell % AGES > 69 ? chance === 0 : chance > 0))).toBe(true);
      }
      for (const { group, profile } of arrivals) {
        const possible = (age) => age >= GROUPS[group].yearsOfResidence && age <= 69;
        expect(total(profile.filter((share, cell) => share > 0 && possible(cell % AGES)))).toBeCloseTo(1, 12);
      }
    }
  });

  it("follow an edited copy", () => {
    const folder = editedCopy("immigration.csv", (text) => text.replace(/^M,2030,.*$/m, "M,2030,1,20,300,4000"));
    expect(immigrations(loadDefaults(folder).assumptions(2030, parseAlternative("MMMM")))).toBeCloseTo(4321, 9);
  });
});
