/** Emigration probabilities by the rules of Notater 2016/14, section 5.2. */

import { InputError } from "../../io/input-error.js";
import type { Table } from "../../io/table.js";
import { OLDEST_MIGRANT } from "../../projection/defaults/age-schedule.js";
import { AGES, BACKGROUNDS, isImmigrant, SEX_AGES, SEXES } from "../../projection/dimensions.js";
import { requireColumn } from "../../projection/tables/columns.js";
import { describeSpan, isOpen, type Span, widthOf } from "../../projection/tables/span.js";
import { range } from "../../rules/range.js";
import { EASTERN_EU, REST_OF_WORLD, WESTERN } from "../country-groups.js";
import { describeGroup, type GroupCount, readGroupCounts } from "../group-counts.js";
import { sum } from "../numbers.js";

/** The bands go by years of residence on 1 January. */
const LAYOUT = { events: "emigrations", persons: "population", bands: [0, 1, 2, 5, 10] };

const SEXES_APART_FROM = 15;
const FIVE_YEAR_GROUPS_FROM = 55;

/** The cells by sex and age that share one probability. */
const POOLS: readonly (readonly number[])[] = [
  ...range(0, SEXES_APART_FROM - 1).map((age) => [age, AGES + age]),
  ...SEXES.flatMap((_, sex) => [
    ...range(SEXES_APART_FROM, FIVE_YEAR_GROUPS_FROM - 1).map((age) => [sex * AGES + age]),
    ...range(FIVE_YEAR_GROUPS_FROM, OLDEST_MIGRANT)
      .filter((age) => age % 5 === 0)
      .map((first) => range(sex * AGES + first, sex * AGES + first + 4)),
  ]),
];

export interface EmigrationBand {
  readonly background: number;
  /** The band's first, at the end of the year as in the projection. */
  readonly yearsOfResidence: number;
  /** By sex and age at the end of the year. */
  readonly probabilities: Float64Array;
}

export interface Emigration {
  readonly file: string;
  readonly years: Span;
  readonly bands: readonly EmigrationBand[];
  /** Whether the longest band of group 2 is the mean of those of groups 1 and 3. */
  readonly borrows: boolean;
  readonly warnings: readonly string[];
}

interface Sums {
  readonly events: Float64Array;
  readonly persons: Float64Array;
}

/** Emigrations over those at risk, both summed over the last years. */
export function fitEmigration(table: Table, yearCount: number, ownGroup2: boolean): Emigration {
  requireColumn(table, "sex");
  const { file, counts, bands, years, warnings } = readGroupCounts(table, LAYOUT, yearCount);
  const longest = bands.length - 1;
  const borrows = !ownGroup2 && longest > 0;
  const probabilitiesOf = (background: number, band: number): Float64Array => {
    if (borrows && background === EASTERN_EU && band === longest) {
      const [one, other] = [WESTERN, REST_OF_WORLD].map((lender) => probabilitiesOf(lender, band));
      return one.map((probability, cell) => (probability + other[cell]) / 2);
    }
    const own = sumsOf(counts.filter((count) => count.background === background && count.band === band));
    return pooledProbabilities(own, `${describeGroup(background, band, bands)} in ${describeSpan(years)}`, file);
  };
  const fitted = BACKGROUNDS.flatMap((_, background) =>
    (isImmigrant(background) ? bands : [0]).map((first, band) => ({
      background,
      yearsOfResidence: band === 0 ? 0 : first + 1,
      probabilities: probabilitiesOf(background, band),
    })),
  );
  return { file, years, bands: fitted, borrows, warnings };
}

/** An age group is spread evenly, which gives each of its ages the group's probability. */
function sumsOf(counts: readonly GroupCount[]): Sums {
  const sums = { events: new Float64Array(SEX_AGES), persons: new Float64Array(SEX_AGES) };
  for (const { sex = 0, ages, events, persons } of counts) {
    const width = widthOf(isOpen(ages) ? { ...ages, last: OLDEST_MIGRANT } : ages);
    for (const age of range(ages.first, Math.min(ages.last, OLDEST_MIGRANT))) {
      sums.events[sex * AGES + age] += events / width;
      sums.persons[sex * AGES + age] += persons / width;
    }
  }
  return sums;
}

/** The paper is silent on a sex and age at which nobody was at risk. It gets the probability of the whole band. */
function pooledProbabilities({ events, persons }: Sums, whose: string, file: string): Float64Array {
  const shareOf = (cells: readonly number[]): number =>
    sum(cells.map((cell) => events[cell])) / sum(cells.map((cell) => persons[cell]));
  const overall = shareOf(POOLS.flat());
  if (!Number.isFinite(overall)) {
    throw new InputError(`there is nobody aged 0-${OLDEST_MIGRANT} of ${whose}. Add their rows.`, { file });
  }
  const probabilities = new Float64Array(SEX_AGES);
  for (const cells of POOLS) {
    const share = shareOf(cells);
    if (share > 1) {
      const cause = `more emigrate than there are of ${whose}, at age ${cells[0] % AGES}`;
      throw new InputError(`${cause}. Count only the emigrations of those in the column population.`, { file });
    }
    for (const cell of cells) probabilities[cell] = Number.isNaN(share) ? overall : share;
  }
  return probabilities;
}
