/** One change to a file. White space in `find` matches any white space, and it must match exactly once. */
export interface Edit {
  /** From the package's root. */
  readonly file: string;
  readonly find: string;
  readonly replace: string;
}

export type DetectorName = "invariants" | "variants" | "reestimate";

/** An error of a kind that gives plausible results, to be planted in a temporary copy of the package. */
export interface Fault {
  /** `theme.what-is-wrong`. */
  readonly name: string;
  readonly description: string;
  readonly edits: readonly Edit[];
  /**
   * The step at which `harness compare` must find the first divergence, or each of the steps at which it may. It is
   * an empty list for a fault that leaves the plain run unchanged.
   */
  readonly step: string | readonly string[];
  /** The golden scenario that the fault is run in; `reference` unless given. */
  readonly scenario?: string;
  /** Parameters that the scenario needs changed for the fault to show, such as a later `sim_end`. */
  readonly set?: Readonly<Record<string, string | number>>;
  /** The detector to try first, to save time. */
  readonly likeliest?: DetectorName;
  /**
   * Parameters for `harness reestimate` on the scenario's job. Keep the run as small as will do, and use those of
   * another fault where they serve, since each distinct run is also made once without any fault.
   */
  readonly reestimate?: Readonly<Record<string, string | number>>;
}
