import { SEX_AGES } from "../../projection/dimensions.js";
import type { ByPlace } from "../../projection/regions/cells.js";
import { ageGroups } from "../../projection/regions/moves/groups.js";
import { sharesOfResidents } from "../../projection/regions/moves/moving.js";
import type { Households } from "./households.js";

/** The groups of the moving matrix, and two of those who are older. */
const { labels, groupOf } = ageGroups([0, 6, 17, 22, 25, 27, 29, 32, 36, 42, 52, 70, 80], 17);

/** The weight of a region's total beside that of each group. It keeps a small region's many roundings from adding up. */
const TOTAL_WEIGHT = 0.25;

/** What a move must gain for each person in it, so that a small sample's every chance event does not cause one. */
const MARGIN = 1;

/** Each region's simulated residents less BEFREG's share of the sample, by group and in all. */
export class Surplus {
  /** By region. */
  readonly targets: Float64Array;
  readonly totals: Float64Array;
  /** By group, then region. */
  readonly #byGroup: Float64Array[];
  readonly #households: Households;

  constructor(households: Households, region: Int16Array, projected: ByPlace) {
    const { rows, cells } = households;
    this.#households = households;
    this.#byGroup = labels.map(() => new Float64Array(projected.length));
    this.targets = new Float64Array(projected.length);
    const persons = new Int32Array(SEX_AGES);
    for (const cell of cells) persons[cell]++;
    persons.forEach((count, cell) => {
      if (count === 0) return;
      sharesOfResidents(projected, cell).forEach((share, place) => {
        this.#byGroup[groupOf[cell]][place] -= count * share;
        this.targets[place] += count * share;
      });
    });
    this.totals = this.targets.map((target) => -target);
    for (let member = 0; member < rows.length; member++) this.#add(member, region[rows[member]] - 1, 1);
  }

  /**
   * Writes 1 for each region that the household's move to would lower the weighted sum of squared surpluses by more than
   * the margin, and 0 for the others. Gives whether there is any. Only a household that is one too many moves.
   */
  findRoom(household: number, home: number, room: Float64Array): boolean {
    const { first, cells } = this.#households;
    const [start, end] = [first[household], first[household + 1]];
    const size = end - start;
    let crowding = TOTAL_WEIGHT * size * this.totals[home];
    for (let member = start; member < end; member++) crowding += this.#byGroup[groupOf[cells[member]]][home];
    if (crowding <= 0) return false;

    let cost = TOTAL_WEIGHT * size * size + MARGIN * size;
    for (let place = 0; place < room.length; place++) room[place] = TOTAL_WEIGHT * size * this.totals[place];
    for (let member = start; member < end; member++) {
      const group = groupOf[cells[member]];
      const surplus = this.#byGroup[group];
      for (let place = 0; place < room.length; place++) room[place] += surplus[place];
      for (let other = start; other < end; other++) cost += Number(groupOf[cells[other]] === group);
    }
    let hasRoom = false;
    for (let place = 0; place < room.length; place++) {
      room[place] = Number(crowding - room[place] > cost);
      hasRoom ||= room[place] > 0;
    }
    return hasRoom;
  }

  move(household: number, from: number, to: number): void {
    const { first } = this.#households;
    for (let member = first[household]; member < first[household + 1]; member++) {
      this.#add(member, from, -1);
      this.#add(member, to, 1);
    }
  }

  #add(member: number, place: number, persons: number): void {
    this.#byGroup[groupOf[this.#households.cells[member]]][place] += persons;
    this.totals[place] += persons;
  }
}
