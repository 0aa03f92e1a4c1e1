import { InputError } from "../../io/input-error.js";
import { cellError, numberAt, type Table } from "../../io/table.js";
import { AGES, OLDEST_AGE, SEX_AGES, SEXES } from "../dimensions.js";
import { groupBy } from "../group-by.js";
import { requireColumn, valueColumn } from "./columns.js";
import { type Entry, readEntries } from "./entries.js";
import { gridOf, refuseLateStart, refuseRepeats } from "./grid.js";
import { type Membership, membershipKey, readMemberships } from "./population-groups.js";
import { ALL_YEARS, describeSpan, isOpen, type Span, widthOf } from "./span.js";
import { splitSmoothly } from "./split.js";

/** The persons of one membership, by sex and single age. */
export interface PopulationPart extends Membership {
  readonly persons: Float64Array;
}

export interface PopulationTable {
  readonly memberships: readonly Membership[];
  /** An open age group is spread as in the stationary population of these death probabilities. */
  readonly partsGiven: (deathProbability: Float64Array) => PopulationPart[];
  readonly warnings: string[];
}

interface Count extends Entry {
  readonly membership: Membership;
  readonly persons: number;
}

/** A table that reaches this age leaves out too few to warn of. */
const USUAL_LAST_AGE = 100;

/** Reads the population on 1 January after `baseYear`. Years may be left out, but each that is there must be whole. */
export function readPopulationTable(table: Table, baseYear: number): PopulationTable {
  const years = countsByYear(table);
  const agesByYear = new Map([...years].map(([year, counts]) => [year, agesOfYear(table, counts)]));
  const year = years.has(ALL_YEARS.first) ? ALL_YEARS.first : baseYear + 1;
  const [counts, ages] = [years.get(year), agesByYear.get(year)];
  if (!counts || !ages) throw missingYear(table, baseYear, [...years.keys()]);
  if (counts.every(({ persons }) => persons === 0)) {
    throw new InputError("every count is zero, so there is nobody to start from.", { file: table.file });
  }
  const parts = [...groupBy(counts, (count) => membershipKey(count.membership)).values()];
  return {
    memberships: parts.map((part) => part[0].membership),
    partsGiven: (deathProbability) =>
      parts.map((part) => ({ ...part[0].membership, persons: singleAges(part, ages, deathProbability) })),
    warnings: oldAgeWarnings(table, counts, ages[ages.length - 1]),
  };
}

function oldAgeWarnings({ file }: Table, counts: readonly Count[], oldest: Span): string[] {
  const hasAnyFrom = (age: number): boolean => counts.some(({ ages, persons }) => ages.first >= age && persons > 0);
  if (hasAnyFrom(OLDEST_AGE)) return [`${file} has persons over ${OLDEST_AGE - 1}. They are counted at that age.`];
  if (oldest.last >= USUAL_LAST_AGE || !hasAnyFrom(oldest.first)) return [];
  return [
    `${file} ends at age ${oldest.last}, so nobody is taken to be older. ` +
      `Add the higher ages, or write ${oldest.first}+ if the last group holds them.`,
  ];
}

function countsByYear(table: Table): Map<number, Count[]> {
  const column = valueColumn(table, "population").index;
  requireColumn(table, "sex");
  const entries = readEntries(table);
  const memberships = readMemberships(table, entries);
  refuseRepeats(table, entries, memberships.map(membershipKey));
  const counts = entries.map((entry, index): Count => {
    const { row, years, sex, ages } = entry;
    const [membership, persons] = [memberships[index], numberAt(table, row, column)];
    if (persons < 0) throw cellError(table, row, column, "but a number of persons cannot be negative.");
    if (years !== ALL_YEARS && widthOf(years) > 1) {
      throw cellError(table, row, requireColumn(table, "year").index, "but a population is that of a single year.");
    }
    if (persons > 0 && (membership.yearsOfResidence ?? 0) > ages.last) {
      throw cellError(table, row, requireColumn(table, "years_of_residence").index, "which is more than the age.");
    }
    return { row, years, sex, ages, membership, persons };
  });
  return groupBy(counts, (count) => count.years.first);
}

/** Every sex and age needs a row, but not in every membership: most of those are empty at most ages. */
function agesOfYear(table: Table, counts: readonly Count[]): readonly Span[] {
  const grid = gridOf(table, counts, [0, 1]);
  refuseLateStart(table, grid);
  return grid.ages;
}

function singleAges(counts: readonly Count[], ages: readonly Span[], mortality: Float64Array): Float64Array {
  const persons = new Float64Array(SEX_AGES);
  for (let sex = 0; sex < SEXES.length; sex++) {
    const given = new Map(
      counts.filter((count) => count.sex === sex).map((count) => [count.ages.first, count.persons]),
    );
    const totalOf = (span: Span): number => given.get(span.first) ?? 0;
    const closed = ages.filter((span) => !isOpen(span));
    const open = ages.find(isOpen);
    const oldest = open
      ? spread(totalOf(open), mortality.subarray(sex * AGES + open.first + 1, sex * AGES + OLDEST_AGE))
      : [];
    const single = splitSmoothly([...closed.map(totalOf), ...oldest], [...closed.map(widthOf), ...oldest.map(() => 1)]);
    for (const [age, count] of single.entries()) persons[sex * AGES + Math.min(age, OLDEST_AGE - 1)] += count;
  }
  return persons;
}

/** Over the first age of an open group and those after it, whose death probabilities are given. */
function spread(total: number, deathProbabilities: Float64Array): number[] {
  const survivors = [1];
  for (const probability of deathProbabilities) survivors.push(survivors[survivors.length - 1] * (1 - probability));
  const sum = survivors.reduce((sum, share) => sum + share, 0);
  return survivors.map((share) => (total * share) / sum);
}

function missingYear(table: Table, baseYear: number, years: readonly number[]): InputError {
  const runs: Span[] = [];
  for (const year of years.toSorted((a, b) => a - b)) {
    const first = runs.at(-1)?.last === year - 1 ? (runs.pop()?.first ?? year) : year;
    runs.push({ first, last: year });
  }
  const [nearest] = years.toSorted((a, b) => Math.abs(a - baseYear - 1) - Math.abs(b - baseYear - 1));
  return new InputError(
    `base_year ${baseYear} starts from 31 December ${baseYear}, which is the table's 1 January ${baseYear + 1}, ` +
      `but the table has only ${runs.map(describeSpan).join(", ")}. For ${nearest}, set base_year to ${nearest - 1}.`,
    { file: table.file },
  );
}
