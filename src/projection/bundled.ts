import { InputError } from "../io/input-error.js";
import type { Alternative } from "./alternative.js";
import type { Stock, YearAssumptions } from "./assumptions.js";
import { befinn } from "./befinn.js";
import { type Defaults, loadDefaults } from "./defaults/index.js";

const MEDIUM: Alternative = { fertility: "M", lifeExpectancy: "M", immigration: "M" };

/** The bundled defaults of one run. They are read when first needed, so a run on its own tables never waits for them. */
export class Bundled {
  readonly #folder: string;
  readonly #alternative: Alternative;
  readonly #years = new Map<number, YearAssumptions>();
  #defaults: Defaults | undefined;

  constructor(folder: string, alternative: Alternative) {
    this.#folder = folder;
    this.#alternative = alternative;
  }

  /** Undefined if nothing has needed them. */
  get loaded(): Defaults | undefined {
    return this.#defaults;
  }

  /** Refuses a base year before the defaults start. `settings` name the tables that would do without them. */
  requireFrom(baseYear: number, settings: readonly string[]): void {
    const { firstYear } = this.#load();
    if (baseYear >= firstYear) return;
    throw new InputError(
      `base_year is ${baseYear}, but the bundled defaults start on 31 December ${firstYear}. ` +
        `Set base_year to ${firstYear} or later, or give tables of your own for ${settings.join(", ")}.`,
    );
  }

  assumptionsOf(year: number): YearAssumptions {
    const defaults = this.#load();
    const covered = Math.max(year, defaults.firstYear + 1);
    const assumptions = this.#years.get(covered) ?? defaults.assumptions(covered, this.#alternative);
    this.#years.set(covered, assumptions);
    return assumptions;
  }

  /** Residents on 31 December. Alternatives part at the base year, so the way there is always the medium one. */
  stockAt(year: number): Stock {
    const defaults = this.#load();
    let stock = defaults.start;
    for (const step of befinn(stock, defaults.firstYear, year, (year) => defaults.assumptions(year, MEDIUM))) {
      stock = step.stock;
    }
    return stock;
  }

  #load(): Defaults {
    this.#defaults ??= loadDefaults(this.#folder);
    return this.#defaults;
  }
}
