import { describe, expect, it } from "vitest";
import { hazardsOf, probabilitiesOf, withoutZeros } from "../../src/estimate/mortality/hazards.js";
import { fitLeeCarter, fitProductRatio, yearlyChange } from "../../src/estimate/mortality/lee-carter.js";
import { pathsOf } from "../../src/estimate/mortality/paths.js";
import { mean, quantile } from "../../src/estimate/numbers.js";
import { range } from "../../src/rules/range.js";

const near = (values, digits = 9) => values.map((value) => expect.closeTo(value, digits));
const variance = (values) => mean(values.map((value) => value ** 2)) - mean(values) ** 2;

describe("the Lee-Carter fit", () => {
  // Both the patterns and the indices are at right angles to each other.
  const [a, b1, b2] = [[-5, -4, -3], [2 / 3, 2 / 3, 1 / 3], [2 / 3, -1 / 3, -2 / 3].map((value) => -value)];
  const [k1, k2] = [
    [4, 2, 0, -2, -4],
    [0.2, -0.1, -0.2, -0.1, 0.2],
  ];
  const logRates = k1.map((_, year) => a.map((level, age) => level + b1[age] * k1[year] + b2[age] * k2[year]));

  it("recovers two components, and leaves no residual", () => {
    const { meanByAge, components, residuals } = fitLeeCarter(logRates, 2);
    expect(meanByAge).toEqual(near(a));
    expect(components).toEqual([
      { byAge: near(b1), index: near(k1), drift: expect.closeTo(-2, 9) },
      { byAge: near(b2), index: near(k2), drift: expect.closeTo(0, 9) },
    ]);
    expect(residuals.flat()).toEqual(near(Array(15).fill(0)));
  });

  it("leaves the second as the residual of one component", () => {
    expect(fitLeeCarter(logRates, 1).residuals[0]).toEqual(near(b2.map((value) => value * k2[0])));
  });

  it("follows the ages that weigh, and not the loudest", () => {
    const noisy = k1.map((k, year) => [100 * k2[year], k / 10]);
    expect(yearlyChange(fitLeeCarter(noisy, 1))).toEqual(near([0, 0]));
    expect(yearlyChange(fitLeeCarter(noisy, 1, [1e-6, 1]))).toEqual(near([0, -0.2]));
  });

  it("parts the sexes' common fall from the change in their ratio", () => {
    const falling = (pace) => range(0, 4).map((year) => [-3 - pace * year, -2 - pace * year]);
    const { product, ratio } = fitProductRatio(falling(0.03), falling(0.01), 1);
    expect([yearlyChange(product), yearlyChange(ratio)]).toEqual([near([-0.02, -0.02]), near([-0.01, -0.01])]);
  });
});

describe("the rules for rates", () => {
  it("replace a zero by the mean of the ages before and after", () => {
    expect(withoutZeros([0, 2, 0, 4, 0, 0, 8, Infinity])).toEqual([2, 2, 3, 4, 6, 6, 8, 8]);
  });

  it("give the newborn half a year, and the oldest a straight line to one half", () => {
    const probabilities = probabilitiesOf(new Float64Array(202).fill(Math.log(0.2)));
    const q = 1 - Math.exp(-0.2);
    const ages = [0, 1, 100, 103, 107, 119, 120];
    for (const first of [0, 121]) {
      expect(ages.map((age) => probabilities[first + age])).toEqual(
        near([1 - Math.exp(-0.1), q, q, q + (3 / 7) * (0.5 - q), 0.5, 0.5, 1]),
      );
    }
    expect(hazardsOf(probabilities, "female")).toEqual(near(Array(101).fill(0.2)));
  });
});

describe("the bootstrap", () => {
  // Ten steps of −0.1 ± 0.2 at one age, with residuals of ± 0.3 and no difference between the sexes.
  const index = range(0, 10).map((year) => -0.1 * year + 0.2 * (year % 2));
  const residuals = index.map((_, year) => [year === 0 ? 0 : year % 2 ? 0.3 : -0.3]);
  const paths = pathsOf({
    product: { meanByAge: [-4], components: [{ byAge: [1], index, drift: -0.1 }], residuals },
    ratio: { meanByAge: [0], components: [], residuals: index.map(() => [0]) },
  });
  const reached = (years, next) =>
    range(1, years)
      .map(() => next()[0])
      .at(-1);

  it("has the mean and variance of a random walk whose drift is estimated", () => {
    const ends = range(1, 20_000).map((path) => reached(20, paths.drawn(1, path)));
    const expected = 20 * 0.04 + (20 * 20 * 0.04) / 10 + (10 / 11) * 0.09;
    expect(reached(20, paths.medium())).toBeCloseTo(-7, 9);
    // Four standard errors each.
    expect(Math.abs(mean(ends) + 7)).toBeLessThan(4 * Math.sqrt(expected / 20_000));
    expect(Math.abs(variance(ends) / expected - 1)).toBeLessThan(4 * Math.sqrt(2 / 20_000));
  });

  it("repeats a path for its seed and number, and for no other", () => {
    const course = (seed, path) => {
      const next = paths.drawn(seed, path);
      return range(1, 30).map(() => next()[0]);
    };
    expect(course(1, 7)).toEqual(course(1, 7));
    expect(course(2, 7)).not.toEqual(course(1, 7));
    expect(course(1, 8)).not.toEqual(course(1, 7));
  });

  it("takes quantiles straight between the values", () => {
    expect([0, 0.1, 0.9, 1].map((share) => quantile([10, 20, 40], share))).toEqual(near([10, 12, 36, 40]));
  });
});
