import { agesOf } from "../../io/labels/spans.js";
import { cellError, type Table } from "../../io/table.js";
import { BACKGROUNDS, bornToImmigrants, isImmigrant, REST_OF_POPULATION } from "../dimensions.js";
import { findColumn, requireColumn } from "./columns.js";
import { type Entry, readLabels } from "./entries.js";
import { isOpen, widthOf } from "./span.js";

/** What a row of a population table says of its persons, beside sex and age. */
export interface Membership {
  /** The index in BACKGROUNDS, if the table gives it. */
  readonly background?: number;
  /** For immigrants, if the table gives it. */
  readonly yearsOfResidence?: number;
}

export function readMemberships(table: Table, entries: readonly Entry[]): Membership[] {
  const residence = findColumn(table, "years_of_residence");
  const column = residence === undefined ? findColumn(table, "background") : requireColumn(table, "background").index;
  if (column === undefined) return entries.map(() => ({}));
  const rows = entries.map((entry) => entry.row);
  const backgrounds = readLabels(table, rows, column, backgroundOf, `which is not one of ${BACKGROUNDS.join(", ")}.`);
  return backgrounds.map((background, index) =>
    residence !== undefined && isImmigrant(background)
      ? { background, yearsOfResidence: residenceOf(table, entries[index], residence) }
      : { background },
  );
}

export function membershipKey({ background = REST_OF_POPULATION, yearsOfResidence }: Membership): string {
  return `${background} ${yearsOfResidence}`;
}

/** Statistics Norway's country groups, by words that only one of their Norwegian and English labels has. */
const COUNTRY_GROUP_WORDS = [/vest-europa|western europe/, /eu-land|eu.(?:member|countries)/, /asia/];

/** By its own name, or by Statistics Norway's label in its projections. */
export function backgroundOf(label: string): number | undefined {
  if (/^(?:befolkning(?:en|a) ell(?:ers|es)|(?:the )?rest of the population)$/.test(label)) return REST_OF_POPULATION;
  const groups = COUNTRY_GROUP_WORDS.flatMap((words, index) => (words.test(label) ? [index + 1] : []));
  if (groups.length === 1 && /^(?:innvandrere fra|immigrants from) /.test(label)) return groups[0];
  if (groups.length === 1 && /^(?:norskfødte med|norwegian-born) /.test(label)) return bornToImmigrants(groups[0]);
  const index = (BACKGROUNDS as readonly string[]).indexOf(label.replace(/[\s-]+/g, "_"));
  return index < 0 ? undefined : index;
}

function residenceOf(table: Table, { row }: Entry, column: number): number {
  const years = agesOf(row.cells[column].toLowerCase());
  if (!years || (widthOf(years) > 1 && !isOpen(years))) {
    throw cellError(table, row, column, "but an immigrant needs a whole number of years, such as 4 or 30+.");
  }
  return years.first;
}
