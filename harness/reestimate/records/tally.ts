import { LIVING, type Status } from "../../../src/index.js";
import { Rule } from "../rule.js";
import { type Cell, Cells, type CohortCells } from "./cells.js";
import type { Change, Derived } from "./change.js";
import { Patterns } from "./covariates.js";
import { Pair } from "./pair.js";
import type { Person } from "./person.js";
import type { Reading } from "./reading.js";
import type { Block, State } from "./state.js";

/** The `outcomes` of a tally whose outcome is any finite number. */
export const CONTINUOUS = 0;

/**
 * Counts the persons at risk in a step by cohort, pattern and outcome. All tallies share the arrays by row, so
 * `cellAt`, `outcomeAt` and `example` hold only until another tally counts.
 */
export class Tally<Name extends string> {
  readonly patterns: Patterns;
  readonly statuses: readonly Status[];
  readonly inRange = new Rule("every covariate and outcome has a value that it can have");
  readonly spared = new Rule("those who are not at risk are left alone");
  /** The rows of those who got any outcome but the first. */
  eventRows: number[] = [];
  readonly #reading: Reading<Name>;
  readonly #outcomes: number;
  readonly #covariates: readonly { of: Derived<Name, number | boolean>; most: number; cap: number; stride: number }[];
  readonly #cells: Cells;
  #cellOfRow = new Int32Array();
  #outcomeOfRow = new Uint8Array();

  constructor(reading: Reading<Name>, outcomes: number) {
    this.patterns = new Patterns(reading.covariates);
    this.statuses = [reading.atRisk.status].flat();
    this.#reading = reading;
    this.#outcomes = outcomes;
    this.#covariates = Object.values(reading.covariates ?? {}).map(({ of }, index) => {
      const { most, labels } = this.patterns.scales[index];
      return { of, most, cap: labels ? most + 1 : most, stride: this.patterns.strides[index] };
    });
    this.#cells = new Cells(this.patterns.count, outcomes === CONTINUOUS ? 2 : outcomes);
  }

  /** The state whose rows this tally goes by. */
  subjects(change: Change): State {
    return this.#reading.atRisk.newcomers ? change.after : change.before;
  }

  count(change: Change): CohortCells[] {
    const { blocks, rows } = this.subjects(change);
    this.#cellOfRow = change.before.spare.take("cell by row", Int32Array, rows).fill(0);
    this.#outcomeOfRow = change.before.spare.take("outcome by row", Uint8Array, rows).fill(0);
    this.#cells.clear();
    this.eventRows = [];
    const { sex, ages: [youngest, oldest] = [-Infinity, Infinity], newcomers } = this.#reading.atRisk;
    const { affected } = this.#reading;
    const cohorts: CohortCells[] = [];
    for (const block of blocks) {
      const age = change.year - block.birthYear;
      const isAtRisk = this.statuses.includes(block.status) && block.sex === (sex ?? block.sex);
      const counted = isAtRisk && age >= youngest && age <= oldest ? this.#countBlock(change, block) : 0;
      if (counted > 0) cohorts.push({ sex: block.sex, age, cells: this.#cells.endCohort() });
      const isLiving = LIVING.some((status) => status === block.status);
      if (affected && !newcomers && isLiving && counted < block.size) this.#checkOthers(change, block, affected);
    }
    return cohorts;
  }

  cellAt(row: number): Cell | undefined {
    return this.#cellOfRow[row] > 0 ? this.#cells.at(this.#cellOfRow[row]) : undefined;
  }

  outcomeAt(row: number): number {
    return this.#outcomeOfRow[row];
  }

  /** One of the persons in a cell who got an outcome, for a message. */
  example(change: Change, cell: Cell, outcome: number): string {
    const row = this.#cellOfRow.findIndex((_, row) => this.cellAt(row) === cell && this.outcomeAt(row) === outcome);
    const covariates = this.patterns.describe(cell.pattern).join(" & ");
    return change.describe(this.subjects(change).ids[row]) + (covariates && `, with ${covariates}`);
  }

  /** Gives the number of persons counted. */
  #countBlock(change: Change, block: Block): number {
    const { atRisk, outcome: outcomeOf } = this.#reading;
    const { who, newcomers } = atRisk;
    const pair = new Pair<Name>(this.subjects(change), block, change);
    const { before, after } = pair;
    const joined = newcomers ? change.joined(block) : undefined;
    const [outcomes, cells, cellOfRow, outcomeOfRow] = [
      this.#outcomes,
      this.#cells,
      this.#cellOfRow,
      this.#outcomeOfRow,
    ];
    const [start, size] = [block.start, joined ? joined.length : block.size];
    let counted = 0;
    for (let place = 0; place < size; place++) {
      const row = joined ? joined[place] : start + place;
      pair.moveTo(row);
      if (who && !who(before, after, change)) continue;
      const pattern = this.#patternOf(before, after, change);
      if (pattern < 0) continue;
      const outcome = asNumber(outcomeOf(before, after, change));
      if (outcomes === CONTINUOUS ? !Number.isFinite(outcome) : !isLevel(outcome, outcomes - 1)) {
        this.#refuse(change, before.id, "the outcome", outcome);
        continue;
      }
      cellOfRow[row] = cells.numberOf(pattern);
      const cell = cells.at(cellOfRow[row]);
      cell.persons++;
      counted++;
      if (outcomes === CONTINUOUS) {
        cell.sums[0] += outcome;
        cell.sums[1] += outcome * outcome;
      } else {
        cell.sums[outcome | 0]++;
        outcomeOfRow[row] = outcome;
        if (outcome > 0) this.eventRows.push(row);
      }
    }
    return counted;
  }

  /** Negative if a covariate is out of range. */
  #patternOf(before: Person<Name>, after: Person<Name>, change: Change): number {
    const covariates = this.#covariates;
    let pattern = 0;
    for (let index = 0; index < covariates.length; index++) {
      const { of, most, cap, stride } = covariates[index];
      const value = asNumber(of(before, after, change));
      const level = Math.min(value, cap);
      if (!isLevel(level, most)) return this.#refuse(change, before.id, this.patterns.names[index], value);
      pattern += Math.imul(level, stride);
    }
    return pattern;
  }

  #refuse(change: Change, id: number, what: string, value: number): -1 {
    this.inRange.breach(() => `${what} is ${value} for ${change.describe(id)}`);
    return -1;
  }

  #checkOthers(change: Change, block: Block, affected: Derived<Name, boolean>): void {
    const pair = new Pair<Name>(change.before, block, change);
    const { before, after } = pair;
    const { start, end } = block;
    const cellOfRow = this.#cellOfRow;
    let cases = 0;
    for (let row = start; row < end; row++) {
      if (cellOfRow[row] > 0) continue;
      pair.moveTo(row);
      cases++;
      if (affected(before, after, change)) this.spared.breach(() => change.describe(before.id));
    }
    this.spared.cases += cases;
  }
}

function asNumber(value: number | boolean): number {
  return value === false ? 0 : value === true ? 1 : value;
}

function isLevel(value: number, most: number): boolean {
  return (value | 0) === value && value >= 0 && value <= most;
}
