import { describe, expect, it } from "vitest";
import { fitLogit } from "../../../src/estimate/behaviour/regression/logit.js";
import { informative, strataTape } from "../../../src/estimate/behaviour/regression/strata.js";

const cell = (terms, counts, more = {}) => ({ terms, counts, open: (1 << counts.length) - 1, offset: 0, ...more });
const plain = (...cells) => [{ shifted: false, cells }];
const shifted = (...cells) => informative({ shifted: true, cells });

function fitted(strata, size, more = {}) {
  const all = [...Array(size).keys()];
  const result = fitLogit({ strata, outcomeOf: all.map(() => 1), start: all.map(() => 0), free: all, ...more });
  return all.map((term) => result.get(term));
}

const near = (value, standardError, digits = 6) => ({
  value: expect.closeTo(value, digits),
  standardError: expect.closeTo(standardError, digits),
});

/** The root of a falling function. */
function rootOf(falling) {
  let [low, high] = [-20, 20];
  while (high - low > 1e-10) {
    const middle = (low + high) / 2;
    if (falling(middle) > 0) low = middle;
    else high = middle;
  }
  return low;
}

describe("a logit", () => {
  const twoByTwo = plain(cell([0], [80, 20]), cell([0, 1], [30, 45]));
  const expected = [
    near(Math.log(20 / 80), Math.sqrt(1 / 20 + 1 / 80)),
    near(Math.log((45 * 80) / (30 * 20)), Math.sqrt(1 / 20 + 1 / 80 + 1 / 30 + 1 / 45)),
  ];

  it("gives a table's log odds and log odds ratio, with Woolf's standard errors", () => {
    expect(fitted(twoByTwo, 2)).toEqual(expected);
  });

  it("gets there from a start that is far off", () => {
    expect(fitted(twoByTwo, 2, { start: [-12, 20] })).toEqual(expected);
  });

  it("takes a term that is held, and an offset, as given", () => {
    const [constant, held] = fitted(plain(cell([0, 1], [80, 20], { offset: 0.25 })), 2, { start: [0, 1.5], free: [0] });
    expect(constant).toEqual(near(Math.log(20 / 80) - 1.75, Math.sqrt(1 / 20 + 1 / 80)));
    expect(held).toBeUndefined();
  });

  it("holds the last of terms that add up to each other", () => {
    const terms = fitted(plain(cell([0, 2], [80, 20]), cell([0, 1], [30, 45])), 3, { start: [0, 0, 1] });
    expect(terms[2]).toBe("collinear");
    expect(terms[0].value).toBeCloseTo(Math.log(20 / 80) - 1, 6);
  });

  it("does not let the level of a set of dummies hang on one that is sparse", () => {
    const strata = plain(cell([0, 1], [80, 20]), cell([0, 2], [30, 45]), cell([0, 3], [1, 1]));
    const terms = fitted(strata, 4, { free: [0, 1, 2], sparse: [3] });
    expect(terms.slice(2)).toEqual(["collinear", undefined]);
    expect(terms[0].standardError).toBeLessThan(0.3);
  });

  it("finds a separation that no single term shows", () => {
    // The reference group has no events, so the constant would fall and both dummies rise without end.
    const terms = fitted(plain(cell([0], [50, 0]), cell([0, 1], [30, 10]), cell([0, 2], [30, 20])), 3);
    expect(terms[2]).toBe("separation");
    expect(terms[0].value).toBeCloseTo(Math.log(20 / 80), 6);
  });
});

describe("a multinomial logit", () => {
  it("gives the log ratios of a table's counts", () => {
    const terms = fitted(plain(cell([0, 1], [50, 20, 30]), cell([0, 1, 2, 3], [10, 40, 25])), 4, {
      outcomeOf: [1, 2, 1, 2],
    });
    expect(terms).toEqual([
      near(Math.log(20 / 50), Math.sqrt(1 / 20 + 1 / 50)),
      near(Math.log(30 / 50), Math.sqrt(1 / 30 + 1 / 50)),
      near(Math.log((40 * 50) / (10 * 20)), Math.sqrt(1 / 40 + 1 / 10 + 1 / 20 + 1 / 50)),
      near(Math.log((25 * 50) / (10 * 30)), Math.sqrt(1 / 25 + 1 / 10 + 1 / 30 + 1 / 50)),
    ]);
  });

  it("leaves an outcome that is closed out of the odds", () => {
    const strata = plain(cell([0, 1], [60, 20, 0], { open: 0b011 }), cell([0, 1], [0, 10, 40], { open: 0b110 }));
    const [first, second] = fitted(strata, 2, { outcomeOf: [1, 2] });
    expect([first.value, second.value]).toEqual(
      [Math.log(1 / 3), Math.log(4 / 3)].map((each) => expect.closeTo(each, 6)),
    );
  });

  it("finds the same odds ratios under any shifts of the strata", () => {
    const scaled = (factors) =>
      shifted(
        ...[cell([], [5, 2, 3]), cell([0, 1], [1, 4, 2])].map((each) => ({
          ...each,
          counts: each.counts.map((count, outcome) => count * factors[outcome] * 1e5),
        })),
      );
    const terms = fitted([scaled([1, 1, 1]), scaled([1, 9, 2]), scaled([7, 1, 0])], 2, { outcomeOf: [1, 2] });
    expect(terms.map(({ value }) => value)).toEqual(
      [Math.log(10), Math.log(10 / 3)].map((each) => expect.closeTo(each, 5)),
    );
  });
});

describe("shifts of strata", () => {
  it("absorb a term that is the same for all in a stratum", () => {
    const strata = [shifted(cell([0], [8, 2]), cell([0, 1], [5, 5])), shifted(cell([], [9, 1]), cell([1], [6, 4]))];
    expect(fitted(strata, 2)).toEqual(["absorbed", expect.objectContaining({ value: expect.any(Number) })]);
  });

  it("give matched pairs the ratio of the discordant ones", () => {
    const pairs = (count, exposed) =>
      Array(count).fill(shifted(cell([], [exposed, 1 - exposed]), cell([0], [1 - exposed, exposed])));
    expect(fitted([...pairs(30, 1), ...pairs(12, 0)], 1)).toEqual([
      near(Math.log(30 / 12), Math.sqrt(1 / 30 + 1 / 12)),
    ]);
  });

  // With a third outcome, which nobody gets, the same strata are taken by the saddlepoint approximation.
  it.each([
    ["equal", [], 1e-5],
    ["come near", [0], 0.02],
  ])("%s the exact conditional estimate in strata of eight", (_, third, tolerance) => {
    const choose = (n, k) => (k < 0 || k > n ? 0 : k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);
    const binomial = (k, p) => choose(4, k) * p ** k * (1 - p) ** (4 - k);
    // Four unexposed and four exposed, with every result as often as an odds ratio of 3 makes it.
    const tables = [...Array(25).keys()].flatMap((index) => {
      const [unexposed, exposed] = [index % 5, Math.floor(index / 5)];
      return Array(Math.round(400 * binomial(unexposed, 0.25) * binomial(exposed, 0.5))).fill([unexposed, exposed]);
    });
    const moment = (total, slope, power) => {
      const weights = [0, 1, 2, 3, 4].map((k) => choose(4, k) * choose(4, total - k) * Math.exp(slope * k));
      return (
        weights.reduce((sum, weight, k) => sum + weight * k ** power, 0) / weights.reduce((sum, each) => sum + each)
      );
    };
    const exact = rootOf((slope) => tables.reduce((sum, [a, b]) => sum + b - moment(a + b, slope, 1), 0));
    const information = tables.reduce((sum, [a, b]) => sum + moment(a + b, exact, 2) - moment(a + b, exact, 1) ** 2, 0);

    const [{ value, standardError }] = fitted(
      tables.map(([a, b]) => shifted(cell([], [4 - a, a, ...third]), cell([0], [4 - b, b, ...third]))),
      1,
    );
    expect(Math.abs(value / exact - 1)).toBeLessThan(tolerance);
    expect(Math.abs(standardError * Math.sqrt(information) - 1)).toBeLessThan(0.02);
  });
});

it("reads strata back from the tape as they were, as often as asked", () => {
  const strata = Array.from({ length: 3000 }, (_, index) => ({
    shifted: index % 2 === 0,
    cells: [cell([], [index, 1]), cell([3, index], [0, 2], { offset: -index / 7 })],
  }));
  const tape = strataTape();
  for (const stratum of strata) tape.add(stratum);
  expect([[...tape], [...tape]]).toEqual([strata, strata]);
  tape.close();
});
