import type { Sex } from "../../../src/index.js";
import { Unreadable } from "../files/csv.js";
import { SEXES } from "../files/terms.js";
import { type Grouping, NOT_GROUPED, type Span } from "../kinds/bands.js";
import { AGE_OF_CERTAIN_DEATH, type Schedule, scheduleOf, sumOf } from "./schedule.js";
import { type Entry, TidyTable } from "./tidy-table.js";
import { inSteps, type Ungroup, wide, widthOf } from "./ungroup.js";
import { type Request, YearlyTable } from "./yearly-table.js";

/** From these ages the model may put a fitted curve in place of a missing rate, and of any rate. */
const MAY_BE_MISSING = 90;
const FITTED = 100;
const OLDEST_CHILD = 14;

/**
 * The mean age at an infant's death, by Andreev and Kingkade (2015): up to each rate, a constant and a slope. The
 * Human Mortality Database uses the same rule.
 */
const INFANT_RULE: Readonly<Record<Sex, readonly (readonly [number, number, number])[]>> = {
  male: [
    [0.023, 0.14929, -1.99545],
    [0.08307, 0.02832, 3.26021],
    [Infinity, 0.29915, 0],
  ],
  female: [
    [0.01724, 0.14903, -2.05527],
    [0.06891, 0.04667, 3.88089],
    [Infinity, 0.31411, 0],
  ],
};

/** Death probabilities from a user's table. They are not a number at the ages where the model fits a curve. */
export function ownDeaths(file: string, request: Request): { of(year: number): Schedule; grouping: Grouping } {
  const tidy = new TidyTable(file, "death_rates");
  const { name, column } = tidy.figure("deathRate", "deathProbability");
  const table = new YearlyTable(tidy, request);
  const { ages, periods } = table;
  const areRates = name === "deathRate";
  const figureOf = ({ row, ages }: Entry): number => {
    try {
      return row.number(column);
    } catch (error) {
      if (error instanceof Unreadable && areRates && ages.first >= MAY_BE_MISSING) return Number.NaN;
      throw error;
    }
  };
  const [male, female] = SEXES.map((sex) =>
    table.byYear((period) => table.entriesOf(period, sex).map(figureOf), areRates ? request.ungroup : inSteps),
  );
  const convert = (figures: readonly number[], sex: Sex): ((age: number) => number) => {
    if (!areRates) return (age) => figures[ages.findLastIndex(({ first }) => first <= age)];
    const lived = yearsLived(singleAges(ages, figures, request.ungroup), sex);
    return (age) => 1 - lived[age] / (age === 0 ? 1 : lived[age - 1]);
  };
  return {
    grouping: areRates ? { ages: withChildrenTogether(wide(ages)), years: wide(periods) } : NOT_GROUPED,
    of(year) {
      const probability = { male: convert(male(year), "male"), female: convert(female(year), "female") };
      return scheduleOf((sex, age) => (age === AGE_OF_CERTAIN_DEATH ? 1 : probability[sex](age)));
    },
  };
}

/** Mortality falls so steeply in childhood that two smooth curves differ at the edges of its groups. */
function withChildrenTogether(groups: readonly Span[]): Span[] {
  const children = groups.filter(({ last }) => last <= OLDEST_CHILD);
  const together = children.slice(-1).map(({ last }) => ({ first: children[0].first, last }));
  return [...together, ...groups.slice(children.length)];
}

/** The rates of single ages, as far as the table settles them. Its last group may be open without saying so. */
function singleAges(ages: readonly Span[], rates: readonly number[], ungroup: Ungroup): number[] {
  const count = ages.findIndex(
    ({ last }, group) => last >= FITTED || Number.isNaN(rates[group]) || group === ages.length - 1,
  );
  const infants = ages[0].last === 0 ? 1 : 0;
  const widths = ages.slice(infants, count).map(widthOf);
  const shape = ungroup(rates.slice(infants, count), widths);
  const others = widths.flatMap((width, group) => withCentralRate(shape.splice(0, width), rates[infants + group]));
  return [...rates.slice(0, infants), ...others];
}

/** A group's rate weighs each age by those who live to it. */
function withCentralRate(shape: readonly number[], rate: number): readonly number[] {
  let rates = shape;
  for (let round = 0; round < 5 && shape.length > 1 && rate > 0; round++) {
    const lived = livedFrom(1, rates);
    const factor = (rate * sumOf(lived)) / sumOf(lived.map((years, age) => years * rates[age]));
    rates = rates.map((each) => each * factor);
  }
  return rates;
}

/** The life table's L at each age, under a constant hazard within it. */
function livedFrom(survivors: number, rates: readonly number[]): number[] {
  let alive = survivors;
  return rates.map((rate) => {
    const lived = rate > 0 ? (alive * -Math.expm1(-rate)) / rate : alive;
    alive *= Math.exp(-rate);
    return lived;
  });
}

function yearsLived([infants = Number.NaN, ...rates]: readonly number[], sex: Sex): number[] {
  const [, constant, slope] = INFANT_RULE[sex].find(([limit]) => !(infants >= limit)) ?? [0, 0, 0];
  const lost = 1 - (constant + slope * infants);
  const dead = infants / (1 + lost * infants);
  return [1 - lost * dead, ...livedFrom(1 - dead, rates)];
}
