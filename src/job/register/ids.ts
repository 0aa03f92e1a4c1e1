import { hash, NOBODY } from "../../engine/index.js";
import { grown } from "./shared-arrays.js";

/** An id as text. Tools that hold a column with gaps as decimals write 17 as 17.0, and R writes 100000 as 1e+05. */
export function idText(cell: string | number): string {
  if (typeof cell === "number") return String(cell);
  if (cell.includes("e+") && /^\d(\.\d+)?e\+(0\d|1[0-4])$/.test(cell)) return String(Number(cell));
  return cell.includes(".") ? cell.replace(/^(\d+)\.0$/, "$1") : cell;
}

/** A person's randomness comes from the register's id alone, so it does not depend on who else is in the register. */
export function keyOf(text: string): number {
  let mixed = 0;
  for (let index = 0; index < text.length; index++)
    mixed = (Math.imul(mixed, 0x9e3779b1) + text.charCodeAt(index)) ^ (mixed >>> 15);
  return hash(text.length, 1, mixed);
}

/**
 * The register's own ids, and the numbers from 1 that the model knows them by. They lie in typed arrays, since a Map
 * holds fewer than 17 million, at several times the memory.
 */
export class Ids {
  count = 0;
  #letters = new Uint16Array(1024);
  /** By number: where its letters end. */
  #ends = new Float64Array(1024);
  #slots = new Int32Array(1024);

  /** NOBODY for an id that is not here. */
  numberOf(text: string): number {
    return this.#slots[this.#slotOf(text)];
  }

  textOf(number: number): string {
    let text = "";
    for (let at = this.#ends[number - 1]; at < this.#ends[number]; at++) text += String.fromCharCode(this.#letters[at]);
    return text;
  }

  /** Gives the next number to an id that is not here yet. */
  add(text: string): number {
    const start = this.#ends[this.count++];
    this.#letters = grown(this.#letters, start + text.length);
    this.#ends = grown(this.#ends, this.count + 1);
    for (let index = 0; index < text.length; index++) this.#letters[start + index] = text.charCodeAt(index);
    this.#ends[this.count] = start + text.length;
    if (this.count * 2 <= this.#slots.length) this.#slots[this.#slotOf(text)] = this.count;
    else {
      this.#slots = new Int32Array(this.#slots.length * 4);
      for (let number = 1; number <= this.count; number++) this.#slots[this.#slotOf(this.textOf(number))] = number;
    }
    return this.count;
  }

  /** Numbered by length and then by letters, which is by size for numbers. So the order of rows decides nothing. */
  sorted(): Ids {
    const order = Int32Array.from({ length: this.count }, (_, index) => index + 1);
    if (order.every((number) => number === 1 || this.#compare(number - 1, number) < 0)) return this;
    const sorted = new Ids();
    for (const number of order.sort((one, other) => this.#compare(one, other))) sorted.add(this.textOf(number));
    return sorted;
  }

  #compare(one: number, other: number): number {
    const [start, othersStart] = [this.#ends[one - 1], this.#ends[other - 1]];
    const length = this.#ends[one] - start;
    let difference = length - (this.#ends[other] - othersStart);
    for (let index = 0; difference === 0 && index < length; index++) {
      difference = this.#letters[start + index] - this.#letters[othersStart + index];
    }
    return difference;
  }

  #slotOf(text: string): number {
    const mask = this.#slots.length - 1;
    let slot = keyOf(text) & mask;
    while (this.#slots[slot] !== NOBODY && !this.#holds(this.#slots[slot], text)) slot = (slot + 1) & mask;
    return slot;
  }

  #holds(number: number, text: string): boolean {
    const start = this.#ends[number - 1];
    if (this.#ends[number] - start !== text.length) return false;
    for (let index = 0; index < text.length; index++) {
      if (this.#letters[start + index] !== text.charCodeAt(index)) return false;
    }
    return true;
  }
}
