/** Classes widen with the square root of income: 0.03 basic amounts wide at one, and 0.08 at six. */
const CLASSES_A_ROOT = 64;
const CLASSES = 8 * CLASSES_A_ROOT + 1;

/** Incomes in narrow classes, which threads can count apart and which need no sort. The last class is open. */
export interface Distribution {
  readonly persons: Float64Array;
  readonly sums: Float64Array;
}

export function emptyDistribution(): Distribution {
  return { persons: new Float64Array(CLASSES), sums: new Float64Array(CLASSES) };
}

export function classOf(basicAmounts: number): number {
  return Math.min(CLASSES - 1, Math.floor(Math.sqrt(basicAmounts) * CLASSES_A_ROOT));
}

export function addDistribution(to: Distribution, from: Distribution): void {
  for (let index = 0; index < CLASSES; index++) {
    to.persons[index] += from.persons[index];
    to.sums[index] += from.sums[index];
  }
}

const sum = (values: Float64Array): number => values.reduce((one, other) => one + other, 0);

/** One less twice the area under the Lorenz curve. */
export function gini({ persons, sums }: Distribution): number {
  let [below, area] = [0, 0];
  for (let index = 0; index < CLASSES; index++) {
    area += persons[index] * (2 * below + sums[index]);
    below += sums[index];
  }
  return 1 - area / (sum(persons) * below);
}

/** The mean income in the class of the person who has this share of everyone below. */
export function quantile({ persons, sums }: Distribution, share: number): number {
  let left = share * sum(persons);
  const index = persons.findIndex((count) => {
    left -= count;
    return left < 0;
  });
  return sums[index] / persons[index];
}
