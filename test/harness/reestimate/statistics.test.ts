import { describe, expect, it } from "vitest";
import { judge, levelFor } from "../../../harness/reestimate/evidence.js";
import { LeastSquares } from "../../../harness/reestimate/statistics/least-squares.js";
import { LogitRegression } from "../../../harness/reestimate/statistics/logit-regression.js";
import { LogitSums } from "../../../harness/reestimate/statistics/logit-sums.js";
import { dot } from "../../../harness/reestimate/statistics/normal-equations.js";
import { oddsFactors } from "../../../harness/reestimate/statistics/shifts.js";
import {
  binomialTail,
  chiSquareTail,
  scoreTail,
  studentTail,
  visibleExcess,
} from "../../../harness/reestimate/statistics/tails.js";

const sum = (values) => values.reduce((total, value) => total + value, 0);
const zeros = (length) => new Array(length).fill(0);
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

/** The chance of each number of events, by the binomial formula. */
function binomialChances(trials, probability) {
  const chances = [(1 - probability) ** trials];
  for (let k = 1; k <= trials; k++)
    chances.push((chances[k - 1] * (trials - k + 1) * probability) / k / (1 - probability));
  return chances;
}

describe("tails", () => {
  // The expected values are SciPy's.
  it.each([
    ["one event where 0.01 are expected", binomialTail(1, 100, 1e-4), 0.0199013226],
    ["no event where 20 are expected", binomialTail(0, 1000, 0.02), 3.36593471e-9],
    ["a high count of ten million trials", binomialTail(2150, 1e7, 1.9e-4), 2.03096823e-8],
    ["a low count of ten million trials", binomialTail(1700, 1e7, 1.9e-4), 3.20546536e-6],
    ["a Poisson count of 30 against 10", scoreTail(20, 10), 5.0199024e-7],
    ["a Poisson count with a mean of a million", scoreTail(5000, 1e6), 5.8680411e-7],
    ["Student's t", studentTail(2.5, 7), 0.0409922186],
    ["Student's t with ten million degrees of freedom", studentTail(4.5, 1e7), 6.79542267e-6],
    ["a high chi-square", chiSquareTail(30, 10), 0.00171328242],
    ["a low chi-square", chiSquareTail(2, 10), 0.00731969365],
  ])("gives the p-value of %s", (_, actual, expected) => {
    expect(actual / expected).toBeCloseTo(1, 4);
  });

  it.each([1e-5, 1e-3, 0.02, 0.5, 0.99])("raises no more false alarms than its level at probability %f", (chance) => {
    const trials = 100;
    const alarms = binomialChances(trials, chance).filter(
      (_, events) => scoreTail(events - trials * chance, trials * chance * (1 - chance)) < 1e-4,
    );
    expect(sum(alarms)).toBeGreaterThan(0);
    expect(sum(alarms)).toBeLessThan(1e-4);
  });

  it("calls an error visible when it fails in nine runs of ten", () => {
    const [trials, expected] = [100_000, 200];
    const raised = (expected + visibleExcess(expected, 1e-5)) / trials;
    const failing = binomialChances(trials, raised).filter(
      (_, k) => k >= 1000 || scoreTail(k - expected, expected) < 1e-5,
    );
    expect(sum(failing)).toBeGreaterThan(0.89);
    expect(sum(failing)).toBeLessThan(0.92);
  });
});

describe("verdicts", () => {
  const test = (pValue, visible) => ({ term: "", file: 1, pValue, wanted: 0.2, visibleAt: () => visible });

  it("shares the family's level among the statistical tests alone", () => {
    expect(levelFor([test(1, 0), test(1, 0), { term: "", verdict: "pass" }])).toBe(0.0025);
  });

  it.each([
    ["pass", 0.5, 0.1],
    ["inconclusive", 0.5, 0.3],
    ["inconclusive", 0.5, Number.NaN],
    ["fail", 0.0001, 0.3],
    ["fail", Number.NaN, 0.1],
  ])("says %s at p = %f where an error of %f is visible", (verdict, pValue, visible) => {
    expect(judge(test(pValue, visible), 0.001).verdict).toBe(verdict);
  });
});

describe("logit regression", () => {
  // Admitted and rejected men and women in six departments at Berkeley: R's UCBAdmissions, with the figures of its glm.
  const BERKELEY = [
    [512, 313, 89, 19],
    [353, 207, 17, 8],
    [120, 205, 202, 391],
    [138, 279, 131, 244],
    [53, 138, 94, 299],
    [22, 351, 24, 317],
  ].map(([a, b, c, d]) => [
    [b, a],
    [d, c],
  ]);
  const cellOf = (regression, terms, counts) => {
    return { terms, counts, persons: sum(counts), probabilities: regression.probabilities(terms) };
  };

  it("gives the published estimates and standard errors for admissions at Berkeley", () => {
    const regression = new LogitRegression(zeros(7), new Array(7).fill(1), 2);
    BERKELEY.forEach((sexes, department) => {
      for (const [woman, counts] of sexes.entries()) {
        regression.add([0, ...(woman ? [1] : []), ...(department ? [1 + department] : [])], [0, 0], counts);
      }
    });
    const { estimates, standardErrors, isOneStep } = regression.finish().fit;
    expect([...estimates]).toEqual(near([0.58205, 0.09987, -0.0434, -1.2626, -1.29461, -1.73931, -3.30648], 4));
    expect([...standardErrors]).toEqual(near([0.06899, 0.08085, 0.10984, 0.10663, 0.10582, 0.12611, 0.16998], 4));
    expect(isOneStep).toBe(false);
  });

  it("gives the same effect of sex with the departments as strata, which absorb the constant", () => {
    const regression = new LogitRegression([3, -1], [1, 1], 2);
    for (const [men, women] of BERKELEY)
      regression.addStratum([cellOf(regression, [0], men), cellOf(regression, [0, 1], women)]);
    const { fit, atFile } = regression.finish();
    expect(fit.estimates[1]).toBeCloseTo(0.09987, 4);
    expect(fit.standardErrors[1]).toBeCloseTo(0.08085, 3);
    expect([0, 1].map((index) => atFile.information.isAbsorbed(index))).toEqual([true, false]);
  });

  it("has Mantel and Haenszel's score and variance where the coefficient is 0", () => {
    const regression = new LogitRegression([0], [1], 2);
    let [score, variance] = [0, 0];
    for (const [men, women] of BERKELEY) {
      regression.addStratum([cellOf(regression, [], men), cellOf(regression, [0], women)]);
      const [all, admitted] = [sum(men) + sum(women), men[1] + women[1]];
      score += women[1] - (sum(women) * admitted) / all;
      variance += (sum(men) * sum(women) * admitted * (all - admitted)) / (all * all * (all - 1));
    }
    const { atFile } = regression.finish();
    expect([atFile.score[0], atFile.information.at(0, 0)]).toEqual(near([score, variance], 6));
  });

  it("gives the log ratios of counts and Woolf's standard errors for a saturated multinomial logit", () => {
    const regression = new LogitRegression(zeros(4), [1, 1, 2, 2], 3);
    regression.add([0, 2], zeros(3), [300, 120, 80]);
    regression.add([0, 1, 2, 3], zeros(3), [140, 200, 90]);
    const { estimates, standardErrors } = regression.finish().fit;
    const ratios = [120 / 300, 200 / 140 / (120 / 300), 80 / 300, 90 / 140 / (80 / 300)];
    expect([...estimates]).toEqual(near(ratios.map(Math.log), 4));
    expect(standardErrors[3]).toBeCloseTo(Math.sqrt(1 / 300 + 1 / 80 + 1 / 140 + 1 / 90), 4);
  });

  it("agrees with statsmodels' MNLogit that has a dummy for each stratum", () => {
    const regression = new LogitRegression([0, 0], [1, 2], 3);
    const strata = [
      [30, 12, 8, 14, 20, 9],
      [11, 25, 4, 6, 31, 15],
      [40, 5, 21, 22, 9, 30],
    ];
    for (const counts of strata) {
      regression.addStratum([cellOf(regression, [], counts.slice(0, 3)), cellOf(regression, [0, 1], counts.slice(3))]);
    }
    const { estimates, standardErrors } = regression.finish().fit;
    expect([...estimates]).toEqual(near([0.97701, 1.13382], 2));
    expect([...standardErrors]).toEqual(near([0.30265, 0.29429], 2));
  });

  it("folds the strata away when they are many, and gives one Newton step from the file's value", () => {
    const regression = new LogitRegression([0], [1], 2);
    for (let stratum = 0; stratum < 10_001; stratum++) {
      regression.addStratum([cellOf(regression, [], [60, 40]), cellOf(regression, [0], [50, 50])]);
    }
    const { estimates, isOneStep } = regression.finish().fit;
    // Peto's estimate: observed less expected, over the hypergeometric variance.
    expect(estimates[0]).toBeCloseTo((50 - 45) / ((100 * 100 * 90 * 110) / (200 * 200 * 199)), 6);
    expect(isOneStep).toBe(true);
  });

  it("predicts the mean that a fitted shift gives the score, which is found here by listing every outcome", () => {
    const [sizes, chances] = [
      [60, 8],
      [0.05, 0.5],
    ];
    const sums = new LogitSums([1], 2);
    let [score, bias] = [0, 0];
    binomialChances(sizes[0], chances[0]).forEach((first, few) => {
      binomialChances(sizes[1], chances[1]).forEach((second, many) => {
        sums.score[0] = sums.bias[0] = 0;
        sums.addStratum(
          [few, many].map((events, group) => ({
            terms: group ? [0] : [],
            persons: sizes[group],
            counts: [sizes[group] - events, events],
            probabilities: [1 - chances[group], chances[group]],
          })),
        );
        score += first * second * sums.score[0];
        bias += first * second * sums.bias[0];
      });
    });
    expect(score).toBeGreaterThan(0.05);
    expect(bias / score).toBeCloseTo(1, 1);
  });

  it("finds the odds factor that meets a total", () => {
    // Odds of 1/4 and 1, times 4, are 1 and 4.
    const cells = [0.2, 0.5].map((chance) => ({ persons: 10, probabilities: [1 - chance, chance] }));
    const [no, yes] = oddsFactors(cells, [7, 13]);
    expect(yes / no).toBeCloseTo(4, 6);
  });
});

describe("least squares", () => {
  // The weights of plants in three groups: R's PlantGrowth, with the figures of its lm.
  const PLANTS = [
    [4.17, 5.58, 5.18, 6.11, 4.5, 4.61, 5.17, 4.53, 5.33, 5.14],
    [4.81, 4.17, 4.41, 3.59, 5.87, 3.83, 6.03, 4.89, 4.32, 4.69],
    [6.31, 5.12, 5.54, 5.5, 5.37, 5.29, 4.92, 6.15, 5.8, 5.26],
  ];
  const cellOf = (terms, residual) => ({ terms, persons: 1, sum: residual, sumOfSquares: residual * residual });

  function fitOf(regression) {
    const { covariance, variance, degreesOfFreedom } = regression.finish();
    return {
      degreesOfFreedom,
      estimates: covariance.map((row) => dot(row, regression.score)),
      usual: covariance.map((row, index) => Math.sqrt(variance * row[index])),
      robust: covariance.map((row) => Math.sqrt(regression.robustVariance(row))),
    };
  }

  function byGroup(predictions) {
    const regression = new LeastSquares(3);
    for (const [group, weights] of PLANTS.entries()) {
      for (const weight of weights) regression.add(cellOf(group ? [0, group] : [0], weight - predictions[group]));
    }
    return fitOf(regression);
  }

  it("gives the published estimates and standard errors for the growth of plants", () => {
    expect(byGroup([0, 0, 0])).toMatchObject({
      degreesOfFreedom: 27,
      estimates: near([5.032, -0.371, 0.494], 6),
      usual: near([0.1971, 0.2788, 0.2788], 4),
    });
  });

  it("gives statsmodels' HC0 standard errors where the file holds the estimates", () => {
    expect(byGroup([5.032, 4.661, 5.526]).robust).toEqual(near([0.17492741, 0.29545304, 0.21960874], 6));
  });

  it("agrees with statsmodels' OLS that has a dummy for each stratum", () => {
    const regression = new LeastSquares(1);
    const effect = -0.13621212;
    PLANTS.forEach((weights, group) => {
      const cellAt = (weight, place) => ((group * 10 + place) % 3 ? cellOf([], weight) : cellOf([0], weight - effect));
      regression.addStratum(weights.map(cellAt));
    });
    expect(fitOf(regression)).toEqual({
      degreesOfFreedom: 26,
      estimates: near([0], 6),
      usual: near([0.24582333], 6),
      robust: near([0.21769546], 6),
    });
  });
});
