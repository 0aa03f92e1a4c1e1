import { InvariantError } from "../../engine/index.js";
import type { Observer, Snapshot } from "../../engine/observer.js";
import { InputError } from "../../io/input-error.js";
import { stockCheck } from "../../model/population/checks.js";
import { DEMOGRAPHY } from "../../model/register/layout.js";
import type { Theme } from "../../model/theme.js";
import type { ReadRegister } from "./read-register.js";

/** Tells a register that breaks a yearly check from a fault in the model, and names persons as the register does. */
export class Blame implements Observer {
  readonly #folder: string;
  readonly #read: ReadRegister;
  /** By the name of a check: the last year in which it looks at the register's data. */
  readonly #lastYears = new Map<string, number>();
  #checksData = false;
  #links: readonly string[] = [];

  constructor(folder: string, read: ReadRegister, themes: readonly Theme[]) {
    this.#folder = folder;
    this.#read = read;
    const { lastYears } = read.register;
    for (const { name, checks = [] } of themes) {
      for (const check of checks) if (check !== stockCheck) this.#lastYears.set(check.name, lastYears[name] ?? 0);
    }
    this.#lastYears.set("engine.links", lastYears[DEMOGRAPHY]);
  }

  beforeStep({ step, year, attributes }: Snapshot): void {
    this.#checksData = year <= (this.#lastYears.get(step.name) ?? 0);
    this.#links = attributes.filter(({ link }) => link).map(({ name }) => name);
  }

  /** What to throw in place of an error from the simulation. */
  explain(error: unknown): unknown {
    if (!(error instanceof InvariantError)) return error;
    const { ids } = this.#read;
    const message = error.message.replace(
      new RegExp(`\\b(${["person", ...this.#links].join("|")}) (\\d+)`, "g"),
      (whole, word: string, digits: string) => {
        const id = Number(digits);
        return id >= 1 && id <= ids.count ? `${word} ${JSON.stringify(ids.textOf(id))}` : whole;
      },
    );
    if (!this.#checksData) return new InvariantError(message);
    return new InputError(`the register breaks one of the model's yearly checks. Mend the person's rows.\n${message}`, {
      file: this.#folder,
    });
  }
}
