import { InputError } from "../../io/input-error.js";
import type { Table } from "../../io/table.js";
import { IMMIGRANT_BACKGROUNDS } from "../../projection/defaults/bands.js";
import { FERTILITY_COLUMNS, OLDEST_MOTHER, YOUNGEST_MOTHER } from "../../projection/defaults/fertility.js";
import { AGES, isImmigrant, REST_OF_POPULATION, SEXES } from "../../projection/dimensions.js";
import { describeSpan, type Span, widthOf } from "../../projection/tables/span.js";
import { range } from "../../rules/range.js";
import { describeGroup, type GroupCount, readGroupCounts } from "../group-counts.js";
import { smoothed } from "./all-women.js";
import type { Schedule } from "./hadwiger.js";
import { weightedRecentMean } from "./recent-mean.js";

/** Notater 2016/14, section 3.2. */
const LAYOUT = { events: "births", persons: "women", bands: [0, 2, 4, 7, 12] };

const MOST_CHILDREN = FERTILITY_COLUMNS.children.most;

export interface BandSchedule extends Schedule {
  readonly background: number;
  readonly yearsOfResidence: number;
  readonly name: string;
}

/** The starting level of the 16 groups. */
export interface GroupFertility {
  readonly file: string;
  readonly years: Span;
  /** All who are not immigrants, in the last year. */
  readonly others: Schedule;
  /** Over all the years. */
  readonly immigrants: readonly BandSchedule[];
  readonly warnings: readonly string[];
}

export function fitGroupFertility(table: Table, yearCount: number): GroupFertility {
  const { file, counts, bands, years, warnings } = readGroupCounts(table, LAYOUT, yearCount);
  for (const count of counts) check(count, file);
  const scheduleOf = (own: readonly GroupCount[], { first, last }: Span, name: string): Schedule => {
    const yearly = range(first, last).map((year) => ratesOf(own.filter((count) => count.year === year)));
    const whose = `${name} in ${describeSpan({ first, last })}`;
    const schedule = smoothed(weightedRecentMean(yearly), whose, file);
    if (schedule.children <= MOST_CHILDREN) return schedule;
    const cause = `the rates of ${whose} give ${schedule.children.toFixed(1)} children a woman`;
    throw new InputError(`${cause}. Check that births and women are both numbers of persons.`, { file });
  };
  const nonImmigrants = counts.filter(({ background }) => !isImmigrant(background));
  const others = scheduleOf(
    nonImmigrants,
    { ...years, first: years.last },
    describeGroup(REST_OF_POPULATION, 0, bands),
  );
  const immigrants = IMMIGRANT_BACKGROUNDS.flatMap((background) =>
    bands.map((yearsOfResidence, band) => {
      const own = counts.filter((count) => count.background === background && count.band === band);
      const name = describeGroup(background, band, bands);
      return { background, yearsOfResidence, name, ...scheduleOf(own, years, name) };
    }),
  );
  return { file, years, others, immigrants, warnings };
}

function check({ row, sex, ages }: GroupCount, file: string): void {
  const place = { file, line: row.line };
  if (sex === SEXES.indexOf("male")) {
    throw new InputError("this row is for men, but the table is of women only. Remove it.", place);
  }
  if (widthOf(ages) > 1 && ages.last >= YOUNGEST_MOTHER && ages.first <= OLDEST_MOTHER) {
    throw new InputError(`the age is ${describeSpan(ages)}, but the groups need single ages from 15 to 49.`, place);
  }
}

/** NaN at an age with no women. */
function ratesOf(counts: readonly GroupCount[]): Float64Array {
  const [births, women] = [new Float64Array(AGES), new Float64Array(AGES)];
  for (const { ages, events, persons } of counts) {
    if (ages.first < YOUNGEST_MOTHER || ages.first > OLDEST_MOTHER) continue;
    births[ages.first] += events;
    women[ages.first] += persons;
  }
  return births.map((born, age) => (women[age] > 0 ? born / women[age] : Number.NaN));
}
