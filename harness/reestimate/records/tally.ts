import { LIVING, NO_COHORT, type Sex, type Status } from "../../../src/index.js";
import { Rule } from "../rule.js";
import type { Change, Derived } from "./change.js";
import { type Covariates, Patterns } from "./covariates.js";
import { type Person, personAt } from "./person.js";
import type { Block, State } from "./state.js";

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

/** The persons of one cohort who have one pattern of covariates. */
export interface Cell {
  readonly pattern: number;
  persons: number;
  /** The number with each outcome or, for a continuous one, its sum and the sum of its squares. */
  readonly sums: number[];
  /** The chance of any outcome but the first, once the model has worked it out, and how far off that may be. */
  probability: number;
  slack: number;
}

export interface CohortCells {
  readonly sex: Sex;
  readonly age: number;
  readonly cells: readonly Cell[];
}

/** The `outcomes` of a tally whose outcome is any finite number. */
export const CONTINUOUS = 0;

/** Counts the persons at risk in a step by cohort, pattern and outcome. It holds one step at a time. */
export class Tally<Name extends string> {
  readonly patterns: Patterns;
  readonly statuses: readonly Status[];
  readonly inRange = new Rule("every covariate and outcome has a value that it can have");
  readonly spared = new Rule("those who are not at risk are left alone");
  /** The rows of those who got any outcome but the first. */
  eventRows: number[] = [];
  readonly #reading: Reading<Name>;
  readonly #outcomes: number;
  readonly #derive: readonly Derived<Name, number | boolean>[];
  /** Each holds an index in #cells plus one, or 0 for none. */
  readonly #cellOfPattern: Int32Array;
  #cellOfRow = new Int32Array();
  #outcomeOfRow = new Uint8Array();
  #cells: Cell[] = [];

  constructor(reading: Reading<Name>, outcomes: number) {
    this.patterns = new Patterns(reading.covariates);
    this.statuses = [reading.atRisk.status].flat();
    this.#reading = reading;
    this.#outcomes = outcomes;
    this.#derive = Object.values(reading.covariates ?? {}).map(({ of }) => of);
    this.#cellOfPattern = new Int32Array(this.patterns.count);
  }

  /** The state whose rows this tally goes by. */
  subjects(change: Change): State {
    return this.#reading.atRisk.newcomers ? change.after : change.before;
  }

  count(change: Change): CohortCells[] {
    const { blocks, rows } = this.subjects(change);
    if (rows > this.#cellOfRow.length) {
      this.#cellOfRow = new Int32Array(rows + (rows >> 2));
      this.#outcomeOfRow = new Uint8Array(this.#cellOfRow.length);
    } else this.#cellOfRow.fill(0);
    this.#cells = [];
    this.eventRows = [];
    const { sex, ages: [youngest, oldest] = [-Infinity, Infinity] } = this.#reading.atRisk;
    const cohorts: CohortCells[] = [];
    for (const block of blocks) {
      const age = change.year - block.birthYear;
      const isAtRisk = this.statuses.includes(block.status) && block.sex === (sex ?? block.sex);
      const first = this.#cells.length;
      if (isAtRisk && age >= youngest && age <= oldest) this.#countBlock(change, block);
      const cells = this.#cells.slice(first);
      for (const { pattern } of cells) this.#cellOfPattern[pattern] = 0;
      if (cells.length > 0) cohorts.push({ sex: block.sex, age, cells });
    }
    if (this.#reading.affected) this.#checkOthers(change, this.#reading.affected);
    return cohorts;
  }

  cellAt(row: number): Cell | undefined {
    return this.#cellOfRow[row] > 0 ? this.#cells[this.#cellOfRow[row] - 1] : undefined;
  }

  outcomeAt(row: number): number {
    return this.#outcomeOfRow[row];
  }

  /** One of the persons in a cell who got an outcome, for a message. */
  example(change: Change, cell: Cell, outcome: number): string {
    const row = this.#cellOfRow.findIndex((_, row) => this.cellAt(row) === cell && this.outcomeAt(row) === outcome);
    const covariates = this.patterns.describe(cell.pattern).join(" & ");
    return describe(change, this.subjects(change).ids[row]) + (covariates && `, with ${covariates}`);
  }

  #countBlock(change: Change, block: Block): void {
    const { atRisk, outcome: outcomeOf } = this.#reading;
    const { who, newcomers } = atRisk;
    const { people } = change.after;
    const subjects = this.subjects(change);
    const { ids } = subjects;
    const before = personAt<Name>(subjects, 0, block.code);
    const after = personAt<Name>(change.after, 0, block.code);
    const joined = newcomers ? change.joined(block) : undefined;
    const [outcomes, cells, cellOfPattern] = [this.#outcomes, this.#cells, this.#cellOfPattern];
    const size = joined ? joined.length : block.size;
    for (let place = 0; place < size; place++) {
      const row = joined ? joined[place] : block.start + place;
      before.atRow = row;
      after.atRow = people.rowOf(ids[row]);
      after.inCohort = people.cohortOf(ids[row]);
      if (who && !who(before, after, change)) continue;
      const pattern = this.#patternOf(before, after, change);
      if (pattern < 0) continue;
      const outcome = +outcomeOf(before, after, change);
      if (outcomes === CONTINUOUS ? !Number.isFinite(outcome) : !isLevel(outcome, outcomes - 1)) {
        this.#refuse(change, ids[row], "the outcome", outcome);
        continue;
      }
      if (cellOfPattern[pattern] === 0) cellOfPattern[pattern] = cells.push(emptyCell(pattern, outcomes || 2));
      const cell = cells[cellOfPattern[pattern] - 1];
      this.#cellOfRow[row] = cellOfPattern[pattern];
      cell.persons++;
      if (outcomes === CONTINUOUS) {
        cell.sums[0] += outcome;
        cell.sums[1] += outcome * outcome;
      } else {
        cell.sums[outcome]++;
        this.#outcomeOfRow[row] = outcome;
        if (outcome > 0) this.eventRows.push(row);
      }
    }
  }

  /** Negative if a covariate is out of range. */
  #patternOf(before: Person<Name>, after: Person<Name>, change: Change): number {
    const { scales, strides, names } = this.patterns;
    let pattern = 0;
    for (let index = 0; index < scales.length; index++) {
      const { most, labels } = scales[index];
      const value = +this.#derive[index](before, after, change);
      const level = value > most && !labels ? most : value;
      if (!isLevel(level, most)) return this.#refuse(change, before.id, names[index], value);
      pattern += level * strides[index];
    }
    return pattern;
  }

  #refuse(change: Change, id: number, what: string, value: number): -1 {
    this.inRange.breach(() => `${what} is ${value} for ${describe(change, id)}`);
    return -1;
  }

  #checkOthers(change: Change, affected: Derived<Name, boolean>): void {
    const { ids, blocks } = change.before;
    const { people } = change.after;
    const before = personAt<Name>(change.before, 0, NO_COHORT);
    const after = personAt<Name>(change.after, 0, NO_COHORT);
    for (const { status, code, start, end } of blocks) {
      if (!LIVING.some((living) => living === status)) continue;
      before.inCohort = code;
      for (let row = start; row < end; row++) {
        if (this.#cellOfRow[row] > 0) continue;
        before.atRow = row;
        after.atRow = people.rowOf(ids[row]);
        after.inCohort = people.cohortOf(ids[row]);
        this.spared.cases++;
        if (affected(before, after, change)) this.#breachAt(change, ids[row]);
      }
    }
  }

  #breachAt(change: Change, id: number): void {
    this.spared.breach(() => describe(change, id));
  }
}

const isLevel = (value: number, most: number): boolean => value >= 0 && value <= most && (value | 0) === value;

function emptyCell(pattern: number, width: number): Cell {
  const sums = width === 2 ? [0, 0] : new Array<number>(width).fill(0);
  return { pattern, persons: 0, sums, probability: Number.NaN, slack: 0 };
}

const describe = ({ after, year }: Change, id: number): string => `${after.people.describe(id)} in ${year}`;
