/** What a model is written with. Running one takes `simulate.js`, which worker threads need not load. */

export { type AlignmentLimits, align, EVENT_ALIGNMENTS } from "./alignment/index.js";
export { BINOMIAL_METHODS, expectedEvents, pickByTrait, RandomOrder } from "./draws/index.js";
export type { Batch, Key } from "./draws/types.js";
export { InvariantError } from "./invariant-error.js";
export { ANY_TRAIT, type Matching, match, type Seeker, type Shelf, shelve, UNMATCHED } from "./matching/index.js";
export { exp, inverseNormal, log, pow } from "./maths/index.js";
export type { Model, ModelSource } from "./model.js";
export { hash, subkey, uniform } from "./random/hash.js";
export { childKey, entrantKeys } from "./random/person-keys.js";
export { Stream } from "./random/stream.js";
export { Scratch } from "./scratch.js";
export {
  type AlignmentPeriod,
  type AlignmentSpec,
  type Attained,
  givenShifts,
  type ReusedShifts,
  shiftKey,
} from "./steps/aligning.js";
export { alikeTogether } from "./steps/alike.js";
export { batchOf } from "./steps/at-risk.js";
export { type Chances, noteChances } from "./steps/chances.js";
export { type ChoiceSpec, defineChoice } from "./steps/choice.js";
export { defineEvent, type EventSpec } from "./steps/event.js";
export { defineGroupedChoice, type GroupedChoiceSpec } from "./steps/grouped-choice.js";
export { type Classes, definePooledChoice, type PooledChoiceSpec } from "./steps/pooled-choice.js";
export { defineResidual, type ResidualSpec } from "./steps/residual.js";
export { drawEvents, drawWholePersons } from "./steps/serial-draws.js";
export {
  type AlignmentRecord,
  type CohortContext,
  type Draw,
  type Driver,
  defineStep,
  defineUpdate,
  type Flow,
  type Rows,
  type SerialContext,
  type Step,
  type TableRow,
} from "./steps/step.js";
export { type Weighing, weigh } from "./steps/weighing.js";
export type { Arena, Lot } from "./store/arena.js";
export { type Attribute, type Column, type Columns, defineAttribute, defineLink, NOBODY } from "./store/attribute.js";
export { bytesOf } from "./store/bytes.js";
export {
  birthYearOf,
  type Cohort,
  type CohortName,
  type CohortSelection,
  cohortCode,
  cohortName,
  describeCohort,
  isDead,
  LIVING,
  NO_COHORT,
  type Sex,
  STATUSES,
  type Status,
  sexOf,
  statusOf,
} from "./store/cohort.js";
export { firstRowUnlike } from "./store/scan.js";
export { type Directory, NO_ROW } from "./store/store.js";
export { both, either, pick } from "./unbranched.js";
