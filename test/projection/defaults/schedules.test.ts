import { describe, expect, it } from "vitest";
import { hadwiger } from "../../../src/projection/defaults/fertility.js";
import { immigrationOf } from "../../../src/projection/defaults/immigration.js";
import { mortalityOf } from "../../../src/projection/defaults/mortality.js";
import { valuesAt } from "../../../src/projection/defaults/spline.js";
import { groupOf, sexAge } from "../../../src/projection/dimensions.js";
import { total } from "../../../src/projection/sums.js";
import { years } from "./support.js";

const spline = (...knots) => knots.map(([at, ...values]) => ({ at, values }));

describe("a linear spline", () => {
  it.each([
    [0, [1, 8]],
    [10, [1, 8]],
    [15, [2, 6]],
    [30, [5, 0]],
    [35, [4, 1]],
    [99, [3, 2]],
  ])("is straight between knots and constant outside them, at %i", (point, expected) => {
    expect(valuesAt(spline([10, 1, 8], [30, 5, 0], [40, 3, 2]), point)).toEqual(expected);
  });
});

describe("Hadwiger's function", () => {
  it("is the classical curve of three parameters when it starts at age 0", () => {
    const [b, c] = [3.5, 28];
    const classical = (age) => (b / c) * (c / age) ** 1.5 * Math.exp(-b * b * (c / age + age / c - 2));
    const sum = years(15, 49).reduce((sofar, age) => sofar + classical(age), 0);
    const deviation = c / (b * Math.SQRT2);
    const shares = hadwiger(c, deviation, (3 * deviation) / c);
    for (const age of years(15, 49)) expect(shares[age]).toBeCloseTo(classical(age) / sum, 12);
    expect([shares[14], shares[50]]).toEqual([0, 0]);
  });

  it.each([-0.4, 0, 0.4])("has the moments that it is given, at a skewness of %f", (skewness) => {
    const shares = hadwiger(32, 2, skewness);
    const moment = (power) => total(shares.map((share, age) => share * ((age - 32) / 2) ** power));
    expect(moment(1)).toBeCloseTo(0, 5);
    expect(moment(2)).toBeCloseTo(1, 5);
    expect(moment(3)).toBeCloseTo(skewness, 5);
  });
});

describe("mortality", () => {
  const hazards = [
    { year: 2000, ages: spline([0, 0.0001, 0.0001], [100, 1, 1]) },
    { year: 2010, ages: spline([0, 0.0001, 0.0001], [100, 0.0625, 1]) },
  ];
  const mortality = mortalityOf(hazards, spline([0, 0.02, 0.01]));

  it("takes geometric means between ages and between years", () => {
    expect(mortality(2000, [1, 1, 0, 0])[sexAge("male", 50)]).toBeCloseTo(1 - Math.exp(-0.01), 12);
    expect(mortality(2005, [1, 1, 0, 0])[sexAge("male", 100)]).toBeCloseTo(1 - Math.exp(-0.25), 12);
  });

  it("applies each sex's factor and years of fall to the hazard", () => {
    const probabilities = mortality(2000, [2, 3, 10, 50]);
    expect(probabilities[sexAge("male", 50)]).toBeCloseTo(1 - Math.exp(-0.02 * Math.exp(-0.2)), 12);
    expect(probabilities[sexAge("female", 50)]).toBeCloseTo(1 - Math.exp(-0.03 * Math.exp(-0.5)), 12);
    expect([probabilities[sexAge("male", 120)], probabilities[sexAge("female", 120)]]).toEqual([1, 1]);
  });
});

describe("immigration", () => {
  const aged20 = spline([19, 0, 0], [20, 1, 1], [21, 0, 0]);
  const residence = [
    { background: 1, yearsOfResidence: 0, value: 0.75 },
    { background: 1, yearsOfResidence: 5, value: 0.25 },
  ];
  const moreMen = [{ year: 2000, ages: spline([0, 3, 1]) }];
  const [returning, first, again] = immigrationOf([aged20, aged20], moreMen, residence)(2000, [50, 1000]);

  it("splits a country group by years of residence", () => {
    expect([returning, first, again].map(({ group, persons }) => [group, persons])).toEqual([
      [groupOf(0, 0), 50],
      [groupOf(1, 0), 750],
      [groupOf(1, 5), 250],
    ]);
  });

  it("tilts the profile by the year's factors, and ages those who return by their years of residence", () => {
    expect([first.profile[sexAge("male", 20)], first.profile[sexAge("female", 20)]]).toEqual([0.75, 0.25]);
    expect([again.profile[sexAge("male", 25)], again.profile[sexAge("female", 25)]]).toEqual([0.75, 0.25]);
  });
});
