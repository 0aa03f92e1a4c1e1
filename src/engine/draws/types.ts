/**
 * The shapes that the draw methods share. A draw runs over several batches, one a cohort, in any order and on any
 * thread; what ties the batches together is done serially, in cohort order.
 */

/** The 64 bits from which one draw in one year, or in one cohort, gets all its randomness. */
export interface Key {
  readonly high: number;
  readonly low: number;
}

/** The persons of one cohort who face a draw. */
export interface Batch {
  readonly key: Key;
  /** Each person's own key. Its length is the number of persons. */
  readonly personKeys: Int32Array;
}

export interface BinomialMethod {
  /** Whether `start` is used, so that the batches' expected totals must be known before any of them is drawn. */
  readonly tied: boolean;
  /**
   * Writes the positions of those who get the event to `chosen`, ascending, and returns how many they are.
   * A tied method chooses floor(start + expected), where `expected` is `expectedEvents(probabilities)`.
   */
  draw(batch: Batch, probabilities: Float64Array, start: number, chosen: Int32Array): number;
}

/** The few persons of a batch whose outcomes are settled together with those of the other batches. */
export interface Undecided {
  readonly positions: Int32Array;
  /** What remains of their probabilities, a row a person. */
  readonly probabilities: Float64Array;
}

export interface MultinomialMethod {
  /** Whether `draw` can leave persons undecided. */
  readonly tied: boolean;
  /**
   * Writes each person's outcome to `outcomes`, but for those that it returns as undecided. `probabilities` holds a
   * row of `width` values a person, and may be overwritten.
   */
  draw(batch: Batch, probabilities: Float64Array, width: number, outcomes: Int32Array): Undecided;
}

/** A multinomial draw in which all the persons of a group have the same probabilities. */
export interface HomogeneousMethod {
  readonly tied: boolean;
  /** As a multinomial draw, with person i's probabilities in row `groups[i]` of `table`, which is left unchanged. */
  draw(batch: Batch, groups: Int32Array, table: Float64Array, width: number, outcomes: Int32Array): Undecided;
}

export interface UniformMethod {
  /** Writes a number strictly between 0 and 1 for each person. */
  draw(batch: Batch, out: Float64Array): void;
}

export interface BiUniformMethod {
  /** Writes a point strictly inside the unit square for each person. */
  draw(batch: Batch, first: Float64Array, second: Float64Array): void;
}
