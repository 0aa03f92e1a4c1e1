import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { CHOICE_ALIGNMENTS, EVENT_ALIGNMENTS } from "../../../src/engine/alignment/index.js";
import { feasibleChoice } from "./choice-cases.js";
import {
  adjusted,
  aligned,
  check,
  extreme,
  FREE,
  furthest,
  LIMITS,
  normalised,
  ordinary,
  repeated,
  searched,
  sum,
} from "./support.js";

const { logistic, iterative } = CHOICE_ALIGNMENTS;
const TIGHT = { tolerance: 1e-10, maxIterations: 100 };
const withZeros = fc.oneof(ordinary, fc.constant(0));

const varied = (persons, width) =>
  Array.from({ length: persons }, (_, person) =>
    normalised(Array.from({ length: width }, (_, outcome) => Math.exp(Math.sin(person * (outcome + 1)) - outcome / 4))),
  );
const totalsOf = (rows) => rows[0].map((_, outcome) => sum(rows.map((row) => row[outcome])));

describe.each(Object.entries(CHOICE_ALIGNMENTS))("%s alignment of a choice", (_, method) => {
  it.each([
    ["ordinary", ordinary],
    ["often zero", withZeros],
    ["extreme", extreme],
  ])("meets any feasible targets when the probabilities are %s", (_, weight) => {
    check(
      feasibleChoice(weight),
      ({ rows, targets }) => {
        const result = aligned(method, rows, targets);
        expect(result.met).toBe(true);
        expect(furthest(result.totals, targets)).toBeLessThanOrEqual(LIMITS.tolerance);
        expect(furthest(result.before, totalsOf(rows))).toBeLessThan(1e-12);
        expect(furthest(result.after, result.totals)).toBeLessThan(1e-12);
      },
      200,
    );
  });

  it("keeps the odds ratios between persons, and leaves free outcomes unshifted", () => {
    check(
      feasibleChoice(ordinary),
      ({ rows, targets }) => {
        const { values, shifts } = aligned(method, rows, targets);
        const expected = rows.flatMap((row) => normalised(row.map((p, outcome) => p * Math.exp(shifts[outcome]))));
        expect(furthest(values, expected)).toBeLessThan(1e-14);
        expect(shifts.filter((shift, outcome) => Number.isNaN(targets[outcome]) && shift !== 0)).toEqual([]);
      },
      100,
    );
  });

  it("gives the same for split batches as for one", () => {
    check(
      fc.tuple(feasibleChoice(withZeros), fc.nat(10)),
      ([{ rows, targets }, cut]) => {
        const split = searched(method, [rows.slice(0, cut), [], rows.slice(cut)], targets, TIGHT);
        const whole = aligned(method, rows, targets, TIGHT);
        expect(furthest(adjusted(method, rows, [...split.shifts]), whole.values)).toBeLessThan(1e-9);
      },
      100,
    );
  });

  it("equals the alignment of an event when there are two outcomes", () => {
    check(
      fc.tuple(fc.array(ordinary, { minLength: 1 }), ordinary),
      ([events, part]) => {
        const target = part * events.length;
        const choice = aligned(
          method,
          events.map((p) => [p, 1 - p]),
          [target, FREE],
          TIGHT,
        );
        expect(choice.shifts[0]).toBeCloseTo(aligned(EVENT_ALIGNMENTS.logistic, events, [target], TIGHT).shifts[0], 6);
      },
      100,
    );
  });

  it("gives equal persons the targets' shares in one step, with free outcomes in their old proportion", () => {
    const result = aligned(method, repeated(100, [0.1, 0.3, 0.2, 0.4]), [25, 15, FREE, FREE]);
    expect(furthest(result.values, repeated(100, [0.25, 0.15, 0.2, 0.4]).flat())).toBeLessThan(1e-8);
    expect(furthest(result.shifts, [Math.log(2.5), Math.log(0.5), 0, 0])).toBeLessThan(1e-7);
    expect(result.iterations).toBe(1);
  });

  it("takes one pass when on target or wholly free", () => {
    const rows = varied(3000, 4);
    expect(searched(method, [rows], totalsOf(rows)).visited).toHaveLength(1);
    expect(searched(method, [rows], repeated(4, FREE)).visited).toHaveLength(1);
  });

  it("meets the targets of thirty outcomes", () => {
    const targets = repeated(30, 10);
    expect(furthest(aligned(method, varied(300, 30), targets).totals, targets)).toBeLessThanOrEqual(LIMITS.tolerance);
  });

  it("meets a tolerance of zero as closely as rounding allows", () => {
    check(
      feasibleChoice(ordinary),
      ({ rows, targets }) => {
        const result = aligned(method, rows, targets, { ...LIMITS, tolerance: 0 });
        expect(result.met).toBe(true);
        expect(furthest(result.totals, targets)).toBeLessThanOrEqual(2e-13 * rows.length);
      },
      100,
    );
  });

  it("stops at the iteration limit, and says that the targets are unmet", () => {
    const result = aligned(method, varied(100, 3), [5, 5, 90], { ...LIMITS, maxIterations: 1 });
    expect(result).toMatchObject({ met: false, iterations: 1 });
    expect(furthest(result.after, result.totals)).toBeLessThan(1e-12);
  });

  it("adjusts by infinite shifts, among the outcomes that each person can have", () => {
    const rows = [
      [0.5, 0.5, 0],
      [1, 0, 0],
      [0.5, 0.125, 0.375],
      [1, 5e-324, 0],
    ];
    expect(adjusted(method, rows, [-Infinity, 0, 0])).toEqual([0, 1, 0, 1, 0, 0, 0, 0.25, 0.75, 0, 1, 0]);
    expect(adjusted(method, rows, [0, Infinity, Infinity])).toEqual([0, 1, 0, 1, 0, 0, 0, 0.25, 0.75, 0, 1, 0]);
    expect(adjusted(method, rows, repeated(3, -Infinity))).toEqual(rows.flat());
  });

  it("refuses bad input by its cause", () => {
    expect(() =>
      aligned(
        method,
        [
          [0.5, 0.5],
          [0.5, 0.4],
        ],
        [1, 1],
      ),
    ).toThrow("0.5, 0.4 at position 1");
    expect(() => aligned(method, [[0, 0]], [1, 0])).toThrow("sum to 1");
    expect(() => adjusted(method, [[1.5, -0.5]], [1, 0])).toThrow("in [0, 1]");
    expect(() => adjusted(method, [[Number.NaN, 1]], [1, 0])).toThrow("NaN, 1 at position 0");
    expect(() => adjusted(method, [[0.5, 0.5]], [Number.NaN, 0])).toThrow("shift of NaN");
    expect(() => adjusted(method, [[0.5, 0.25, 0.25]], [0, 0])).toThrow("whole rows");
    expect(() => aligned(method, [[1]], [1])).toThrow("two or more outcomes");
  });
});

describe("the two methods for a choice", () => {
  it("agree on every person's probabilities", () => {
    check(
      feasibleChoice(withZeros),
      ({ rows, targets }) => {
        const [first, second] = [logistic, iterative].map((method) => aligned(method, rows, targets, TIGHT).values);
        expect(furthest(first, second)).toBeLessThan(1e-9);
      },
      200,
    );
  });

  it("iterative begins with the factors of Manual 4.9.8", () => {
    const rows = varied(100, 3);
    const [first, second, free] = totalsOf(rows);
    const alpha = free / (100 - 30 - 40);
    const factors = searched(iterative, [rows], [30, 40, FREE]).visited[1].map(Math.exp);
    expect(furthest(factors, [(alpha * 30) / first, (alpha * 40) / second, 1])).toBeLessThan(1e-13);
  });

  it("logistic limits its first step to 3", () => {
    expect(searched(logistic, [repeated(10, [0.001, 0.999])], [5, FREE]).visited[1]).toEqual([3, 0]);
  });

  it("logistic needs four passes for an ordinary change", () => {
    const rows = varied(3000, 4);
    const targets = totalsOf(rows).map((total, outcome) => total * [1.1, 0.9, 1.05, FREE][outcome]);
    expect(searched(logistic, [rows], targets).visited.length).toBeLessThanOrEqual(4);
  });
});
