import {
  BINOMIAL_METHODS,
  HOMOGENEOUS_METHODS,
  MULTINOMIAL_METHODS,
  tieStarts,
  UNIFORM_METHODS,
} from "./draws/index.js";
import { InvariantError } from "./invariant-error.js";
import { uniform } from "./random/hash.js";
import { drawKey } from "./random/keys.js";
import type { DrawFamily, DrawSettings } from "./settings.js";
import type { Draw, DrawDeclaration } from "./steps/step.js";

export const METHOD_COUNTS: Readonly<Record<DrawFamily, number>> = {
  binomial: BINOMIAL_METHODS.length,
  multinomial: MULTINOMIAL_METHODS.length,
  homogeneous: HOMOGENEOUS_METHODS.length,
  continuous: UNIFORM_METHODS.length,
};

/** A draw's name and then its roots, longest first: `a.b.c`, `a.b`, `a`. */
export function namesFor(draw: string): string[] {
  const parts = draw.split(".");
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join("."));
}

/** Gives each named draw its key and method, once a year, and keeps what a running sum carries between years. */
export class DrawBook {
  readonly #settings: DrawSettings;
  readonly #opened = new Map<string, { year: number; draw: Draw }>();
  readonly #carried: Map<string, number>;

  constructor(settings: DrawSettings, carried: Map<string, number>) {
    this.#carried = carried;
    this.#settings = settings;
  }

  open({ name, family }: DrawDeclaration, year: number): Draw {
    if (this.#opened.get(name)?.year === year) throw new InvariantError(`the draw "${name}" is used twice in one year`);
    const { reseed } = this.#settings;
    const { seed } = reseed && year >= reseed.year ? reseed : this.#settings;
    const draw = { key: drawKey(seed, name, year), method: family ? this.#methodOf(name, family) : 0 };
    this.#opened.set(name, { year, draw });
    return draw;
  }

  startsOf(name: string, year: number, expected: ArrayLike<number>): Float64Array {
    const opened = this.#opened.get(name);
    if (opened?.year !== year) throw new InvariantError(`the draw "${name}" has not been opened in this year`);
    const { high, low } = opened.draw.key;
    const { starts, carry } = tieStarts(this.#carried.get(name) ?? uniform(low, high, 0), expected);
    if (!this.#settings.restore) this.#carried.set(name, carry);
    return starts;
  }

  #methodOf(name: string, family: DrawFamily): number {
    const { overrides, methods } = this.#settings;
    const overridden = namesFor(name).find((candidate) => Object.hasOwn(overrides, candidate));
    return overridden === undefined ? methods[family] : overrides[overridden];
  }
}
