import { iterativeChoice } from "./choice/iterative.js";
import { logisticChoice } from "./choice/logistic.js";
import { logisticEvent } from "./event/logistic.js";
import { relativeEvent } from "./event/relative.js";
import type { AlignmentMethod } from "./types.js";

export { align } from "./align.js";
export { addSums } from "./sums.js";
export type { Aligned, AlignmentLimits, AlignmentMethod } from "./types.js";

/** The methods for an event: one probability a person. */
export const EVENT_ALIGNMENTS: { readonly logistic: AlignmentMethod; readonly relative: AlignmentMethod } = {
  logistic: logisticEvent,
  relative: relativeEvent,
};

/** The methods for a choice: a row a person, of two or more probabilities that sum to 1. */
export const CHOICE_ALIGNMENTS: { readonly logistic: AlignmentMethod; readonly iterative: AlignmentMethod } = {
  logistic: logisticChoice,
  iterative: iterativeChoice,
};
