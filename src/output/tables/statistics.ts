/** Figures of a distribution, from its values in rising order. They go by rank, so equal values are no trouble. */

export const DECILES = 10;

/** The least value that the share does not exceed, or the mean of two where the share falls just between them. */
export function percentile(sorted: Float64Array, percent: number): number {
  const rank = Number(((sorted.length * percent) / 100).toPrecision(14));
  const below = Math.max(0, Math.ceil(rank) - 1);
  return (sorted[below] + sorted[Math.min(sorted.length - 1, Math.floor(rank))]) / 2;
}

/** The mean of each tenth. A person at the border between two is shared between them. */
export function decileMeans(sorted: Float64Array): number[] {
  const persons = sorted.length;
  return Array.from({ length: DECILES }, (_, decile) => {
    // Counted in tenths of a person, the borders are whole.
    const [from, to] = [decile * persons, (decile + 1) * persons];
    let sum = 0;
    for (let person = Math.floor(from / DECILES); person * DECILES < to; person++)
      sum += sorted[person] * (Math.min(to, (person + 1) * DECILES) - Math.max(from, person * DECILES));
    return sum / persons;
  });
}

export function meanAndGini(sorted: Float64Array): [mean: number, gini: number] {
  const persons = sorted.length;
  let sum = 0;
  let weighted = 0;
  for (let rank = 0; rank < persons; rank++) {
    sum += sorted[rank];
    weighted += (2 * rank + 1 - persons) * sorted[rank];
  }
  return [sum / persons, sum > 0 ? weighted / (persons * sum) : Number.NaN];
}

export function merge(one: Float64Array, other: Float64Array, both: Float64Array): void {
  let first = 0;
  let second = 0;
  while (first < one.length && second < other.length) {
    // Which is less cannot be foreseen, so both are written and the place of the greater is written again.
    const isFirst = +(one[first] <= other[second]);
    both[first + second + 1 - isFirst] = one[first];
    both[first + second + isFirst] = other[second];
    first += isFirst;
    second += 1 - isFirst;
  }
  both.set(first < one.length ? one.subarray(first) : other.subarray(second), first + second);
}

/** Merges neighbours until one list is left in `out`. `spare` is as long, and is written over. */
export function mergeAll(lists: readonly Float64Array[], out: Float64Array, spare: Float64Array): void {
  if (lists.length <= 1) {
    out.set(lists[0] ?? []);
    return;
  }
  const half = lists.length >> 1;
  const split = lists.slice(0, half).reduce((sum, list) => sum + list.length, 0);
  mergeAll(lists.slice(0, half), spare.subarray(0, split), out.subarray(0, split));
  mergeAll(lists.slice(half), spare.subarray(split), out.subarray(split));
  merge(spare.subarray(0, split), spare.subarray(split), out);
}
