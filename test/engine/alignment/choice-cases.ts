import fc from "fast-check";
import { FREE, normalised, ordinary, share, sum } from "./support.js";

const several = (arbitrary, length) => fc.array(arbitrary, { minLength: length, maxLength: length });
const distribution = (weight, width) =>
  several(weight, width)
    .filter((row) => sum(row) > 0)
    .map(normalised);
const group = (person) => fc.array(person, { minLength: 1, maxLength: 20 });
const mostlyFalse = fc.constantFrom(false, false, false, true);
const withFree = (targets, free) => targets.map((target, outcome) => (free[outcome] ? FREE : target));

/** Rows, and targets that are feasible because they are the sums of other rows with no new outcomes. */
export const feasibleChoice = (weight) =>
  fc.integer({ min: 2, max: 6 }).chain((width) =>
    fc
      .tuple(group(fc.tuple(distribution(weight, width), several(ordinary, width))), several(mostlyFalse, width))
      .map(([persons, free]) => {
        const others = persons.map(([row, weights]) =>
          normalised(row.map((p, outcome) => (p > 0 ? weights[outcome] : 0))),
        );
        const targets = free.map((_, outcome) => sum(others.map((row) => row[outcome])));
        return { rows: persons.map(([row]) => row), targets: withFree(targets, free) };
      }),
  );

/** Rows, and targets from below none to beyond everyone. */
export const anyChoice = (weight) =>
  fc.integer({ min: 2, max: 5 }).chain((width) =>
    fc
      .tuple(
        group(distribution(weight, width)),
        several(
          fc.oneof(
            share,
            share.map((part) => part / 3),
            fc.constantFrom(-1, 0, 1, 2),
          ),
          width,
        ),
        several(mostlyFalse, width),
      )
      .map(([rows, parts, free]) => ({
        rows,
        targets: withFree(
          parts.map((part) => part * rows.length),
          free,
        ),
      })),
  );

export const distance = (totals, targets) =>
  sum(targets.map((target, outcome) => (Number.isNaN(target) ? 0 : Math.abs(target - totals[outcome]))));

/**
 * The least `distance` that any probabilities with these zeros can have, by brute force on the dual of that linear
 * programme: the best over all signs s of Σj s_j·target_j − Σi (the highest s among person i's possible outcomes).
 */
export function leastDistance(rows, targets, signs = []) {
  if (signs.length < targets.length) {
    const options = Number.isNaN(targets[signs.length]) ? [0] : [-1, 0, 1];
    return Math.max(...options.map((sign) => leastDistance(rows, targets, [...signs, sign])));
  }
  const asked = sum(signs.map((sign, outcome) => (sign === 0 ? 0 : sign * targets[outcome])));
  return asked - sum(rows.map((row) => Math.max(...signs.filter((_, outcome) => row[outcome] > 0))));
}
