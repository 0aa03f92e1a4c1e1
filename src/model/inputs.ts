import type { AlignmentPeriod, ReusedShifts } from "../engine/index.js";
import type { Stock } from "../projection/assumptions.js";
import type { ProjectedYear } from "../projection/befinn.js";
import type { BehaviourTables } from "./coefficients/parameter-files.js";
import type { PensionInputs } from "./pensions/systems.js";
import type { Register } from "./register/register.js";
import type { AlignedProcess, ModelSettings } from "./settings.js";

/** All that the model is built from. It is plain data, since every thread gets a copy. */
export interface ModelInputs {
  readonly baseYear: number;
  readonly sampleSize: number;
  readonly settings: ModelSettings;
  /** The whole population on 31 December of the base year. */
  readonly start: Stock;
  /** BEFINN for each year after the base year: the source of both probabilities and targets. */
  readonly projection: readonly ProjectedYear[];
  /** By sex and age, for each year after the base year. */
  readonly emigrantDeathProbability: readonly Float64Array[];
  /** Left out where no pensions are computed. */
  readonly pensions?: PensionInputs;
  /** None without `life_courses`. */
  readonly behaviour: BehaviourTables;
  /** None for a synthetic population. */
  readonly register?: Register;
  /** A baseline's shifts, for the processes that are to use them in place of their targets. */
  readonly baselineShifts?: Partial<Record<AlignedProcess, ReusedShifts>>;
}

export function projectionFor(inputs: ModelInputs, year: number): ProjectedYear {
  return inputs.projection[year - inputs.baseYear - 1];
}

export function alignmentOf({ settings, baselineShifts }: ModelInputs, name: AlignedProcess): AlignmentPeriod {
  const lastYear = settings[`exogenous_${name}`];
  return {
    name,
    lastYear: lastYear < 0 ? undefined : lastYear,
    laterShift: settings[`adjustment_${name}`],
    reused: baselineShifts?.[name],
  };
}
