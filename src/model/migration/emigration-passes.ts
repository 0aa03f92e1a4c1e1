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
  Scratch,
  type Weighing,
  weigh,
} from "../../engine/index.js";
import { BACKGROUNDS } from "../../projection/dimensions.js";
import type { emigrationYear } from "./attributes.js";
import { carerAt, chainDependants, familyAttributes, isAlone } from "./families.js";
import { groupAttributes } from "./groups.js";

export const emigrantAttributes = [...groupAttributes, ...familyAttributes] as const;
type Context = CohortContext<Columns<typeof emigrantAttributes, [typeof emigrationYear]>>;

const chosenScratch = new Scratch<Int32Array>(Int32Array);
const loneScratch = new Scratch<Int32Array>(Int32Array);
const chanceScratch = new Scratch<Float64Array>(Float64Array);

export interface Weighed {
  /** Each person's own probability, aligned as if everyone left alone. */
  readonly probabilities: Lot;
  readonly target: number;
  readonly attained: Attained | undefined;
}

export function weighAndChain(context: Context, risk: Weighing, chains: Lot, limits: AlignmentLimits): Weighed {
  chainDependants(context, chains);
  const probabilities = context.arena.take(context.cohort.size, 8);
  const values = context.arena.floats(probabilities);
  const attained = weigh(risk, context as unknown as CohortContext, context.rows, values, limits);
  return { probabilities, target: expectedEvents(values), attained };
}

export interface Proposal {
  /** The members of families who were drawn. */
  readonly named: readonly number[];
  /** The rows of those who are alone and can leave, and their expected emigrations by background. */
  readonly lone: Lot;
  readonly expected: readonly number[];
  /** The expected emigrations of all but dependants, by background. */
  readonly ofAdults: readonly number[];
}

export function propose(
  context: Context,
  { draw, chains: lot }: { draw: Draw; chains: Lot },
  own: { probabilities: Lot; start: number },
): Proposal {
  const { cohort, columns, arena } = context;
  const { start, size, age } = cohort;
  const chains = arena.integers(lot);
  const probabilities = arena.floats(own.probabilities);
  const chosen = chosenScratch.take(size);
  const count = BINOMIAL_METHODS[draw.method].draw(batchOf(context, draw.key), probabilities, own.start, chosen);
  const named: number[] = [];
  for (let index = 0; index < count; index++) {
    if (!isAlone(columns, chains, start + chosen[index], age)) named.push(start + chosen[index]);
  }
  const lone = loneScratch.take(size);
  const expected = new Float64Array(BACKGROUNDS.length);
  const ofAdults = new Float64Array(BACKGROUNDS.length);
  let capacity = 0;
  for (let row = start; row < cohort.end; row++) {
    const probability = probabilities[row - start];
    if (probability === 0 || carerAt(columns, row, age) !== NOBODY) continue;
    ofAdults[columns.background[row]] += probability;
    if (!isAlone(columns, chains, row, age)) continue;
    expected[columns.background[row]] += probability;
    lone[capacity++] = row;
  }
  return { named, lone: arena.keep(lone.subarray(0, capacity)), expected: [...expected], ofAdults: [...ofAdults] };
}

export interface Departure {
  readonly withFamily: readonly number[];
  readonly probabilities: Lot;
  readonly lone: Lot | undefined;
  readonly quota: number;
  readonly start: number;
}

/** Draws the cohort's quota among those who are alone, and moves them and the families. Gives how many left. */
export function depart(
  context: Context,
  common: { draw: Draw; factors: readonly number[]; limits: AlignmentLimits },
  own: Departure,
): number {
  const { cohort, columns, arena, year } = context;
  const leavers = chosenScratch.take(cohort.size);
  let count = 0;
  if (own.lone && own.quota > 0) {
    const { draw, factors, limits } = common;
    const lone = arena.integers(own.lone);
    const probabilities = arena.floats(own.probabilities);
    const chances = chanceScratch.take(lone.length);
    for (let index = 0; index < lone.length; index++) {
      const probability = probabilities[lone[index] - cohort.start];
      const weight = probability * factors[columns.background[lone[index]]];
      chances[index] = weight / (weight + 1 - probability);
    }
    align(EVENT_ALIGNMENTS.logistic, chances, 1, Float64Array.of(own.quota), limits);
    count = BINOMIAL_METHODS[draw.method].draw(batchOf(context, draw.key, lone), chances, own.start, leavers);
    for (let index = 0; index < count; index++) leavers[index] = lone[leavers[index]];
  }
  for (const row of own.withFamily) leavers[count++] = row;
  for (let index = 0; index < count; index++) columns.emigrationYear[leavers[index]] = year;
  context.move(leavers.subarray(0, count), "abroad");
  return count;
}
