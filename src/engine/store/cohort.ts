/** Registration status (Manual M). `dead` means dead in this year; `dead_earlier` are those whom a link still needs. */
export const STATUSES = ["resident", "abroad", "dead", "dead_earlier"] as const;
export type Status = (typeof STATUSES)[number];

export const LIVING = ["resident", "abroad"] as const;

export const SEXES = ["male", "female"] as const;
export type Sex = (typeof SEXES)[number];

export interface CohortName {
  readonly status: Status;
  readonly sex: Sex;
  readonly birthYear: number;
}

/** The unit of work: the persons in rows `start` to `end`, the latter not included. Rows hold only within a step. */
export interface Cohort extends CohortName {
  readonly code: number;
  /** Age at the end of the year. */
  readonly age: number;
  readonly start: number;
  readonly end: number;
  readonly size: number;
}

export interface CohortSelection {
  readonly status: Status | readonly Status[];
  readonly sex?: Sex;
  /** The youngest and oldest age at the end of the year. */
  readonly ages?: readonly [number, number];
}

/** A cohort's code packs birth year, sex and status into 15 bits. No cohort has the code 0. */
export const NO_COHORT = 0;
export const LAST_BIRTH_YEAR = 4095;
export const COHORT_CODES = (LAST_BIRTH_YEAR + 1) << 3;

export function cohortCode({ status, sex, birthYear }: CohortName): number {
  return (birthYear << 3) | (sex === "female" ? 4 : 0) | STATUSES.indexOf(status);
}

export const birthYearOf = (code: number): number => code >> 3;
export const sexOf = (code: number): Sex => (code & 4 ? "female" : "male");
export const statusOf = (code: number): Status => STATUSES[code & 3];
export const DEAD_BIT = 2;
export const isDead = (code: number): boolean => (code & DEAD_BIT) !== 0;

/** The same sex and birth year under another status. */
export const withStatus = (code: number, status: Status): number => (code & ~3) | STATUSES.indexOf(status);

/** The code that the four cohorts of one sex and birth year share. Nobody ever moves out of these four. */
export const generationOf = (code: number): number => code >> 2;

export function cohortName(code: number): CohortName {
  return { status: statusOf(code), sex: sexOf(code), birthYear: birthYearOf(code) };
}

export function describeCohort({ status, sex, birthYear }: CohortName): string {
  return `${status} ${sex} born ${birthYear}`;
}
