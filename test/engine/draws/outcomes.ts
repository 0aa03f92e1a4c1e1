import fc from "fast-check";
import { worstShare } from "../random/evidence.js";
import { range, sum, TRIALS } from "./trials.js";

export const normalised = (weights) => weights.map((weight) => weight / sum(weights));

/** Probabilities of `width` outcomes, often with zeros, ties and one outcome that has nearly all. */
export const rowOf = (width) =>
  fc
    .array(fc.oneof({ arbitrary: fc.nat(9), weight: 6 }, fc.constantFrom(0, 0, 1, 1000)), {
      minLength: width,
      maxLength: width,
    })
    .filter((weights) => sum(weights) > 0)
    .map(normalised);

/** Evidence that a person's outcomes do not follow their row. An outcome outside the row counts as infinite. */
export function outcomeBiasEvidence(trial, rows) {
  const width = rows[0].length;
  const hits = new Int32Array(rows.length * width);
  for (let number = 0; number < TRIALS; number++) {
    const outcomes = trial(number);
    for (let person = 0; person < rows.length; person++) {
      if (!(outcomes[person] >= 0 && outcomes[person] < width)) return Number.POSITIVE_INFINITY;
      hits[person * width + outcomes[person]]++;
    }
  }
  return worstShare(hits, TRIALS, (cell) => rows[Math.floor(cell / width)][cell % width]);
}

/** For each outcome, how far its count is from its expectation. */
export const misses = (outcomes, rows, width) =>
  range(width).map((outcome) =>
    Math.abs(outcomes.filter((drawn) => drawn === outcome).length - sum(rows.map((row) => row[outcome]))),
  );
