import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { birthSchedule } from "../../../src/projection/regions/befreg.js";
import { MOVER_GROUPS } from "../../../src/projection/regions/moves/groups.js";
import { brokenDown } from "../../../src/projection/regions/municipalities.js";
import { roundedToSum } from "../../../src/projection/regions/rounding.js";
import { total } from "../../../src/projection/sums.js";
import { AGES, counts, csv, project, schedule, women } from "./support.js";

const near = (values, digits = 2) => values.map((value) => expect.closeTo(value, digits));
const still = { domesticLevel: "0" };

/** So many moves of each sex at every age. Regions 02 and 03 have 1,000 persons of each, and 01 has 2,000. */
const matrix = (flows) =>
  csv(
    "year,from,to,age,moves",
    flows.flatMap(([year, from, to, moves]) => AGES.map((age) => [year, from, to, age, 2 * moves])),
  );

describe("regional rates", () => {
  const dying = { deathProbability: schedule(() => 0.01) };
  const deaths = (rows) => ({ regional_deaths: csv("year,region,deaths", rows) });

  it("keep a region's mortality in proportion to the nation's", () => {
    // Per person, region 02 has 1.5 times the nation's deaths and 03 half of them.
    const rows = [2e6, 1.5e6, 0.5e6].map((count, region) => [2020, `0${region + 1}`, count]);
    const { years } = project(deaths(rows), { national: dying, settings: still });
    expect(women(years[0].deaths, 40)).toEqual(near([20, 15, 5]));
  });

  it("weigh the last year ten times as much as the one nine years before, and leave out earlier and later ones", () => {
    const inYear = (year, second, third) =>
      [2e6, second, third].map((count, region) => [year, `0${region + 1}`, count]);
    const rows = [
      [2010, 0, 2e6],
      [2011, 2e6, 0],
      [2020, 1e6, 1e6],
      [2021, 0, 2e6],
    ].flatMap((year) => inYear(...year));
    const { years } = project(deaths(rows), { national: dying, settings: still });
    expect(women(years[0].deaths, 40)).toEqual(near([20, 120 / 11, 100 / 11]));
  });

  it("are shared by the regions of one fertility region", () => {
    const regional_division = "region,municipality,fertility_region\n01,0101,a\n01,0102,a\n02,0201,b\n03,0301,b\n";
    const regional_births = "region,births\n01,1000000\n02,3000000\n03,0\n";
    const national = { births: schedule((age) => (age === 30 ? 0.1 : 0)) };
    const { years } = project({ regional_division, regional_births }, { national, settings: still });
    expect(years[0].births.map(total)).toEqual(near([100, 150, 150]));
  });

  it("take fertility from the infants where there is no table of births", () => {
    const municipal_counts = counts((place, age) => (age === 0 ? [1e6, 1e6, 1.5e6, 0.5e6][place] : 1000));
    const national = { births: schedule((age) => (age === 30 ? 0.1 : 0)) };
    const { years } = project({ municipal_counts }, { national, settings: still });
    expect(years[0].births.map(total)).toEqual(near([200, 150, 50]));
  });
});

describe("a moving matrix", () => {
  it("has the paper's 20 groups, beside the two who do not move", () => {
    expect(MOVER_GROUPS.labels.filter((label) => !label.endsWith("70+"))).toHaveLength(20);
  });

  it("repeats the observed moves up to age 69, and none above", () => {
    const moving_matrix = matrix([
      [2020, "01", "02", 60],
      [2020, "01", "03", 20],
      [2020, "03", "01", 10],
    ]);
    const [year] = project({ moving_matrix }).years;
    expect(women(year.outMoves, 30)).toEqual(near([80, 0, 10]));
    expect(women(year.population, 69)).toEqual(near([1930, 1060, 1010]));
    expect(women(year.population, 70)).toEqual(near([2000, 1000, 1000]));
  });

  it("phases in the long-run probabilities over four years, and the destinations over five", () => {
    const moving_matrix = matrix([
      [2019, "02", "03", 30],
      [2020, "02", "01", 10],
    ]);
    const { years, regions } = project({ moving_matrix }, { years: 6 });
    const opening = [regions.start, ...years.map(({ population }) => population)];
    const leaving = years.map(({ outMoves }, step) => women(outMoves, 40)[1] / women(opening[step], 39)[1]);
    expect(leaving).toEqual(near([0.0125, 0.015, 0.0175, 0.02, 0.02, 0.02], 6));
    const toThird = years.map(({ outMoves, inMoves }) => women(inMoves, 40)[2] / women(outMoves, 40)[1]);
    expect(toThird).toEqual(near([0.15, 0.3, 0.45, 0.6, 0.75, 0.75], 4));
  });

  it("gives an area of several regions its observed arrivals, with nobody moving to the region that they left", () => {
    const regional_division = "region,municipality,out_migration_area\n01,0101,a\n01,0102,a\n02,0201,a\n03,0301,b\n";
    const flows = [
      ["01", "02", 30],
      ["01", "03", 10],
      ["02", "01", 20],
      ["02", "03", 20],
    ];
    const moving_matrix = matrix(flows.map((flow) => [2020, ...flow]));
    expect(women(project({ regional_division, moving_matrix }).years[0].inMoves, 30)).toEqual(near([20, 30, 30]));
  });

  it("shares out the nation's immigrants and emigrants", () => {
    const flows = [
      ["abroad", "01", 1],
      ["abroad", "03", 3],
      ["01", "abroad", 1e5],
      ["02", "abroad", 3e5],
    ];
    const arrivals = [{ group: 0, persons: 200, profile: schedule((age) => (age === 30 ? 0.5 : 0)) }];
    const national = { arrivals, emigration: schedule(() => 0.01) };
    const [year] = project({ moving_matrix: matrix(flows.map((flow) => [2020, ...flow])) }, { national }).years;
    expect(women(year.immigrations, 30)).toEqual(near([25, 0, 75]));
    expect(women(year.emigrations, 30)).toEqual(near([10, 30, 0]));
  });

  it.each([2019, 2020])("has the same domestic moves of %i beside another year's moves abroad", (year) => {
    const other = year === 2019 ? 2020 : 2019;
    const moving_matrix = matrix([
      [year, "02", "03", 30],
      [other, "02", "abroad", 5],
      [other, "abroad", "01", 5],
    ]);
    expect(women(project({ moving_matrix }).years[0].outMoves, 30)).toEqual(near([0, 30, 0]));
  });

  it("is not used for domestic moves under an alternative with none", () => {
    const [year] = project({ moving_matrix: matrix([[2020, "01", "02", 60]]) }, { settings: still }).years;
    expect(women(year.population, 30)).toEqual([2000, 1000, 1000]);
  });
});

describe("flows derived from counts", () => {
  // In 2020 region 02 gains 5 % of every cohort from 03, and the nation grows by a tenth.
  const sizes = { 2020: [1e6, 1e6, 1e6, 1e6], 2021: [1.1e6, 1.1e6, 1.155e6, 1.045e6] };
  const municipal_counts = counts((place, _, year) => sizes[year][place], [2020, 2021]);

  it.each([0, 1])("go on at the observed net rates with a mobility of %d, and are said to be derived", (mobility) => {
    const { years, warnings, provenance } = project({ municipal_counts }, { settings: { mobility } });
    // The rates of +5 % and -5 % on these sizes would add 5,500 persons, which all regions give back in proportion.
    const net = women(years[0].population, 40).map(
      (persons, region) => persons / [2.2e6, 1.155e6, 1.045e6][region] - 1,
    );
    expect(net).toEqual(near([-0.00125, 0.04875, -0.05125], 4));
    expect(women(years[0].outMoves, 40)[0] / 2.2e6).toBeCloseTo(0.00125 + mobility * 0.02 * 0.5, 4);
    expect(warnings.join()).toContain("derived from successive counts in municipal_counts, for 2020");
    expect(provenance).toContainEqual(expect.objectContaining({ name: "Gross domestic moves", basis: "assumed" }));
  });

  it("keep the young's age profile where there is one year only, and let older cohorts be", () => {
    const tilt = (place, age) => [0, 0, 5000, -5000][place] * (age - 20);
    const { years, warnings } = project({ municipal_counts: counts((place, age) => 1e6 + tilt(place, age)) });
    expect(women(years[0].population, 25)[1] / (1e6 + 5000 * 5)).toBeCloseTo(1, 3);
    expect(women(years[0].population, 50)[1] / (1e6 + 5000 * 29)).toBeCloseTo(1, 6);
    expect(warnings.join()).toContain("derived from one year's counts");
  });

  it("never rest on counts from after the start", () => {
    const withFuture = counts((place, _, year) => (sizes[year] ?? [1, 2, 3, 4])[place], [2020, 2021, 2022]);
    expect(project({ municipal_counts: withFuture }).years).toEqual(project({ municipal_counts }).years);
  });
});

describe("the breakdown to municipalities", () => {
  function municipalities(texts, options) {
    const { division, municipalities: given, years, nation } = project(texts, options);
    let opening = given.start;
    return years.map(({ population: regions }, index) => {
      const year = { step: index + 1, opening, regions, birthSchedule: birthSchedule(nation[index]) };
      opening = brokenDown(division, given, year);
      return opening;
    });
  }
  const shareOfFirst = (places, age) => women(places, age)[0] / (women(places, age)[0] + women(places, age)[1]);

  it("moves the shares at ages 1-49 by damped growth rates, and keeps those of older cohorts", () => {
    const municipal_counts = counts(
      (place, _, year) => (year === 2021 ? [1100, 900] : [])[place] ?? 1000,
      [2020, 2021],
    );
    const [first, second] = municipalities({ municipal_counts }, { years: 2, settings: { damping: 0.5 } });
    expect(shareOfFirst(first, 49)).toBeCloseTo(1210 / (1210 + 810), 10);
    expect(shareOfFirst(second, 30)).toBeCloseTo((1210 * 1.05) / (1210 * 1.05 + 810 * 0.95), 10);
    expect(shareOfFirst(first, 50)).toBeCloseTo(0.55, 10);
  });

  it("shares the newborn by each municipality's women and their fertility", () => {
    const municipal_counts = counts((place, age) => (place === 0 && age === 29 ? 2000 : 1000));
    const regional_births = "municipality,births\n0101,6000000\n0102,1000000\n0201,1000000\n0301,1000000\n";
    const national = { births: schedule((age) => (age === 30 ? 0.1 : 0)) };
    expect(shareOfFirst(municipalities({ municipal_counts, regional_births }, { national })[0], 0)).toBeCloseTo(
      6 / 7,
      4,
    );
  });
});

describe("rounding", () => {
  it("takes the smallest part first, and each next as its share of the rest", () => {
    // Rounded one by one, these would be 0, 0, 0 and 1.
    expect(roundedToSum([0.45, 0.3, 0.85, 0.4], 2)).toEqual([1, 0, 1, 0]);
  });

  it("keeps any sum, and gives nothing to an empty part", () => {
    const parts = fc.array(fc.oneof(fc.constant(0), fc.double({ min: 1e-9, max: 1e6, noNaN: true })));
    const property = fc.property(parts, fc.nat(1e9), (some, sum) => {
      const rounded = roundedToSum([...some, 1], sum);
      expect(rounded.reduce((all, part) => all + part)).toBe(sum);
      expect(rounded.every((part, at) => Number.isInteger(part) && part >= 0 && (some[at] !== 0 || part === 0))).toBe(
        true,
      );
    });
    fc.assert(property, { seed: 1 });
  });
});
