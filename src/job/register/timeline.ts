import { readShelf, type Spool } from "../../io/stream/spool.js";
import { EVENTS, LINE, PERSON, STATUS, type YearEvents } from "../../model/register/register.js";
import { GROUPS, groupOf, isImmigrant, OLDEST_AGE, SEX_AGES, SEXES, sexAge } from "../../projection/dimensions.js";
import { ABROAD, DEAD, RESIDENT, UNREGISTERED } from "./categories.js";
import type { Problems } from "./problems.js";
import type { Roll } from "./read-persons.js";
import { sharedIds } from "./shared-arrays.js";
import type { RegisterTable } from "./table.js";

type Event = (typeof EVENTS)[number];

/** Follows everyone through the histories a year at a time, and finds the births, deaths and moves in them. */
export class Timeline {
  readonly #roll: Roll;
  readonly #histories: RegisterTable;
  readonly #problems: Problems;
  readonly #firstYear: number;
  /** By id: the status at the end of the last year taken, this year's by the person's row, and the latest row. */
  readonly #status: Uint8Array;
  readonly #given: Uint8Array;
  readonly #lines: Float64Array;

  constructor(roll: Roll, histories: RegisterTable, firstYear: number, problems: Problems) {
    this.#roll = roll;
    this.#histories = histories;
    this.#firstYear = firstYear;
    this.#problems = problems;
    this.#status = new Uint8Array(roll.persons.count + 1);
    this.#given = new Uint8Array(roll.persons.count + 1);
    this.#lines = new Float64Array(roll.persons.count + 1);
  }

  /** Takes the next year. The events are those of the birth years that are `selected`. */
  advance(spool: Spool, year: number, selected: (birthYear: number) => boolean): YearEvents {
    this.#readRows(spool, year);
    const { count, birthYear } = this.#roll.persons;
    const lists = new Map(EVENTS.map((event) => [event, [] as number[]]));
    const note = (event: Event, id: number): void => {
      if (selected(birthYear[id])) lists.get(event)?.push(id);
      else if (this.#status[id] === UNREGISTERED) lists.get("leftOut")?.push(id);
    };
    for (let id = 1; id <= count; id++) {
      if (this.#status[id] === UNREGISTERED) this.#enter(id, year, note);
      else if (this.#status[id] !== DEAD) this.#liveOn(id, year, note);
    }
    return Object.fromEntries([...lists].map(([event, ids]) => [event, sharedIds(ids)])) as YearEvents;
  }

  /** The residents at the end of the last year taken, each standing for `weight` persons. */
  stock(year: number, weight: number): (Float64Array | undefined)[] {
    const { count, sex, birthYear, background, firstImmigrationYear } = this.#roll.persons;
    const stock: (Float64Array | undefined)[] = GROUPS.map(() => undefined);
    for (let id = 1; id <= count; id++) {
      if (this.#status[id] !== RESIDENT) continue;
      const group = groupOf(background[id], year - firstImmigrationYear[id]);
      stock[group] ??= new Float64Array(SEX_AGES);
      stock[group][sexAge(SEXES[sex[id]], year - birthYear[id])]++;
    }
    return stock.map((cells) => cells?.map((persons) => persons * weight));
  }

  #readRows(spool: Spool, year: number): void {
    this.#given.fill(UNREGISTERED);
    for (const [ids, lines, statuses] of readShelf(spool, year - this.#firstYear, [PERSON, LINE, STATUS])) {
      for (let index = 0; index < ids.length; index++) {
        const id = ids[index];
        if (this.#given[id] !== UNREGISTERED) {
          const message = `${this.#named(id)} already has row ${this.#lines[id]} for ${year}. Remove one of the two.`;
          this.#problems.add(message, this.#histories.placeOf(lines[index]));
        }
        this.#given[id] = statuses[index];
        this.#lines[id] = lines[index];
      }
    }
  }

  #enter(id: number, year: number, note: (event: Event, id: number) => void): void {
    const { persons, bornAbroad } = this.#roll;
    const given = this.#given[id];
    const isFirst = year === this.#firstYear;
    if (!isFirst && persons.birthYear[id] === year && !bornAbroad[id]) {
      if (given === UNREGISTERED && persons.deathYear[id] !== year) return;
      note("births", id);
      this.#status[id] = RESIDENT;
      this.#liveOn(id, year, note);
    } else if (given === RESIDENT) {
      this.#checkArrival(id, year);
      note("entries", id);
      this.#status[id] = RESIDENT;
    } else if (given === ABROAD && isFirst && this.#hasLivedHere(id, year)) {
      note("entriesAbroad", id);
      this.#status[id] = ABROAD;
    }
  }

  #liveOn(id: number, year: number, note: (event: Event, id: number) => void): void {
    const { birthYear, deathYear } = this.#roll.persons;
    const given = this.#given[id];
    const before = this.#status[id];
    // A register often never hears of an emigrant's death.
    if (before === ABROAD && year - birthYear[id] >= OLDEST_AGE) deathYear[id] = year;
    if (deathYear[id] === year) {
      note("deaths", id);
      this.#status[id] = DEAD;
    } else if (given === UNREGISTERED) {
      if (before === ABROAD) return;
      this.#status[id] = ABROAD;
      this.#problems.add(
        `${this.#named(id)} is resident in ${year - 1}, but has no row for ${year}. ` +
          "Add one, with the status abroad for an emigrant, or give a death_year.",
        this.#histories.placeOf(this.#lines[id]),
      );
    } else if (given !== before) {
      note(given === ABROAD ? "emigrations" : "returns", id);
      this.#status[id] = given;
    }
  }

  #hasLivedHere(id: number, year: number): boolean {
    const { background, firstImmigrationYear, birthYear } = this.#roll.persons;
    if (year - birthYear[id] >= OLDEST_AGE) return false;
    return !isImmigrant(background[id]) || (firstImmigrationYear[id] > 0 && firstImmigrationYear[id] <= year);
  }

  /** An immigrant with no first_immigration_year gets that of the first row. */
  #checkArrival(id: number, year: number): void {
    const { persons, table, lines } = this.#roll;
    if (!isImmigrant(persons.background[id])) return;
    const stated = persons.firstImmigrationYear[id];
    if (stated > 0 && stated <= year) return;
    persons.firstImmigrationYear[id] = year;
    if (stated === 0 && year > this.#firstYear) return;
    const message = `first_immigration_year is ${stated || "empty"}, but this immigrant is resident in ${year}.`;
    this.#problems.add(`${message} Give the year of first coming.`, table.placeOf(lines[id]));
  }

  #named(id: number): string {
    return `the person ${JSON.stringify(this.#roll.ids.textOf(id))}`;
  }
}
