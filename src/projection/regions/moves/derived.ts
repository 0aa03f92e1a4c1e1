import { AGES, SEX_AGES } from "../../dimensions.js";
import { total } from "../../sums.js";
import {
  addTo,
  aYearOlder,
  type ByPlace,
  emptySchedules,
  overNeighbours,
  ratio,
  sumByGroup,
  sumOfPlaces,
  withSexesPooled,
} from "../cells.js";
import type { History } from "../history.js";
import { OLDEST_MOVER, SEXES_APART_FROM, USUAL_MOBILITY } from "./groups.js";
import type { Moves, Moving } from "./moving.js";
import { fitPull } from "./pull.js";

/** So many persons at the area's net rate are added to a region's own, and as many at none to the area's. */
export const PRIOR_PERSONS = 100;

/** Above this age, one year's counts tell more of the moves of decades ago than of today's. */
export const OLDEST_FROM_ONE_YEAR = 35;

interface Derivation {
  readonly history: History;
  readonly areaOf: readonly number[];
  /** By region, then sex and age. */
  readonly deathProbability: ByPlace;
  /** A multiple of USUAL_MOBILITY. */
  readonly mobility: number;
}

interface Reading {
  readonly years: readonly { readonly opening: ByPlace; readonly closing: ByPlace }[];
  readonly oldest: number;
  readonly reach: number;
  readonly sexesPooledBelow: number;
}

/**
 * Moves for want of a moving matrix. Counts give only the net gain of each cohort in each region; to those are added
 * moves that cancel. With no two successive years, the start's counts stand for both, so that the young move as they
 * must to keep each region's age profile. Chance differences between cohorts then call for more smoothing.
 */
export function derivedMoving(derivation: Derivation): Moving {
  const { history, areaOf } = derivation;
  const years = history.wholeYears();
  const still = [{ opening: history.latest, closing: history.latest }];
  const reading: Reading =
    years.length > 0
      ? { years, oldest: OLDEST_MOVER, reach: 1, sexesPooledBelow: SEXES_APART_FROM }
      : { years: still, oldest: OLDEST_FROM_ONE_YEAR, reach: 2, sexesPooledBelow: AGES };
  const movesOver = (some: Reading["years"]): Moves =>
    grossMoves(netRates(derivation, { ...reading, years: some }), derivation);
  const longRun = movesOver(reading.years);
  const latest = years.length > 1 ? movesOver(years.slice(-1)) : longRun;
  return { areaOf: areaOf.map(() => 0), groupOf: [...Array(SEX_AGES).keys()], latest, longRun };
}

/** Gains beyond the nation's own, which are its net immigration. Those at age 0 cannot be told from births. */
function netRates({ areaOf, deathProbability }: Derivation, reading: Reading): ByPlace {
  const { years, oldest, reach, sexesPooledBelow } = reading;
  const [gains, expected] = [emptySchedules(areaOf.length), emptySchedules(areaOf.length)];
  for (const { opening, closing } of years) {
    const survivors = opening.map((persons, region) =>
      aYearOlder(persons).map((count, cell) => count * (1 - deathProbability[region][cell])),
    );
    const [allSurvivors, everyone] = [sumOfPlaces(survivors), sumOfPlaces(closing)];
    survivors.forEach((persons, region) => {
      const unmoved = persons.map((count, cell) => count * ratio(everyone[cell], allSurvivors[cell]));
      addTo(expected[region], unmoved);
      addTo(gains[region], closing[region]);
      addTo(gains[region], unmoved, -1);
    });
  }
  const smoothed = (values: Float64Array): Float64Array =>
    overNeighbours(withSexesPooled(values, sexesPooledBelow), reach, [1, oldest]);
  const [areaGains, areaPersons] = [gains, expected].map((sums) => sumByGroup(sums, areaOf).map(smoothed));
  return areaOf.map((area, region) => {
    const persons = smoothed(expected[region]);
    return smoothed(gains[region]).map((gain, cell) => {
      if (cell % AGES === 0 || cell % AGES > oldest) return 0;
      const areaRate = areaGains[area][cell] / (areaPersons[area][cell] + PRIOR_PERSONS);
      return (gain + PRIOR_PERSONS * areaRate) / (persons[cell] + PRIOR_PERSONS);
    });
  });
}

/** Regions that lose send that many more, and those that gain take that many more, than an even exchange would. */
function grossMoves(net: ByPlace, { history, mobility }: Derivation): Moves {
  const atRisk = history.atRisk(Math.max(...history.counts.keys()));
  const leaving = emptySchedules(net.length);
  const pull = Array.from({ length: SEX_AGES }, (_, cell) => {
    const persons = Float64Array.from(atRisk, (own) => own[cell]);
    const everyone = total(persons);
    if (cell % AGES > OLDEST_MOVER || everyone === 0) return persons.fill(0);
    // Smoothing leaves the gains short of cancelling.
    const meanRate = total(persons.map((count, region) => count * net[region][cell])) / everyone;
    const [leavers, arrivals] = [persons.slice(), persons.slice()];
    persons.forEach((count, region) => {
      const exchange = mobility * USUAL_MOBILITY[cell] * (1 - count / everyone);
      const gain = net[region][cell] - meanRate;
      leaving[region][cell] = Math.min(1, exchange + Math.max(0, -gain));
      leavers[region] *= leaving[region][cell];
      arrivals[region] *= exchange + Math.max(0, gain);
    });
    return fitPull(leavers, arrivals);
  });
  return { leaving, pull: [pull], immigrants: [] };
}
