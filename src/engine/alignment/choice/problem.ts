/** The shapes that the parts of a choice's search share. All vectors have one value an outcome. */

/** What the first pass tells of a group, whatever its shifts. */
export interface Group {
  readonly persons: number;
  /** The most and the fewest persons that each outcome can get. */
  readonly possible: Float64Array;
  readonly certain: Float64Array;
  readonly tolerance: number;
}

/** What one pass tells of a set of shifts. */
export interface Point {
  readonly shifts: Float64Array;
  readonly expected: Float64Array;
  readonly logTotal: number;
  /**
   * Width × width: how fast outcome j loses persons as shift k rises, which is the cross derivative of Manual 4.9.7
   * with its sign changed. The diagonal is unused, as an outcome gains what the others lose.
   */
  readonly coupling: Float64Array;
}

/** The totals that a search steers for. An outcome whose goal is NaN keeps the shift that it has. */
export interface Problem extends Group {
  readonly goals: Float64Array;
}

/** What sets one method for choices apart from another in the search. */
export interface ChoiceSteps {
  coupling(table: Float64Array, width: number): Float64Array;
  /** The method's own step, given the logarithms of the scaling factors. It is used while it closes in quickly. */
  step(scaling: Float64Array, point: Point, problem: Problem, limits: Float64Array): Float64Array;
}
