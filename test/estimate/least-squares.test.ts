import { describe, expect, it } from "vitest";
import { leastSquares, productTerms, splineTerms, varianceFactors } from "../../src/estimate/least-squares.js";

describe("least squares", () => {
  it("gives a constant the weighted mean", () => {
    const observations = [
      { terms: [[0, 1]], value: 2, weight: 3 },
      { terms: [[0, 1]], value: 10, weight: 1 },
    ];
    expect(leastSquares(1, observations)).toEqual([4]);
  });

  it("gives the regression line of Anscombe's first data set, 3 + x / 2", () => {
    const x = [10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5];
    const y = [8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68];
    const observations = x.map((at, index) => ({ terms: splineTerms([0, 20], at), value: y[index], weight: 1 }));
    const [at0, at20] = leastSquares(2, observations);
    expect(at0).toBeCloseTo(3, 2);
    expect(at20).toBeCloseTo(13, 2);
    // Anscombe gives the slope's standard error as 0.118, with a residual sum of squares of 13.75.
    const line = x.map((at) => ({
      terms: [
        [0, 1],
        [1, at],
      ],
      value: 0,
      weight: 1,
    }));
    expect(Math.sqrt((13.75 / 9) * varianceFactors(2, line)[1])).toBeCloseTo(0.118, 3);
  });

  it("recovers the corners of a bilinear surface from points inside it", () => {
    const observations = [1, 2, 3].flatMap((x) =>
      [2, 7].map((y) => ({
        terms: productTerms(splineTerms([0, 4], x), splineTerms([0, 10], y), 2),
        value: 1 + x + 2 * y + x * y,
        weight: 1,
      })),
    );
    expect(leastSquares(4, observations)).toEqual([1, 21, 5, 65].map((corner) => expect.closeTo(corner, 9)));
  });

  it("refuses a parameter that no observation touches", () => {
    expect(() => leastSquares(2, [{ terms: [[0, 1]], value: 1, weight: 1 }])).toThrow("do not determine");
  });
});
