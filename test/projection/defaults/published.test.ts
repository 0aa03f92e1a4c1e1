import { describe, expect, it } from "vitest";
import { lifeExpectancy } from "../../../src/estimate/life-table.js";
import { totalFertilityRate } from "../../../src/estimate/total-fertility.js";
import { GROUPS, SEXES } from "../../../src/projection/dimensions.js";
import { total } from "../../../src/projection/sums.js";
import { percentOff, project } from "./support.js";

const runs = { MMMM: project("MMMM"), LLML: project("LLML"), HHMH: project("HHMH") };

const onFirstOfJanuary = (year, backgrounds) =>
  runs.MMMM[year - 1].stock.reduce(
    (sum, persons, group) => (persons && backgrounds.includes(GROUPS[group].background) ? sum + total(persons) : sum),
    0,
  );

describe("BEFINN on the bundled defaults, beside Statistics Norway's headline figures", () => {
  it.each([
    ["MMMM", 2024, 5_550_203, 0.2],
    ["MMMM", 2050, 6_114_899, 0.2],
    ["MMMM", 2075, 6_272_590, 1],
    ["MMMM", 2100, 6_243_256, 1],
    ["LLML", 2100, 3_656_408, 2],
    ["HHMH", 2100, 9_624_982, 2],
  ])("gives %s on 1 January %i a population near %i", (code, year, published, percent) => {
    expect(percentOff(total(runs[code][year - 1].population), published)).toBeLessThan(percent);
  });

  it.each([
    ["LLML", 1.21, 83.3, 85.4],
    ["MMMM", 1.66, 86.0, 87.4],
    ["HHMH", 1.91, 88.4, 89.2],
  ])("gives %s the fertility and life expectancy assumed for 2050", (code, fertility, men, both) => {
    const year = runs[code][2050];
    const [male, female] = SEXES.map((sex) => lifeExpectancy(year.assumptions.deathProbability, sex));
    expect(totalFertilityRate(year)).toBeCloseTo(fertility, 2);
    expect(male).toBeCloseTo(men, 1);
    expect((male + female) / 2).toBeCloseTo(both, 1);
  });

  it.each([
    ["MMML", 4704, 1355],
    ["MMMH", 28_136, 38_294],
  ])("gives %s the published net migration of 2050 and 2100 within 500", (code, ...published) => {
    const run = project(code);
    const net = [2050, 2100].map((year) => total(run[year].immigrations) - total(run[year].emigrations));
    expect(net).toEqual(published.map((persons) => expect.closeTo(persons, -3)));
  });

  it.each([
    [2004, 289_104, 59_836],
    [2020, 790_497, 188_757],
    [2024, 931_081, 221_459],
  ])("has about the counted immigrants and their children in %i", (year, immigrants, children) => {
    expect(percentOff(onFirstOfJanuary(year, [1, 2, 3]), immigrants)).toBeLessThan(2);
    expect(percentOff(onFirstOfJanuary(year, [4, 5, 6]), children)).toBeLessThan(10);
  });

  it("has about the counted immigrants from country group 3 in 2017", () => {
    expect(percentOff(onFirstOfJanuary(2017, [3]), 383_666)).toBeLessThan(5);
  });
});
