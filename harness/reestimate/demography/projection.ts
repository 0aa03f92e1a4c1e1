import {
  backgroundOf,
  bornTo,
  CELLS,
  cellOf,
  groupOf,
  isImmigrant,
  REST_OF_POPULATION,
  residenceOf,
  type Schedule,
  Stock,
  sumOf,
} from "./schedule.js";

type ByGroup = (group: number) => Schedule;

/** What the inputs say of one year. */
export interface Assumptions {
  readonly births: ByGroup;
  readonly arePerWomanYear?: boolean;
  readonly boyShare: number;
  fatherShare(background: number): number;
  /** Not a number at ages where the harness does not know it. */
  readonly deaths: Schedule;
  /** Of everyone present on 1 January, and not only the survivors. */
  readonly emigrations: ByGroup;
  readonly arrivals: Stock;
  /** In place of the two above. */
  readonly net?: Schedule;
  readonly isBalanced?: boolean;
}

/** What the microsimulation should draw from and be aligned to in one year. */
export interface Projected {
  readonly births: ByGroup;
  readonly birthTarget: Schedule;
  /** Of those who survive the year. */
  emigration(group: number, cell: number): number;
  readonly emigrationTarget: Schedule;
  readonly arrivals: Stock;
  /** On 31 December. */
  readonly stock: Stock;
}

export const NOBODY_AT_ALL: Schedule = new Float64Array(CELLS);

/**
 * A second cohort-component model, after docs/demography.md. Alignment's targets depend on the projected mix of groups
 * in each cohort, and with this the harness works them out instead of taking the model's word for them.
 */
export function projectYear(opening: Stock, given: Assumptions): Projected {
  const stock = aYearOn(opening);
  if (given.arePerWomanYear) {
    const plain = { ...given, arePerWomanYear: false };
    const [first, last] = [stock.summed(), projectYear(opening, plain).stock.summed()];
    const meanSize = (cell: number): number => (first[cell] > 0 ? (1 + last[cell] / first[cell]) / 2 : 1);
    const births = given.births(REST_OF_POPULATION).map((rate, cell) => Math.min(1, rate * meanSize(cell)));
    return projectYear(opening, { ...plain, births: () => births });
  }
  const birthTarget = addNewborns(stock, given);
  const { emigrations, arrivals } = given.net ? grossFlows(given.net, stock) : given;

  const [survivors, left] = [new Float64Array(CELLS), new Float64Array(CELLS)];
  const dying = Float64Array.from(given.deaths);
  for (let cell = 0; cell < CELLS; cell++) if (Number.isNaN(dying[cell])) dying[cell] = dying[cell - 2] ?? 0;
  for (const [group, persons] of stock) {
    const leaving = emigrations(group);
    for (let cell = 0; cell < CELLS; cell++) {
      const alive = persons[cell] * (1 - dying[cell]);
      const gone = Math.min(alive, persons[cell] * leaving[cell]);
      survivors[cell] += alive;
      left[cell] += gone;
      persons[cell] = alive - gone;
    }
  }
  const scale = given.isBalanced ? sumOf(left) / (sumOf(arrivals.summed()) || Infinity) : 1;
  const scaled = new Stock();
  for (const [group, persons] of arrivals) for (const each of [stock, scaled]) each.add(group, persons, scale);
  return {
    births: given.births,
    birthTarget,
    emigration(group, cell) {
      const probability = emigrations(group)[cell];
      return probability === 0 ? 0 : Math.min(1, probability / (1 - given.deaths[cell]));
    },
    emigrationTarget: left.map((persons, cell) => persons && persons / survivors[cell]),
    arrivals: scaled,
    stock,
  };
}

function aYearOn(opening: Stock): Stock {
  const stock = new Stock();
  const [older, yearOfAge] = [new Float64Array(CELLS), cellOf("male", 1)];
  for (const [group, persons] of opening) {
    older.set(persons.subarray(0, CELLS - yearOfAge), yearOfAge);
    stock.add(groupOf(backgroundOf(group), residenceOf(group) + 1), older);
  }
  return stock;
}

/** Gives each cohort's births per woman. */
function addNewborns(stock: Stock, { births, boyShare, fatherShare }: Assumptions): Schedule {
  const [women, born] = [stock.summed(), new Float64Array(CELLS)];
  const add = (background: number, children: number): void => {
    const persons = stock.of(groupOf(background, 0));
    persons[cellOf("male", 0)] += children * boyShare;
    persons[cellOf("female", 0)] += children * (1 - boyShare);
  };
  for (const [group, persons] of [...stock]) {
    const [probabilities, background] = [births(group), backgroundOf(group)];
    let children = 0;
    for (let cell = 0; cell < CELLS; cell++) {
      born[cell] += persons[cell] * probabilities[cell];
      children += persons[cell] * probabilities[cell];
    }
    const ofImmigrants = isImmigrant(background) ? children * fatherShare(background) : 0;
    if (ofImmigrants > 0) add(bornTo(background), ofImmigrants);
    add(REST_OF_POPULATION, children - ofImmigrants);
  }
  return born.map((children, cell) => children && children / women[cell]);
}

/** Gains and losses fall on the rest of the population. */
function grossFlows(net: Schedule, stock: Stock): Pick<Assumptions, "emigrations" | "arrivals"> {
  const rest = stock.of(REST_OF_POPULATION);
  const leaving = net.map((persons, cell) => (persons < 0 && rest[cell] > 0 ? Math.min(1, -persons / rest[cell]) : 0));
  return {
    emigrations: (group) => (group === REST_OF_POPULATION ? leaving : NOBODY_AT_ALL),
    arrivals: new Stock([[REST_OF_POPULATION, net.map((persons) => Math.max(0, persons))]]),
  };
}
