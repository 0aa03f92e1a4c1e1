/** The work on one cohort in a year's emigration with families. */

import {
  type AlignmentLimits,
  type Attained,
  align,
  BINOMIAL_METHODS,
  batchOf,
  type CohortContext,
  type Columns,
  type Draw,
  EVENT_ALIGNMENTS,
  expectedEvents,
  type Lot,
  NOBODY,
  noteChances,
  Scratch,
  type Weighing,
  weigh,
} from "../../engine/index.js";
import type { emigrationYear } from "./attributes.js";
import type { EmigrantClasses } from "./emigrant-classes.js";
import { EMIGRATION } from "./emigration.js";
import { carerAt, chainDependants, familyAttributes, hasNobody, isAlone } from "./families.js";
import { groupAt, groupAttributes } from "./groups.js";

export const ALONE = "migration.emigration.alone";

export const emigrantAttributes = [...groupAttributes, ...familyAttributes] as const;
export type EmigrantContext = CohortContext<Columns<typeof emigrantAttributes, [typeof emigrationYear]>>;

/** What all the passes of a year share. */
export interface Shared {
  readonly chains: Lot;
  readonly limits: AlignmentLimits;
  readonly classes: EmigrantClasses;
}

const chosenScratch = new Scratch<Int32Array>(Int32Array);
const loneScratch = new Scratch<Int32Array>(Int32Array);
const chanceScratch = new Scratch<Float64Array>(Float64Array);

export interface Weighed {
  /** Each person's own probability, aligned as if everyone left alone. */
  readonly probabilities: Lot;
  readonly target: number;
  readonly attained: Attained | undefined;
}

export function weighAndChain(context: EmigrantContext, risk: Weighing, { chains, limits }: Shared): Weighed {
  chainDependants(context, chains);
  const probabilities = context.arena.take(context.cohort.size, 8);
  const values = context.arena.floats(probabilities);
  const attained = weigh(risk, context as unknown as CohortContext, context.rows, values, limits);
  return { probabilities, target: expectedEvents(values), attained };
}

export interface Proposal {
  /** The members of families who were drawn. */
  readonly named: readonly number[];
  /** The rows of those who are alone and can leave, and their expected emigrations by class. */
  readonly lone: Lot;
  readonly expected: readonly number[];
  /** The expected emigrations of all but dependants, by class. */
  readonly ofAdults: readonly number[];
}

/** Draws everyone by the person's own probability, and keeps the result for those who have a family. */
export function propose(
  context: EmigrantContext,
  { draw, classes, chains: lot }: Shared & { draw: Draw },
  own: { probabilities: Lot; start: number },
): Proposal {
  const { cohort, columns, arena, year } = context;
  const { start, end, size, age } = cohort;
  const chains = arena.integers(lot);
  const probabilities = arena.floats(own.probabilities);
  noteChances(context, { name: EMIGRATION }, context.rows, probabilities);
  const chosen = chosenScratch.take(size);
  const count = BINOMIAL_METHODS[draw.method].draw(batchOf(context, draw.key), probabilities, own.start, chosen);
  const named: number[] = [];
  for (let index = 0; index < count; index++) {
    if (!isAlone(columns, chains, start + chosen[index], age)) named.push(start + chosen[index]);
  }
  const lone = loneScratch.take(size);
  const expected = new Array<number>(classes.count).fill(0);
  const ofAdults = new Array<number>(classes.count).fill(0);
  let capacity = 0;
  for (let row = start; row < end; row++) {
    const probability = probabilities[row - start];
    if (probability === 0 || carerAt(columns, row, age) !== NOBODY) continue;
    const own = classes.ofGroup[groupAt(columns, row, year)];
    ofAdults[own] += probability;
    const alone = +hasNobody(columns, chains, row);
    expected[own] += alone * probability;
    lone[capacity] = row;
    capacity += alone;
  }
  return { named, lone: arena.keep(lone.subarray(0, capacity)), expected, ofAdults };
}

export interface Departure {
  readonly withFamily: readonly number[];
  readonly alone?: { readonly rows: Lot; readonly probabilities: Lot; readonly quota: number; readonly start: number };
}

type Departing = Shared & { draw: Draw; factors: readonly number[] };

/** Moves the families' members, and the cohort's quota of those who are alone. Gives how many left. */
export function depart(context: EmigrantContext, common: Departing, { withFamily, alone }: Departure): number {
  const leavers = chosenScratch.take(context.cohort.size);
  let count = alone ? drawLone(context, common, alone, leavers) : 0;
  for (const row of withFamily) leavers[count++] = row;
  for (let index = 0; index < count; index++) context.columns.emigrationYear[leavers[index]] = context.year;
  context.move(leavers.subarray(0, count), "abroad");
  return count;
}

/** Scaling stops short of certainty, so that the logistic alignment after it can still move everyone. */
const HIGHEST_CHANCE = 0.95;

function drawLone(
  context: EmigrantContext,
  { draw, factors, classes, limits }: Departing,
  own: Required<Departure>["alone"],
  leavers: Int32Array,
): number {
  const { cohort, columns, arena, year } = context;
  const rows = arena.integers(own.rows);
  const probabilities = arena.floats(own.probabilities);
  const chances = chanceScratch.take(rows.length);
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    chances[index] = probabilities[row - cohort.start] * factors[classes.ofGroup[groupAt(columns, row, year)]];
  }
  const scale = own.quota / expectedEvents(chances);
  let capped = false;
  for (let index = 0; index < rows.length; index++) {
    const chance = chances[index] * scale;
    capped ||= chance > HIGHEST_CHANCE;
    chances[index] = Math.min(chance, HIGHEST_CHANCE);
  }
  if (capped) align(EVENT_ALIGNMENTS.logistic, chances, 1, Float64Array.of(own.quota), limits);
  noteChances(context, { name: ALONE }, rows, chances);
  const count = BINOMIAL_METHODS[draw.method].draw(batchOf(context, draw.key, rows), chances, own.start, leavers);
  for (let index = 0; index < count; index++) leavers[index] = rows[leavers[index]];
  return count;
}
