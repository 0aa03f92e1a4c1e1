import type { Stock } from "./assumptions.js";
import { AGES, GROUPS, groupOf, isImmigrant, REST_OF_POPULATION, SEX_AGES } from "./dimensions.js";
import type { Membership } from "./tables/population-groups.js";
import type { PopulationPart } from "./tables/population-table.js";

/** Whether a table leaves open which of GROUPS these persons are in. */
export function isIncomplete({ background, yearsOfResidence }: Membership): boolean {
  return background === undefined || (isImmigrant(background) && yearsOfResidence === undefined);
}

/**
 * Puts the parts of a population into GROUPS. What a part leaves open is shared out as in `model`, at each sex and
 * age. Where that has nobody, or is not given, persons are of the rest of the population, and immigrants have lived in
 * the country as long as their age allows.
 */
export function stockOf(parts: readonly PopulationPart[], model: Stock = []): Stock {
  const stock: (Float64Array | undefined)[] = GROUPS.map(() => undefined);
  const add = (group: number, cell: number, persons: number): void => {
    if (persons === 0) return;
    stock[group] ??= new Float64Array(SEX_AGES);
    stock[group][cell] += persons;
  };
  for (const part of parts) {
    const { background, yearsOfResidence = Infinity, persons } = part;
    const candidates = model.flatMap((cells, group) =>
      cells && isIncomplete(part) && (background === undefined || GROUPS[group].background === background)
        ? [{ group, cells }]
        : [],
    );
    for (let cell = 0; cell < SEX_AGES; cell++) {
      const sum = candidates.reduce((sum, { cells }) => sum + cells[cell], 0);
      if (sum > 0) for (const { group, cells } of candidates) add(group, cell, persons[cell] * (cells[cell] / sum));
      else add(groupOf(background ?? REST_OF_POPULATION, Math.min(yearsOfResidence, cell % AGES)), cell, persons[cell]);
    }
  }
  return stock;
}
