import type { AlignmentLimits } from "../alignment/types.js";
import type { Key } from "../draws/types.js";
import type { DrawFamily } from "../settings.js";
import type { Arena } from "../store/arena.js";
import type { Attributes, Column, Columns } from "../store/attribute.js";
import type { Cohort, CohortName, CohortSelection, Status } from "../store/cohort.js";
import type { Directory } from "../store/store.js";

export type Rows = Readonly<Int32Array>;
export type AnyColumns = Columns<[], []> & Readonly<Record<string, Column>>;

/** What a step sees while it works on one cohort, on any thread. */
export interface CohortContext<C = AnyColumns> {
  readonly year: number;
  readonly cohort: Cohort;
  /** All the rows of the cohort. */
  readonly rows: Rows;
  /** A step writes only in its cohort's rows, and reads other persons only in columns that it does not write. */
  readonly columns: C;
  readonly people: Directory;
  readonly arena: Arena;
  /** Gives these persons of the cohort another status when the step ends, or with "gone" takes them out for good. */
  move(rows: Rows, to: Status | "gone"): void;
}

/**
 * Work on one cohort. `common` is the same for all cohorts and `own` is this cohort's; they and the result cross
 * threads, so they are plain data.
 */
export type Pass<C> = (context: CohortContext<C>, common: never, own: never) => unknown;
export type Passes<C> = Readonly<Record<string, Pass<C>>>;

export interface DrawDeclaration {
  readonly name: string;
  /** Left out for a draw that has only one method. */
  readonly family?: DrawFamily;
}

/** A named draw in one year. */
export interface Draw {
  readonly key: Key;
  readonly method: number;
}

/** Persons who entered the store, left it or changed status, in one step. NO_COHORT stands for the outside. */
export interface Flow {
  readonly step: string;
  readonly from: number;
  readonly to: number;
  readonly persons: number;
  readonly firstId: number;
  /** The ids of persons who were added with ids of their own. Those of others follow on from `firstId`. */
  readonly ids?: Readonly<Int32Array>;
}

/** How one group's target for one outcome was met, in simulated persons. */
export interface AlignmentRecord {
  readonly year: number;
  readonly group: string;
  readonly outcome: string;
  readonly persons: number;
  readonly target: number;
  readonly before: number;
  readonly after: number;
  readonly drawn: number;
  /** The target less what could be reached; 0 when it was met. */
  readonly shortfall: number;
  readonly shift: number;
  readonly iterations: number;
}

export type TableRow = readonly (string | number)[];

/** What a step sees on the main thread, where things happen in a fixed order. */
export interface SerialContext<C = AnyColumns> {
  readonly year: number;
  /** Adding persons can replace these arrays, so take them anew after `add`. */
  readonly columns: C;
  readonly people: Directory;
  readonly arena: Arena;
  readonly limits: AlignmentLimits;
  /** The year's flows in the steps before this one. */
  readonly flows: readonly Flow[];
  /** The size of each cohort when the year began, by cohort code. */
  readonly openingSizes: ReadonlyMap<number, number>;
  /** The cohorts that hold anyone, in cohort order. */
  cohorts(selection: CohortSelection): Cohort[];
  /**
   * Adds a person for each key, in adjacent rows. `describe` sets what differs from the defaults. The persons get the
   * next free ids, unless `ids` gives them some of the model's reserved ones.
   */
  add(
    cohort: CohortName,
    keys: Readonly<Int32Array>,
    describe?: (columns: C, firstRow: number) => void,
    ids?: Readonly<Int32Array>,
  ): void;
  /** Opens one of the step's declared draws. Each can be opened once a year. */
  draw(name: string): Draw;
  /** The starting value of each batch of an open draw's running sum, given the events that each batch expects. */
  startsOf(name: string, expected: ArrayLike<number>): Float64Array;
  /**
   * What this step keeps from year to year outside the columns: the same object at every call, made by `initial` at
   * the first. Checkpoints hold it, so it is plain data: objects, arrays, typed arrays, maps and sets.
   */
  state<State extends object>(initial: () => State): State;
  /** Appends a row to a result table. */
  record(table: string, row: TableRow): void;
  /** The rows that any step has recorded under this name so far. */
  recorded(table: string): readonly TableRow[];
  recordAlignment(name: string, record: AlignmentRecord): void;
}

export interface Driver<C = AnyColumns, P extends Passes<C> = Passes<C>> extends SerialContext<C> {
  /** Runs a pass on each cohort, in parallel, and gives the results in the cohorts' order. */
  visit<Name extends keyof P & string>(
    pass: Name,
    cohorts: readonly Cohort[],
    common?: Parameters<P[Name]>[1],
    own?: readonly Parameters<P[Name]>[2][],
  ): Promise<ReturnType<P[Name]>[]>;
}

export interface Declaration<Reads extends Attributes, Writes extends Attributes> {
  /** `theme.process`, unique in the model. */
  readonly name: string;
  readonly reads?: Reads;
  readonly writes?: Writes;
  readonly draws?: readonly DrawDeclaration[];
}

export interface Step extends Required<Declaration<Attributes, Attributes>> {
  readonly passes: Passes<AnyColumns>;
  /** The first and last year in which the step is taken; every year unless given. */
  readonly years?: readonly [number, number];
  run(driver: Driver): void | Promise<void>;
}

/**
 * The general form of a step: passes over cohorts, and a serial part that orders them. Most steps are more simply an
 * event, a choice, a residual or an update.
 */
export function defineStep<
  const Reads extends Attributes = [],
  const Writes extends Attributes = [],
  P extends Passes<Columns<Reads, Writes>> = Record<never, never>,
>(
  step: Declaration<Reads, Writes> & {
    readonly passes?: P & NoInfer<Passes<Columns<Reads, Writes>>>;
    run(driver: NoInfer<Driver<Columns<Reads, Writes>, P>>): void | Promise<void>;
  },
): Step {
  const { name, reads = [], writes = [], draws = [], passes = {}, run } = step;
  return { name, reads, writes, draws, passes, run } as unknown as Step;
}

/** A step that changes or checks each cohort on its own, with no randomness. */
export function defineUpdate<const Reads extends Attributes = [], const Writes extends Attributes = []>(
  update: Omit<Declaration<Reads, Writes>, "draws"> & {
    readonly cohorts: CohortSelection;
    apply(context: NoInfer<CohortContext<Columns<Reads, Writes>>>): void;
  },
): Step {
  return defineStep({
    ...update,
    passes: { apply: update.apply },
    async run(driver) {
      await driver.visit("apply", driver.cohorts(update.cohorts));
    },
  });
}
