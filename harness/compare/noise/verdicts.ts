import type { Pair } from "../replay/align.js";
import type { Criteria } from "../tables/criteria.js";
import { criticalValue, type PairedTest, pairedTest } from "./paired-test.js";
import { type CellSample, type ColumnSample, columnSamples, type Runs } from "./samples.js";

/** The most that the chance may be of calling any column systematic when none is. */
export const FALSE_ALARM_RATE = 0.05;

export interface Evidence extends PairedTest {
  /** The keys of the rows that were summed; none for the whole column. */
  readonly rows: Readonly<Record<string, string>>;
  /** Corrected for all the tests of the comparison. */
  readonly correctedP: number;
  /** The least mean difference in these rows that would have been called systematic. */
  readonly leastSeen: number;
}

export interface Verdict {
  readonly table: string;
  readonly column: string;
  /** `noise` means that nothing systematic was shown. A column whose cells are not all numbers is `untested`. */
  readonly verdict: "systematic" | "noise" | "untested";
  /** For `systematic`, the strongest test. For `noise`, that of the column's sum; unset if no seed gave a difference. */
  readonly evidence?: Evidence;
}

const differencesOf = ({ values: [a, b] }: CellSample): number[] => a.map((value, seed) => b[seed] - value);

/** The smallest step by which a cell moves from seed to seed, on the coarser side; 0 if seeds change nothing. */
function grainOf(cells: readonly CellSample[]): number {
  const grains = [0, 1].map((side) => {
    let grain = Number.POSITIVE_INFINITY;
    for (const { values } of cells) {
      const sorted = values[side].toSorted((one, other) => one - other);
      for (let index = 1; index < sorted.length; index++) {
        if (sorted[index] > sorted[index - 1]) grain = Math.min(grain, sorted[index] - sorted[index - 1]);
      }
    }
    return Number.isFinite(grain) ? grain : 0;
  });
  return Math.max(...grains);
}

/** Sums over the whole column find a wide and slight shift, sums by one key a local one, and single cells the rest. */
function groupings(keys: readonly string[]): (readonly string[])[] {
  return [[], ...keys.map((key) => [key]), ...(keys.length > 1 ? [keys] : [])];
}

/** The column's share of the false alarms is split evenly among its groupings, and then among each one's sums. */
function testsOf(
  { keys, cells }: ColumnSample,
  columns: number,
): { rows: Evidence["rows"]; test: PairedTest; weight: number }[] {
  const grain = grainOf(cells);
  const differing = cells.filter((cell) => differencesOf(cell).some((difference) => difference !== 0));
  const ways = groupings(keys);
  return ways.flatMap((by) => {
    const sums = new Map<string, number[]>();
    for (const cell of differing) {
      const group = JSON.stringify(by.map((name) => [name, cell.key[keys.indexOf(name)]]));
      const sum = sums.get(group);
      sums.set(
        group,
        differencesOf(cell).map((difference, seed) => difference + (sum?.[seed] ?? 0)),
      );
    }
    const weight = columns * ways.length * sums.size;
    return [...sums].map(([group, sum]) => ({
      rows: Object.fromEntries(JSON.parse(group)),
      test: pairedTest(sum, grain),
      weight,
    }));
  });
}

/**
 * Whether each column differs by more than noise, from runs of both sides on the same seeds. The correction is a
 * weighted Bonferroni one, which holds however the tests depend on one another.
 */
export function verdicts(runs: Pair<Runs>, criteria: Criteria = {}): Verdict[] {
  const samples = columnSamples(runs, criteria);
  const isNumeric = ({ cells }: ColumnSample): boolean =>
    cells.every(({ values }) => values.flat().every(Number.isFinite));
  const differs = ({ cells }: ColumnSample): boolean => cells.some((cell) => differencesOf(cell).some(Boolean));
  const tested = samples.filter((sample) => isNumeric(sample) && differs(sample));
  return samples.map((sample) => {
    const { table, column } = sample;
    if (!tested.includes(sample)) return { table, column, verdict: isNumeric(sample) ? "noise" : "untested" };
    const tests = testsOf(sample, tested.length);
    const strongest = tests.reduce((best, next) =>
      next.test.p * next.weight < best.test.p * best.weight ? next : best,
    );
    const systematic = strongest.test.p * strongest.weight < FALSE_ALARM_RATE;
    const { rows, test, weight } = systematic ? strongest : tests[0];
    const leastSeen = criticalValue(FALSE_ALARM_RATE / weight, runs[0].length) * test.standardError;
    const evidence = { rows, ...test, correctedP: Math.min(1, test.p * weight), leastSeen };
    return { table, column, verdict: systematic ? "systematic" : "noise", evidence };
  });
}
