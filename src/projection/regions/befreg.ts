import type { ProjectedYear } from "../befinn.js";
import { AGES, SEX_AGES, sexAge } from "../dimensions.js";
import { total } from "../sums.js";
import { addTo, aYearOlder, type ByPlace, emptySchedules, ratio, sumOfPlaces } from "./cells.js";
import { immigrantShares, type Moves, type Moving, movesIn, sharesOfResidents } from "./moves/moving.js";
import { arrivalsOf } from "./moves/pull.js";

/** What BEFREG takes beside the national projection. It is plain data. */
export interface RegionalAssumptions {
  readonly baseYear: number;
  /** By region, then sex and age: the residents on 31 December of the base year. */
  readonly start: ByPlace;
  /** By region, then sex and age: multiples of the nation's probabilities. */
  readonly fertility: ByPlace;
  readonly mortality: ByPlace;
  readonly emigration: ByPlace;
  readonly moving: Moving;
}

export const REGIONAL_FLOWS = ["births", "deaths", "immigrations", "emigrations", "inMoves", "outMoves"] as const;

/** One year of BEFREG. All is by region, then sex and age at the end of the year; births are the newborn, at age 0. */
export interface RegionalYear extends Readonly<Record<(typeof REGIONAL_FLOWS)[number], ByPlace>> {
  readonly year: number;
  /** Residents on 31 December, calibrated to BEFINN. The flows are not. */
  readonly population: ByPlace;
}

/** Projects the regions through the years of a national projection (Notater 2016/14, sections 2.3, 2.4 and 6). */
export function* befreg(assumptions: RegionalAssumptions, nation: Iterable<ProjectedYear>): Generator<RegionalYear> {
  let population = assumptions.start;
  for (const national of nation) {
    const projected = projectRegions(population, assumptions, national);
    population = projected.population;
    yield projected;
  }
}

/** The nation's chance of giving birth, by sex and age. */
export function birthSchedule({ births, atRisk }: ProjectedYear): Float64Array {
  return atRisk.map((women, cell) => (cell < AGES ? 0 : ratio(births[cell - AGES], women)));
}

/** What is certain in the nation is so in every region. */
export function regionalProbability(national: Float64Array, relative: Float64Array): Float64Array {
  return national.map((probability, cell) => (probability === 1 ? 1 : Math.min(1, probability * relative[cell])));
}

const product = (persons: Float64Array, rates: Float64Array): Float64Array =>
  persons.map((count, cell) => count * rates[cell]);

function projectRegions(opening: ByPlace, given: RegionalAssumptions, national: ProjectedYear): RegionalYear {
  const { boyShare, deathProbability } = national.assumptions;
  const moves = movesIn(given.moving, national.year - given.baseYear);
  const atRisk = opening.map(aYearOlder);
  const schedule = birthSchedule(national);
  const births = emptySchedules(atRisk.length);
  atRisk.forEach((persons, region) => {
    const born = total(product(persons, regionalProbability(schedule, given.fertility[region])));
    births[region][sexAge("male", 0)] = born * boyShare;
    births[region][sexAge("female", 0)] = born * (1 - boyShare);
    addTo(persons, births[region]);
  });

  const population = atRisk.map((persons) => persons.slice());
  /** Takes out as many of these as are still there. */
  const remove = (wanted: ByPlace): ByPlace =>
    wanted.map((persons, region) => {
      const gone = persons.map((count, cell) => Math.min(count, population[region][cell]));
      addTo(population[region], gone, -1);
      return gone;
    });
  const deaths = remove(
    atRisk.map((persons, region) => product(persons, regionalProbability(deathProbability, given.mortality[region]))),
  );
  const prone = atRisk.map((persons, region) => product(persons, given.emigration[region]));
  const emigrations = remove(calibrated(prone, national.emigrations));
  const outMoves = remove(atRisk.map((persons, region) => product(persons, moves.leaving[region])));
  const inMoves = distributed(outMoves, given.moving, moves);

  const immigrations = emptySchedules(atRisk.length);
  national.immigrations.forEach((persons, cell) => {
    if (persons === 0) return;
    for (const [region, share] of immigrantShares(given.moving, moves, cell, atRisk).entries())
      immigrations[region][cell] = persons * share;
  });
  for (const added of [inMoves, immigrations])
    for (const [region, persons] of added.entries()) addTo(population[region], persons);
  const flows = { births, deaths, immigrations, emigrations, inMoves, outMoves };
  return { year: national.year, population: calibrated(population, national.population), ...flows };
}

function distributed(outMoves: ByPlace, { areaOf, groupOf }: Moving, { pull }: Moves): ByPlace {
  const inMoves = emptySchedules(outMoves.length);
  const leavers = new Float64Array(outMoves.length);
  for (let cell = 0; cell < SEX_AGES; cell++) {
    pull.forEach((groups, area) => {
      for (let region = 0; region < leavers.length; region++)
        leavers[region] = areaOf[region] === area ? outMoves[region][cell] : 0;
      if (total(leavers) === 0) return;
      const arrivals = arrivalsOf(leavers, groups[groupOf[cell]]);
      for (let region = 0; region < arrivals.length; region++) inMoves[region][cell] += arrivals[region];
    });
  }
  return inMoves;
}

/** Scales the places by one factor for each sex and age, so that they sum to `whole`. */
export function calibrated(places: ByPlace, whole: Float64Array): ByPlace {
  const sum = sumOfPlaces(places);
  const factors = whole.map((persons, cell) => ratio(persons, sum[cell]));
  const scaled = places.map((persons) => product(persons, factors));
  whole.forEach((persons, cell) => {
    if (sum[cell] > 0 || persons === 0) return;
    for (const [place, share] of sharesOfResidents(places, cell).entries()) scaled[place][cell] = persons * share;
  });
  return scaled;
}
