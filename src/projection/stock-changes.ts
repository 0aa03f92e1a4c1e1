/** What happens to a stock in one of BEFINN's years. All but the ageing change it in place, and give their flows. */

import type { Arrivals, Stock, YearAssumptions } from "./assumptions.js";
import {
  AGES,
  bornToImmigrants,
  GROUPS,
  groupOf,
  isImmigrant,
  OLDEST_AGE,
  REST_OF_POPULATION,
  SEX_AGES,
  sexAge,
} from "./dimensions.js";

type OpenStock = (Float64Array | undefined)[];

function cellsOf(stock: OpenStock, group: number): Float64Array {
  stock[group] ??= new Float64Array(SEX_AGES);
  return stock[group];
}

export function aYearOlder(start: Stock): OpenStock {
  const stock: OpenStock = GROUPS.map(() => undefined);
  start.forEach((persons, group) => {
    if (!persons) return;
    const older = cellsOf(stock, groupOf(GROUPS[group].background, GROUPS[group].yearsOfResidence + 1));
    for (let first = 0; first < SEX_AGES; first += AGES) {
      for (let age = 0; age < OLDEST_AGE; age++) older[first + age + 1] += persons[first + age];
    }
  });
  return stock;
}

export function addNewborns(stock: OpenStock, assumptions: YearAssumptions): Float64Array {
  const births = new Float64Array(AGES);
  const addChildren = (background: number, children: number): void => {
    if (children === 0) return;
    const cells = cellsOf(stock, groupOf(background, 0));
    cells[sexAge("male", 0)] += children * assumptions.boyShare;
    cells[sexAge("female", 0)] += children * (1 - assumptions.boyShare);
  };
  stock.forEach((persons, group) => {
    if (!persons) return;
    const probability = assumptions.birthProbability[group];
    let children = 0;
    for (let age = 1; age < AGES; age++) {
      const born = persons[sexAge("female", age)] * probability[age];
      births[age] += born;
      children += born;
    }
    const { background } = GROUPS[group];
    const ofTwoImmigrants = isImmigrant(background) ? children * assumptions.immigrantFatherShare[background] : 0;
    addChildren(bornToImmigrants(background), ofTwoImmigrants);
    addChildren(REST_OF_POPULATION, children - ofTwoImmigrants);
  });
  return births;
}

export function removeDeadAndEmigrants(
  stock: OpenStock,
  assumptions: YearAssumptions,
): { deaths: Float64Array; emigrations: Float64Array } {
  const deaths = new Float64Array(SEX_AGES);
  const emigrations = new Float64Array(SEX_AGES);
  stock.forEach((persons, group) => {
    if (!persons) return;
    const emigrationProbability = assumptions.emigrationProbability[group];
    for (let cell = 0; cell < SEX_AGES; cell++) {
      const dead = persons[cell] * assumptions.deathProbability[cell];
      const survivors = persons[cell] - dead;
      const left = Math.min(survivors, persons[cell] * emigrationProbability[cell]);
      deaths[cell] += dead;
      emigrations[cell] += left;
      persons[cell] = survivors - left;
    }
  });
  return { deaths, emigrations };
}

export function addArrivals(stock: OpenStock, arrivals: readonly Arrivals[]): Float64Array {
  const immigrations = new Float64Array(SEX_AGES);
  for (const { group, persons, profile } of arrivals) {
    const cells = cellsOf(stock, group);
    for (let cell = 0; cell < SEX_AGES; cell++) {
      cells[cell] += persons * profile[cell];
      immigrations[cell] += persons * profile[cell];
    }
  }
  return immigrations;
}
