import { SEXES } from "../files/terms.js";
import type { Grouping, Span } from "../kinds/bands.js";
import { backgroundIn } from "./curves.js";
import {
  AGE_OF_CERTAIN_DEATH,
  ageAt,
  backgroundOf,
  CELLS,
  cellOf,
  groupOf,
  isImmigrant,
  REST_OF_POPULATION,
  type Schedule,
  Stock,
  sumOf,
} from "./schedule.js";
import { type Entry, spanOf, TidyTable } from "./tidy-table.js";
import { distinct, inSteps, type Ungroup, wide, widthOf } from "./ungroup.js";

/** What a row says of its persons, beside sex and age. */
interface Membership {
  readonly background?: number;
  readonly residence?: number;
}

/** `composition` gives the stock that shares out what the table leaves open, if the job's other inputs need that. */
export function ownPopulation(
  file: string,
  baseYear: number,
  ungroup: Ungroup,
  composition?: () => Stock,
): { stock: Stock; grouping: Grouping } {
  const table = new TidyTable(file, "population_counts", baseYear);
  const { column } = table.figure("population");
  const entries = table.entries.filter(({ years }) => years.first <= baseYear + 1 && baseYear + 1 <= years.last);
  if (entries.length === 0) throw table.fault(`no row is for ${baseYear + 1}.`);
  const ages = distinct(entries.map((entry) => entry.ages));
  const parts = new Map<string, { membership: Membership; counts: Map<string, number> }>();
  for (const entry of entries) {
    const membership = membershipOf(table, entry);
    const part = parts.get(JSON.stringify(membership)) ?? { membership, counts: new Map<string, number>() };
    const key = `${entry.sex} ${entry.ages.first}`;
    if (!entry.sex || part.counts.has(key))
      throw entry.row.fault("the row's labels do not set it apart from the others.");
    part.counts.set(key, entry.row.number(column));
    parts.set(JSON.stringify(membership), part);
  }
  const stock = new Stock();
  let model: Stock | undefined;
  for (const { membership, counts } of parts.values()) {
    const { background, residence } = membership;
    const isOpen = background === undefined || (isImmigrant(background) && residence === undefined);
    if (isOpen) model ??= composition?.();
    const like = [...((isOpen && model) || [])].filter(
      ([group]) => backgroundOf(group) === (background ?? backgroundOf(group)),
    );
    singleAges(counts, ages, ungroup).forEach((persons, cell) => {
      const all = sumOf(like.map(([, theirs]) => theirs[cell]));
      if (all > 0) for (const [group, theirs] of like) stock.of(group)[cell] += (persons * theirs[cell]) / all;
      else
        stock.of(groupOf(background ?? REST_OF_POPULATION, Math.min(residence ?? Infinity, ageAt(cell))))[cell] +=
          persons;
    });
  }
  return { stock, grouping: { ages: wide(ages), years: [] } };
}

function membershipOf(table: TidyTable, { row }: Entry): Membership {
  const [column, residence] = [table.column("background"), table.column("residence")];
  if (!column) return {};
  const background = backgroundIn(row, column);
  return residence && isImmigrant(background)
    ? { background, residence: spanOf(row, residence).first }
    : { background };
}

function singleAges(counts: ReadonlyMap<string, number>, ages: readonly Span[], ungroup: Ungroup): Schedule {
  const persons = new Float64Array(CELLS);
  const bounded = ages.filter(({ last }) => last < Infinity);
  const open = ages[bounded.length];
  for (const sex of SEXES) {
    const countOf = ({ first }: Span): number => counts.get(`${sex} ${first}`) ?? 0;
    const oldest = open ? spread(countOf(open), open.first, ungroup === inSteps ? 4 : 1) : [];
    const means = [...bounded.map((span) => countOf(span) / widthOf(span)), ...oldest];
    for (const [age, count] of ungroup(means, [...bounded.map(widthOf), ...oldest.map(() => 1)]).entries()) {
      persons[cellOf(sex, Math.min(age, AGE_OF_CERTAIN_DEATH - 1))] += count;
    }
  }
  return persons;
}

/**
 * An open group thins out by an assumed Gompertz hazard, of 0.1 at 85. It is only ever compared as a whole, and the
 * second reading's higher `pace` shows how little is known of its single ages.
 */
function spread(persons: number, first: number, pace: number): number[] {
  const shares = Array.from({ length: Math.max(1, AGE_OF_CERTAIN_DEATH - first) }, (_, years) =>
    Math.exp(-pace * Math.exp((first - 85) / 10) * Math.expm1(years / 10)),
  );
  return shares.map((share) => (persons * share) / sumOf(shares));
}
