import { GROUPS, type Sex, sexAge } from "../../projection/dimensions.js";
import type { SampledCell } from "../population/sampling.js";
import type { Cell } from "./groups.js";

/** How far in age a member of a family may look for a place, where the rounding gave the member's own age none. */
const AGE_OFFSETS = [1, -1, 2, -2, 3, -3];

/** The year's return migrations, as places that families take whole or not at all. */
export class ReturnPlaces {
  /** How many of each cell's places are taken. */
  readonly taken = new Map<SampledCell, number>();
  readonly #cells = new Map<number, SampledCell[]>();

  constructor(cells: readonly SampledCell[]) {
    for (const cell of cells) {
      const key = keyOf(cell.sex, cell.age, cell.group);
      this.#cells.set(key, [...(this.#cells.get(key) ?? []), cell]);
    }
  }

  /** Takes a place for each member, if there is one for all. Tells whether there was. */
  take(members: readonly Cell[]): boolean {
    const held: SampledCell[] = [];
    for (const member of members) {
      const cell = this.#placeFor(member);
      if (!cell) break;
      this.#count(cell, 1);
      held.push(cell);
    }
    if (held.length === members.length) return true;
    for (const cell of held) this.#count(cell, -1);
    return false;
  }

  #count(cell: SampledCell, change: number): void {
    this.taken.set(cell, (this.taken.get(cell) ?? 0) + change);
  }

  /** A free place of the member's sex, age and background, and if possible of the same years of residence. */
  #placeFor({ sex, age, group }: Cell): SampledCell | undefined {
    const at = (offset: number): SampledCell[] | undefined =>
      age + offset < 0 ? undefined : this.#cells.get(keyOf(sex, age + offset, group));
    // Only a small sample has such gaps. Without this, it would bring few families home.
    const offsets = age % 2 ? AGE_OFFSETS : AGE_OFFSETS.map((offset) => -offset);
    const cells = at(0) ?? offsets.flatMap((offset) => at(offset) ?? []);
    const free = cells.filter((cell) => (this.taken.get(cell) ?? 0) < cell.persons);
    return free.find((cell) => cell.age === age && cell.group === group) ?? free[0];
  }
}

function keyOf(sex: Sex, age: number, group: number): number {
  return sexAge(sex, age) * GROUPS.length + GROUPS[group].background;
}
