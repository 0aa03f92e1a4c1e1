import type { Sex, Status } from "../../../src/index.js";
import type { Derived } from "./change.js";
import type { Covariates } from "./covariates.js";

export interface AtRisk<Name extends string> {
  readonly status: Status | readonly Status[];
  readonly sex?: Sex;
  /** The youngest and oldest age at the end of the year. */
  readonly ages?: readonly [number, number];
  readonly who?: Derived<Name, boolean>;
  /** Take those who got this status in the step, such as the newborn. Both their records are those after it. */
  readonly newcomers?: boolean;
}

/** What is read from the records. */
export interface Reading<Name extends string> {
  readonly atRisk: AtRisk<Name>;
  readonly covariates?: Covariates<Name>;
  readonly outcome: Derived<Name, number | boolean>;
  /** Whether the step did its thing to a person. It must be false for all the living who are not at risk. */
  readonly affected?: Derived<Name, boolean>;
}
