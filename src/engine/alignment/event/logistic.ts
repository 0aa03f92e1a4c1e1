import { log } from "../../maths/index.js";
import { clamp, STEP_LIMIT } from "../limits.js";
import { sumInBlocks } from "../sums.js";
import type { Aligned, AlignmentMethod } from "../types.js";
import { type EventSteps, searchEvent } from "./search.js";
import { halfFactor, settled } from "./shift.js";

function sumBlock(probabilities: Float64Array, start: number, end: number, half: number): Float64Array {
  const inverseHalf = 1 / half;
  let certain = 0;
  let uncertain = 0;
  let events = 0;
  let nonEvents = 0;
  let slope = 0;
  let bend = 0;
  for (let person = start; person < end; person++) {
    const probability = probabilities[person];
    if (probability > 0 && probability < 1) {
      const weightFor = probability * half;
      const weightAgainst = (1 - probability) * inverseHalf;
      const scale = 1 / (weightFor + weightAgainst);
      const yes = weightFor * scale;
      const no = weightAgainst * scale;
      uncertain++;
      events += yes;
      nonEvents += no;
      slope += yes * no;
      bend += yes * no * (no - yes);
    } else certain += settled(probability, person);
  }
  return Float64Array.of(certain, uncertain, events, nonEvents, slope, bend);
}

const steps: EventSteps = {
  sumCount: 6,
  firstLimit: STEP_LIMIT,
  /**
   * Newton's step on the log odds of the whole group rather than on its sum, as that is nearly linear in the shift, and
   * exactly so for equal probabilities. Halley's correction for the curvature that remains saves another pass.
   */
  step([, uncertain, events, nonEvents, slope, bend]: Float64Array, wanted: number): number {
    const gap = log(wanted) - log(events) + log(nonEvents) - log(uncertain - wanted);
    const newton = gap / (slope / events + slope / nonEvents);
    const curvature = bend / slope - slope / events + slope / nonEvents;
    return newton / clamp(1 + (newton * curvature) / 2, 0.5, 2);
  },
  isExact: (): boolean => false,
};

/** Multiplies every person's odds by e^δ (Manual 4.9.5-4.9.6). */
export const logisticEvent: AlignmentMethod = {
  measure(probabilities, width, shifts): Float64Array {
    const half = halfFactor(width, shifts);
    return sumInBlocks(0, probabilities.length, (start, end) => sumBlock(probabilities, start, end, half));
  },
  search: (targets, limits): Generator<Float64Array, Aligned, Float64Array> => searchEvent(steps, targets, limits),
  adjust(probabilities, width, shifts): void {
    const half = halfFactor(width, shifts);
    const inverseHalf = 1 / half;
    for (let person = 0; person < probabilities.length; person++) {
      const probability = probabilities[person];
      const weightFor = probability * half;
      probabilities[person] =
        probability > 0 && probability < 1
          ? weightFor / (weightFor + (1 - probability) * inverseHalf)
          : settled(probability, person);
    }
  },
};
