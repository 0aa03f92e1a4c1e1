import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { EVENT_ALIGNMENTS } from "../../../src/engine/alignment/index.js";
import {
  adjusted,
  aligned,
  check,
  extreme,
  FREE,
  furthest,
  LIMITS,
  ordinary,
  repeated,
  searched,
  share,
  sum,
} from "./support.js";

const { logistic, relative } = EVENT_ALIGNMENTS;
const logit = (p) => Math.log(p / (1 - p));

/** Probabilities, and a target from the fewest to the most events that they allow. */
const feasible = (probability) =>
  fc.tuple(fc.array(probability, { maxLength: 60, size: "max" }), share, fc.boolean()).map(([rows, part, whole]) => {
    const fewest = rows.filter((p) => p === 1).length;
    const target = fewest + part * rows.filter((p) => p > 0 && p < 1).length;
    return { rows, target: whole ? Math.round(target) : target };
  });

/** Death probabilities that rise steeply with age. */
const lifeTable = Array.from({ length: 5000 }, (_, person) => 1 / (1 + Math.exp(10 - person / 550)));

describe.each(Object.entries(EVENT_ALIGNMENTS))("%s alignment of an event", (_, method) => {
  it("meets any feasible target, and reports the true sums", () => {
    check(feasible(extreme), ({ rows, target }) => {
      const result = aligned(method, rows, [target]);
      expect(result.met).toBe(true);
      expect(furthest(result.totals, [target])).toBeLessThanOrEqual(LIMITS.tolerance);
      expect(result.before[0]).toBeCloseTo(sum(rows), 10);
      expect(result.after[0]).toBeCloseTo(result.totals[0], 10);
      expect(result.iterations).toBeLessThan(50);
    });
  });

  it("keeps 0 and 1, and keeps the rest in [0, 1], whatever the target", () => {
    check(fc.tuple(fc.array(extreme), fc.oneof(fc.double(), fc.nat(10))), ([rows, target]) => {
      const { values } = aligned(method, rows, [target]);
      expect(values.every((p) => p >= 0 && p <= 1)).toBe(true);
      expect(values.filter((_, person) => rows[person] % 1 === 0).map(Math.abs)).toEqual(
        rows.filter((p) => p % 1 === 0),
      );
    });
  });

  it("gives the same for split batches as for one", () => {
    check(fc.tuple(feasible(ordinary), fc.nat(60)), ([{ rows, target }, cut]) => {
      const split = searched(method, [rows.slice(0, cut), [], rows.slice(cut)], [target]);
      const whole = aligned(method, rows, [target]);
      expect(furthest(adjusted(method, rows, [...split.shifts]), whole.values)).toBeLessThan(1e-9);
    });
  });

  it.each([
    ["none", 0, -Infinity, [0, 0, 0, 1]],
    ["a negative number", -3, -Infinity, [0, 0, 0, 1]],
    ["everyone", 4, Infinity, [0, 1, 1, 1]],
    ["more than everyone", 9, Infinity, [0, 1, 1, 1]],
    ["infinity", Infinity, Infinity, [0, 1, 1, 1]],
  ])("comes as close as it can to a target of %s, in one pass", (_, target, shift, values) => {
    const rows = [0, 1e-300, 0.4, 1];
    expect(aligned(method, rows, [target])).toMatchObject({
      values,
      shifts: [shift],
      after: [sum(values)],
      met: false,
    });
    expect(searched(method, [rows], [target]).visited).toHaveLength(1);
  });

  it("meets targets of none and of everyone exactly, when nobody is certain", () => {
    const rows = [5e-324, 0.5, 1 - 2 ** -53];
    expect(aligned(method, rows, [0])).toMatchObject({ values: [0, 0, 0], met: true });
    expect(aligned(method, rows, [3])).toMatchObject({ values: [1, 1, 1], met: true });
  });

  it("reports the whole target of an empty group as unmet", () => {
    expect(aligned(method, [], [2])).toMatchObject({ after: [0], met: false, iterations: 0 });
    expect(aligned(method, [], [0])).toMatchObject({ after: [0], met: true, shifts: [0] });
    expect(searched(method, [], [2]).met).toBe(false);
  });

  it("lifts probabilities of 1e-300 to a half", () => {
    expect(furthest(aligned(method, repeated(4, 1e-300), [2]).values, repeated(4, 0.5))).toBeLessThan(1e-6);
  });

  it("changes nothing, in one pass, when on target or free", () => {
    for (const target of [sum(lifeTable), FREE]) {
      expect(searched(method, [lifeTable], [target]).visited).toEqual([[0]]);
      expect(aligned(method, lifeTable, [target])).toMatchObject({ values: lifeTable, met: true });
    }
  });

  it("meets a tolerance of zero as closely as rounding allows, for a million equal probabilities", () => {
    const result = searched(method, [new Float64Array(1e6).fill(0.1)], [123456.7], { ...LIMITS, tolerance: 0 });
    expect(result.met).toBe(true);
    expect(result.visited.length).toBeLessThanOrEqual(2);
    expect(Math.abs(1e6 * adjusted(method, [0.1], [...result.shifts])[0] - 123456.7)).toBeLessThan(2e-7);
  });

  it("stops at the iteration limit, and says that the target is unmet", () => {
    const result = aligned(method, lifeTable, [4000], { ...LIMITS, maxIterations: 1 });
    expect(result).toMatchObject({ met: false, iterations: 1 });
    expect(result.after[0]).toBeGreaterThan(result.before[0]);
    expect(result.after[0]).toBeCloseTo(result.totals[0], 8);
  });

  it("refuses bad input by its cause", () => {
    expect(() => aligned(method, [0.5, Number.NaN], [1])).toThrow("probability NaN at position 1");
    expect(() => adjusted(method, [1.5], [1])).toThrow("probability 1.5 at position 0");
    expect(() => adjusted(method, [0.5], [Number.NaN])).toThrow("shift of NaN");
    expect(() => adjusted(method, [0.5, 0.5], [1, 1])).toThrow("width 1");
    expect(() => aligned(method, [0.5, 0.5], [1, 1])).toThrow("one target");
    expect(() => aligned(method, [0.5], [1], { ...LIMITS, tolerance: -1 })).toThrow("tolerance");
    expect(() => aligned(method, [0.5], [1], { ...LIMITS, maxIterations: 0.5 })).toThrow("iteration limit");
  });
});

describe("logistic alignment of an event", () => {
  it("adjusts to p(1 + r) / (1 + pr), with r = e^δ − 1", () => {
    check(fc.tuple(ordinary, share), ([p, part]) => {
      const r = Math.expm1(10 * part - 5);
      expect(adjusted(logistic, [p], [10 * part - 5])[0]).toBeCloseTo((p * (1 + r)) / (1 + p * r), 13);
    });
  });

  it("keeps the odds ratios between persons", () => {
    check(fc.tuple(fc.array(ordinary, { minLength: 2 }), ordinary), ([rows, part]) => {
      const { values, shifts } = aligned(logistic, rows, [part * rows.length]);
      const changes = values.map((p, person) => logit(p) - logit(rows[person]));
      expect(furthest(changes, repeated(rows.length, shifts[0]))).toBeLessThan(1e-7);
    });
  });

  it("shifts equal probabilities by the difference in log odds, in one step", () => {
    const result = aligned(logistic, repeated(100, 0.2), [50]);
    expect(result.shifts[0]).toBeCloseTo(Math.log(4), 12);
    expect(result.iterations).toBe(1);
  });

  it("brings two persons to one event by the shift that centres their log odds", () => {
    expect(aligned(logistic, [0.01, 0.6], [1]).shifts[0]).toBeCloseTo(-(logit(0.01) + logit(0.6)) / 2, 5);
  });

  it("limits the first step to 3", () => {
    expect(searched(logistic, [repeated(10, 0.001)], [5]).visited[1]).toEqual([3]);
  });

  it("needs three passes for an ordinary change", () => {
    for (const factor of [0.8, 0.98, 1.1]) {
      expect(searched(logistic, [lifeTable], [factor * sum(lifeTable)]).visited.length).toBeLessThanOrEqual(3);
    }
  });
});

describe("relative alignment of an event", () => {
  it("multiplies by the target over the sum, in one pass", () => {
    expect(furthest(aligned(relative, [0.1, 0.3], [0.6]).values, [0.15, 0.45])).toBeLessThan(1e-15);
    expect(searched(relative, [[0.1, 0.3]], [0.6]).visited).toHaveLength(1);
  });

  it("gives the others what the cap takes away", () => {
    const result = aligned(relative, [0.1, 0.2, 0.8], [1.9]);
    expect(furthest(result.values, [0.3, 0.6, 1])).toBeLessThan(1e-15);
    expect(result.shifts[0]).toBeCloseTo(Math.log(3), 14);
  });

  it("scales everyone below the cap by the one factor that it reports", () => {
    check(feasible(ordinary), ({ rows, target }) => {
      const { values, shifts } = aligned(relative, rows, [target]);
      expect(
        furthest(
          values,
          rows.map((p) => Math.min(1, p * Math.exp(shifts[0]))),
        ),
      ).toBeLessThan(1e-14);
    });
  });
});
