import type { Attribute, Step } from "../engine/index.js";

/** One part of the life course, with all that it adds to the model. */
export interface Theme {
  readonly name: string;
  readonly attributes: readonly Attribute[];
  /**
   * The attributes that a register holds for each person and year. All that tables and other themes use of this theme
   * must be among them, or follow from them through `prepare` and `derive`.
   */
  readonly observed?: readonly Attribute[];
  /** Earlier themes whose draws could contradict this one's data. Its data are taken only in years that theirs are. */
  readonly observedWith?: readonly string[];
  /** In the base year: gives the synthetic population its state. */
  readonly start?: readonly Step[];
  /** In each later year, first: keeps what is needed of last year's values. No randomness. */
  readonly prepare?: readonly Step[];
  /** Then the year's changes to the observed attributes. A register replaces these steps in the years that it covers. */
  readonly draws?: readonly Step[];
  /**
   * Those of the draws, with no randomness, that also run before a year's data are set. They keep the state of
   * emigrants possible, of whom a register often says nothing.
   */
  readonly upkeep?: readonly Step[];
  /** Last, and in the base year too: what follows from the observed attributes. No randomness. */
  readonly derive?: readonly Step[];
  /** At the end of every year. */
  readonly checks?: readonly Step[];
}
