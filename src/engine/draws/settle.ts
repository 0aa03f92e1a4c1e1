import { Stream } from "../random/stream.js";
import { outcomeAt } from "./outcome-at.js";
import { emptyForest } from "./outcome-forest.js";
import type { Key, Undecided } from "./types.js";
import { NO_OUTCOME } from "./undecided.js";

/**
 * The serial end of a multinomial or homogeneous draw: for each batch, the outcomes of its undecided persons, in the
 * order of their `positions`. Each keeps their own probabilities, and every outcome's total is within one of their sum.
 */
export function settleUndecided(key: Key, undecided: readonly Undecided[], width: number): Int32Array[] {
  const stream = new Stream(key);
  const forest = emptyForest(width);
  const outcomes = new Int32Array(undecided.reduce((sum, { positions }) => sum + positions.length, 0));
  let person = 0;
  for (const { positions, probabilities } of undecided) {
    for (let row = 0; row < positions.length; row++) forest.add(person++, probabilities, row * width, stream, outcomes);
  }
  roundForest(forest.undecided(), width, stream, outcomes);

  let end = 0;
  return undecided.map(({ positions }) => {
    end += positions.length;
    return outcomes.slice(end - positions.length, end);
  });
}

/**
 * Decides the last persons, whose edges form no cycle. Each outcome has a running sum (Manual 4.3) over its persons.
 * The trees are walked outwards, so that a person meets only one sum that is under way. If that does not claim them,
 * they take one of their other outcomes, and those outcomes' sums start from a value that agrees with the result.
 */
function roundForest(last: Undecided, width: number, stream: Stream, outcomes: Int32Array): void {
  const { positions, probabilities } = last;
  const reached = new Set<number>();

  const walk = (outcome: number, start: number): void => {
    reached.add(outcome);
    let sum = start;
    for (let row = 0; row < positions.length; row++) {
      const offset = row * width;
      const own = probabilities[offset + outcome];
      if (own === 0 || outcomes[positions[row]] !== NO_OUTCOME) continue;
      const others = probabilities.slice(offset, offset + width).fill(0, outcome, outcome + 1);
      const rest = others.reduce((total, probability) => total + probability, 0);
      sum += own;
      const claimed = sum >= 1 || rest === 0;
      if (claimed) sum -= 1;
      const result = claimed ? outcome : outcomeAt(stream.uniform() * rest, others, 0, width);
      outcomes[positions[row]] = result;
      others.forEach((probability, other) => {
        if (probability === 0) return;
        const point = stream.uniform();
        walk(other, other === result ? point * probability : probability + point * (1 - probability));
      });
    }
  };

  for (let outcome = 0; outcome < width; outcome++) {
    if (!reached.has(outcome)) walk(outcome, stream.uniform());
  }
}
