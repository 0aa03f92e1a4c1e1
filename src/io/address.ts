/** A table's address: its path, and after it the choices that settle what the file leaves open. */

import { existsSync } from "node:fs";
import { InputError } from "./input-error.js";
import { listed, shown } from "./suggest.js";

type Pair = readonly [name: string, value: string];

/** Splits `a.xlsx#sheet=2#sex=male`. A path that exists is taken as it stands, whatever signs it holds. */
export function splitAddress(address: string): { file: string; pairs: Pair[] } {
  const starts = [...address.matchAll(/#[^#=]+=/g)].map(({ index }) => index);
  const ends = [address.length, ...starts.toReversed()];
  const end = ends.find((index) => existsSync(address.slice(0, index))) ?? starts[0] ?? address.length;
  const pairs = starts
    .filter((start) => start >= end)
    .map((start, index, all): Pair => {
      const equals = address.indexOf("=", start);
      const [name, value] = [address.slice(start + 1, equals), address.slice(equals + 1, all[index + 1])];
      return [name.trim().toLowerCase().normalize("NFC"), value.trim().normalize("NFC")];
    });
  return { file: address.slice(0, end), pairs };
}

/** Each reader takes the choices that are for it. Those that are left select rows. */
export class Choices {
  readonly #values = new Map<string, string[]>();
  readonly #file: string;

  constructor(pairs: readonly Pair[], file: string) {
    for (const [name, value] of pairs) this.#values.set(name, [...(this.#values.get(name) ?? []), value]);
    this.#file = file;
  }

  takeAll(name: string): string[] {
    const values = this.#values.get(name) ?? [];
    this.#values.delete(name);
    return values;
  }

  take(name: string): string | undefined {
    const values = this.takeAll(name);
    if (values.length > 1) throw new InputError(`#${name} is given twice. Keep one.`, { file: this.#file });
    return values[0];
  }

  /** The index of the option that is chosen, by name or by its number from 1, if a choice is made. */
  among(name: string, options: readonly string[]): number | undefined {
    const value = this.take(name);
    if (value === undefined) return undefined;
    const named = options.findIndex((option) => option.toLowerCase() === value.toLowerCase());
    if (named >= 0) return named;
    if (/^[1-9]\d*$/.test(value) && Number(value) <= options.length) return Number(value) - 1;
    throw new InputError(`#${name} is ${shown(value)}, but must be one of ${listed(options)}.`, { file: this.#file });
  }

  /** The index of the option that is chosen, or else of the only one. */
  one(name: string, options: readonly string[]): number {
    const chosen = this.among(name, options);
    if (chosen !== undefined || options.length === 1) return chosen ?? 0;
    throw this.needed(name, options);
  }

  needed(name: string, options: readonly string[]): InputError {
    const cause =
      options.length === 0
        ? `there is no ${name} with a table in it. Download it again.`
        : `there is more than one ${name}: ${listed(options)}. ${howToChoose(name, options[0])}`;
    return new InputError(cause, { file: this.#file });
  }

  rest(): [name: string, values: string[]][] {
    return [...this.#values];
  }
}

export function howToChoose(name: string, example: string): string {
  return `Choose one by putting ${shown(`#${name}=${example}`)} or the like after the file's name.`;
}
