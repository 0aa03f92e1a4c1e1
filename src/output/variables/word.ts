import { InputError, type Place } from "../../io/input-error.js";

/** Text with no blank in it, or in quotes, and where it starts. */
export interface Word {
  readonly text: string;
  readonly place: Place;
  readonly quoted?: boolean;
}

/** A word of a control file, read from left to right in lower case. */
export class Reader {
  position = 0;
  readonly #text: string;
  readonly #place: Place;

  constructor({ text, place }: Word) {
    this.#text = text.toLowerCase();
    this.#place = place;
  }

  get rest(): string {
    return this.#text.slice(this.position);
  }

  get place(): Place {
    return { ...this.#place, column: (this.#place.column ?? 1) + this.position };
  }

  /** Passes what `pattern` matches at this point, and gives its groups. The pattern must start with ^. */
  take(pattern: RegExp): string[] | undefined {
    const match = pattern.exec(this.rest);
    this.position += match?.[0].length ?? 0;
    return match?.slice(1);
  }

  fail(message: string, place: Place = this.place): never {
    throw new InputError(message, place);
  }
}

/** Undefined for what is no number. A decimal comma works, unless it could separate thousands. */
export function numberIn(text: string, place: Place): number | undefined {
  if (/^-?[1-9]\d{0,2}(,\d{3})+$/.test(text))
    throw new InputError(`"${text}" is unclear. Write thousands with no mark, and decimals after a point.`, place);
  const value = /^-?(\d+([.,]\d*)?|[.,]\d+)(e\d+)?$/i.test(text) ? Number(text.replace(",", ".")) : Number.NaN;
  return Number.isFinite(value) ? value + 0 : undefined;
}
