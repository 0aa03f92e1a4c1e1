import { type Month, monthOf } from "./figure.js";

/** A level that is worked out month by month from the one before, as far as it is asked for. */
export class MonthlySeries {
  readonly #first: Month;
  readonly #levels: number[];
  readonly #next: (month: Month, previous: number) => number;

  constructor(first: Month, level: number, next: (month: Month, previous: number) => number) {
    this.#first = first;
    this.#levels = [level];
    this.#next = next;
  }

  /** Before its first month the series has its first level. */
  at(month: Month): number {
    const levels = this.#levels;
    while (this.#first + levels.length <= month)
      levels.push(this.#next(this.#first + levels.length, levels[levels.length - 1]));
    return levels[Math.max(0, month - this.#first)];
  }

  meanOf(year: number): number {
    return meanOverYear(year, (month) => this.at(month));
  }
}

/** A value that holds all year comes back bit for bit. */
export function meanOverYear(year: number, valueIn: (month: Month) => number): number {
  const january = valueIn(monthOf(year, 1));
  let change = 0;
  for (let month = 2; month <= 12; month++) change += valueIn(monthOf(year, month)) - january;
  return january + change / 12;
}

export const yearOf = (month: Month): number => Math.floor(month / 12);
export const isMay = (month: Month): boolean => month % 12 === 4;
