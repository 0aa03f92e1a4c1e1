import { AGES } from "../dimensions.js";
import { total } from "../sums.js";
import {
  addTo,
  type ByPlace,
  emptySchedules,
  overNeighbours,
  ratio,
  spread,
  sumByGroup,
  sumOfPlaces,
  withSexesPooled,
} from "./cells.js";
import { type History, YEARS_OF_HISTORY } from "./history.js";
import type { Events } from "./input/events.js";

/** So many events at the wider rate are added to a place's own, so that a few chance events move its rate little. */
const PRIOR_EVENTS = 10;

export interface RateModel {
  /** The nation's probabilities by sex and age. */
  readonly schedule: Float64Array;
  /** By place: the group whose rates it shares. */
  readonly groupOf: readonly number[];
  /** The years of age on either side that a rate is smoothed over. */
  readonly reach: number;
  /** The last year counts ten times as much as the one nine years before it. Otherwise all count the same. */
  readonly favoursRecent?: boolean;
  readonly sexesPooledBelow?: number;
}

/**
 * Each place's rates by sex and age as multiples of the nation's. They are held constant, so that a region's rates
 * follow the nation's in proportion (Notater 2016/14, sections 3.3 and 4.3).
 */
export function relativeRates(events: readonly Events[], history: History, model: RateModel): ByPlace {
  const { schedule, groupOf, reach, favoursRecent, sexesPooledBelow = 0 } = model;
  const years = [...new Set(events.map(({ year }) => year))];
  const weightOf = (year: number): number => (favoursRecent ? 1 - (Math.max(...years) - year) / YEARS_OF_HISTORY : 1);
  const [observed, atRisk] = [emptySchedules(groupOf.length), emptySchedules(groupOf.length)];
  for (const { year, place, sex, ages, value } of events) {
    const persons = history.atRisk(year)[place];
    spread(observed[place], { sex, ages, value: value * weightOf(year) }, (cell) => persons[cell] * schedule[cell]);
  }
  for (const year of years)
    for (const [place, persons] of history.atRisk(year).entries()) addTo(atRisk[place], persons, weightOf(year));

  const [allEvents, everyone] = [sumOfPlaces(observed), sumOfPlaces(atRisk)];
  const smoothed = (values: Float64Array): Float64Array =>
    overNeighbours(withSexesPooled(values, sexesPooledBelow), reach);
  const groupEvents = sumByGroup(observed, groupOf);
  const byGroup = sumByGroup(atRisk, groupOf).map((persons, group) => {
    const expected = persons.map((count, cell) => count * ratio(allEvents[cell], everyone[cell]));
    const level = (total(groupEvents[group]) + PRIOR_EVENTS) / (total(expected) + PRIOR_EVENTS);
    const [own, usual] = [smoothed(groupEvents[group]), smoothed(expected)];
    return own.map((count, cell) => (count + PRIOR_EVENTS * level) / (usual[cell] + PRIOR_EVENTS));
  });
  return groupOf.map((group) => byGroup[group]);
}

/** For want of a table of births: the children under 1 on each 1 January, as the births of the year before. */
export function infantsAsBirths({ counts }: History): Events[] {
  const ages = { first: 0, last: Infinity };
  return [...counts].slice(-YEARS_OF_HISTORY).flatMap(([year, places]) => {
    const births = places.map((persons) => persons[0] + persons[AGES]);
    return births.map((value, place) => ({ year: year - 1, place, sex: undefined, ages, value }));
  });
}
