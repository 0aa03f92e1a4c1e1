/** What the national projection takes. All of it is plain data, so that it can be sent to worker threads. */

/** One array for each of GROUPS. Groups that share a schedule hold the same array. */
export type ByGroup = readonly Float64Array[];

/** Persons who move to the country in a year. They can neither die, give birth nor leave before the next. */
export interface Arrivals {
  /** The index in GROUPS at the end of the year. All but immigrants with no years of residence are returning. */
  readonly group: number;
  readonly persons: number;
  /** Shares by sex and age, which sum to 1. */
  readonly profile: Float64Array;
}

/** The assumptions of one calendar year. Age and years of residence are those at the end of that year. */
export interface YearAssumptions {
  /** By group, then age: the chance that a woman resident on 1 January gives birth in the year. */
  readonly birthProbability: ByGroup;
  /**
   * The figures of `birthProbability` are births per woman-year. The projection turns them into probabilities, so that
   * the women resident on 1 January make up for the time that migrants and the dying spend in the country.
   */
  readonly birthsPerWomanYear?: boolean;
  readonly boyShare: number;
  /** By the mother's background: the chance that the child of an immigrant woman has an immigrant father. */
  readonly immigrantFatherShare: readonly number[];
  /** By sex and age: the chance that someone resident on 1 January, or born in the year, dies in it. 1 at 120. */
  readonly deathProbability: Float64Array;
  /** By group, then sex and age, and of the same persons as `deathProbability`. */
  readonly emigrationProbability: ByGroup;
  readonly arrivals: readonly Arrivals[];
  /**
   * By sex and age, for data with no gross flows. It applies to the rest of the population: a gain counts as
   * immigration and a loss as emigration, as far as there are survivors to leave.
   */
  readonly netMigration?: Float64Array;
  /** Scale the arrivals so that they equal the emigrations: the alternative with no net migration. */
  readonly balanceMigration?: boolean;
}

/** Residents on 31 December, by group, then sex and age. Each group has an array of its own, or none if empty. */
export type Stock = readonly (Float64Array | undefined)[];
