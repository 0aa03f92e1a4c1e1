import { log } from "../../maths/index.js";
import { sumInBlocks } from "../sums.js";
import type { Aligned, AlignmentMethod } from "../types.js";
import { type EventSteps, searchEvent } from "./search.js";
import { halfFactor, settled } from "./shift.js";

function sumBlock(probabilities: Float64Array, start: number, end: number, half: number): Float64Array {
  let certain = 0;
  let uncertain = 0;
  let capped = 0;
  let scalable = 0;
  let aboveHalf = 0;
  for (let person = start; person < end; person++) {
    const probability = probabilities[person];
    if (probability > 0 && probability < 1) {
      const scaled = probability * half * half;
      uncertain++;
      if (scaled >= 1) capped++;
      else scalable += scaled;
      if (scaled > 0.5) aboveHalf++;
    } else certain += settled(probability, person);
  }
  return Float64Array.of(certain, uncertain, capped + scalable, capped, scalable, aboveHalf);
}

const steps: EventSteps = {
  sumCount: 6,
  // The cap can only make a step fall short, so none needs a limit.
  firstLimit: Infinity,
  step: ([, , , capped, scalable]: Float64Array, wanted: number): number => log(wanted - capped) - log(scalable),
  /** The sum is proportional to the factor as long as nobody reaches or leaves the cap. */
  isExact: ([, , , capped, , aboveHalf]: Float64Array, step: number): boolean =>
    step <= 0 ? capped === 0 : step <= Math.LN2 && aboveHalf === 0,
};

/**
 * Multiplies every probability by e^δ and caps it at 1 (Manual 4.9, the simple methods). A probability of 1 is a rule
 * rather than an estimate, so it stays, as it does under the logistic method.
 */
export const relativeEvent: AlignmentMethod = {
  measure(probabilities, width, shifts): Float64Array {
    const half = halfFactor(width, shifts);
    return sumInBlocks(0, probabilities.length, (start, end) => sumBlock(probabilities, start, end, half));
  },
  search: (targets, limits): Generator<Float64Array, Aligned, Float64Array> => searchEvent(steps, targets, limits),
  adjust(probabilities, width, shifts): void {
    const half = halfFactor(width, shifts);
    for (let person = 0; person < probabilities.length; person++) {
      const probability = probabilities[person];
      probabilities[person] =
        probability > 0 && probability < 1 ? Math.min(probability * half * half, 1) : settled(probability, person);
    }
  },
};
