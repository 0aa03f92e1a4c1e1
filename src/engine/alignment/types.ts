export interface AlignmentLimits {
  /** The deviation from a target that counts as met, in persons. */
  readonly tolerance: number;
  readonly maxIterations: number;
}

export interface Aligned {
  /** The logarithm of each factor: δ in the Manual. Infinite when the target is at or beyond what can be reached. */
  readonly shifts: Float64Array;
  /** The expected events before and after, one a target. Where `after` differs from the target, it falls short. */
  readonly before: Float64Array;
  readonly after: Float64Array;
  readonly iterations: number;
  /** Whether every target was met within the tolerance. */
  readonly met: boolean;
}

/**
 * A way to move probabilities so that they sum to a target (Manual 4.9). Probabilities come as a row of `width` values
 * a person: 1 for an event, or one an outcome. There are `width` targets and shifts; a target of NaN is left free.
 *
 * The search is apart from the sums, so that one search can span cohorts that lie on several threads.
 */
export interface AlignmentMethod {
  /** The sums that the search needs at these shifts. The sums of several batches are added element by element. */
  measure(probabilities: Float64Array, width: number, shifts: Float64Array): Float64Array;
  /** Yields the shifts at which it wants sums, and is sent those sums. */
  search(targets: Float64Array, limits: AlignmentLimits): Generator<Float64Array, Aligned, Float64Array>;
  /** Applies shifts in place. */
  adjust(probabilities: Float64Array, width: number, shifts: Float64Array): void;
}
