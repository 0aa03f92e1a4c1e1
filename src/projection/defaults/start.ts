import { cellError, type Table } from "../../io/table.js";
import type { Stock } from "../assumptions.js";
import {
  AGES,
  BACKGROUNDS,
  GROUPS,
  groupOf,
  LONGEST_RESIDENCE,
  OLDEST_AGE,
  REST_OF_POPULATION,
  SEX_AGES,
} from "../dimensions.js";
import { total } from "../sums.js";
import { ANY_AGE, bySexAndAge } from "./age-schedule.js";
import { integerWithin, labelAt, numberWithin, PERSONS } from "./cells.js";
import type { Spline } from "./spline.js";

/**
 * The first stock. `population` counts everyone, and nobody is older than its last knot. Each row of `immigrants` takes
 * its persons from the rest of the population, in proportion to its numbers by sex and age within a span of ages.
 */
export function startingStock(population: Spline, immigrants: Table): Stock {
  const rest = bySexAndAge(population, Math.min(population[population.length - 1].at, OLDEST_AGE - 1));
  const stock: (Float64Array | undefined)[] = GROUPS.map(() => undefined);
  for (const row of immigrants.rows) {
    const background = BACKGROUNDS.indexOf(labelAt(immigrants, row, "background", BACKGROUNDS.slice(1)));
    const years = integerWithin(immigrants, row, "years_of_residence", { least: 0, most: LONGEST_RESIDENCE });
    const youngest = integerWithin(immigrants, row, "youngest", { ...ANY_AGE, least: years });
    const oldest = integerWithin(immigrants, row, "oldest", { ...ANY_AGE, least: youngest });
    const persons = numberWithin(immigrants, row, "persons", PERSONS);
    const pool = rest.map((count, cell) => (cell % AGES >= youngest && cell % AGES <= oldest ? count : 0));
    const available = total(pool);
    if (persons > available) {
      throw cellError(immigrants, row, "persons", `but only ${Math.floor(available)} persons of those ages are left.`);
    }
    if (persons === 0) continue;
    const group = groupOf(background, years);
    stock[group] ??= new Float64Array(SEX_AGES);
    for (let cell = 0; cell < SEX_AGES; cell++) {
      const moved = pool[cell] * (persons / available);
      stock[group][cell] += moved;
      rest[cell] -= moved;
    }
  }
  return stock.with(groupOf(REST_OF_POPULATION, 0), rest);
}
