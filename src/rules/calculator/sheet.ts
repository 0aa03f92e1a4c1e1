import type { Economy } from "../book/economy.js";
import { type Dated, inForce, type Month, monthOf, type RuleBook } from "../book/figure.js";
import type { Law } from "../book/law.js";
import { type CohortRules, figureName, type Kroner, type Rules } from "../book/names.js";

/** A figure of the law that a step read. */
export interface UsedFigure extends Omit<Dated, "from"> {
  readonly name: string;
}

export interface CalculationStep {
  readonly label: string;
  readonly value: number;
  readonly formula: string;
  readonly section: string;
  /** The person's own figures that went in. */
  readonly inputs: Readonly<Record<string, number>>;
  readonly figures: readonly UsedFigure[];
}

/** One benefit or tax, in kroner a year. */
export interface CalculationItem {
  readonly scheme: string;
  readonly amount: Kroner;
  readonly steps: readonly CalculationStep[];
}

/**
 * A calculation as it is written down. It stands in for the law and notes each figure that is read, so a step lists
 * what the rules' own functions used, and an unverified figure cannot go unmarked.
 */
export class Sheet {
  readonly items: CalculationItem[] = [];
  readonly economy: Economy;
  readonly #figures = new Map<string, UsedFigure>();
  #steps: CalculationStep[] = [];

  constructor(
    readonly law: Law,
    readonly book: RuleBook,
  ) {
    this.economy = law.economy;
  }

  /** For trials and side calculations, which the reader need not see. */
  scrap(): Sheet {
    return new Sheet(this.law, this.book);
  }

  on(month: Month): Rules {
    return this.#watched(this.law.on(month), month);
  }

  inYear(year: number): Rules {
    return this.#watched(this.law.inYear(year), monthOf(year, 12));
  }

  forCohort(birthYear: number): CohortRules {
    return this.#group("cohort", this.law.forCohort(birthYear), birthYear);
  }

  /** Writes down a value, with the figures read since the last step, and gives it back. */
  step(label: string, value: number, formula: string, section: string, inputs: CalculationStep["inputs"] = {}): number {
    this.#steps.push({ label, value, formula, section, inputs, figures: [...this.#figures.values()] });
    this.#figures.clear();
    return value;
  }

  /** Ends an item. One with no steps does not apply to the person, and is left out. */
  close(scheme: string, amount: Kroner): Kroner {
    if (this.#steps.length > 0) this.items.push({ scheme, amount, steps: this.#steps });
    this.#steps = [];
    this.#figures.clear();
    return amount;
  }

  #watched(rules: Rules, month: Month): Rules {
    return new Proxy(rules, {
      get: (_, group: keyof Rules) => (group === "g" ? rules.g : this.#group(group, rules[group], month)),
    });
  }

  #group<Group extends object>(group: string, values: Group, at: number): Group {
    return new Proxy(values, {
      get: (_, field: string) => {
        const [name, value] = [figureName(group, field), Reflect.get(values, field) as number];
        if (name in this.book) this.#note(name, value, at);
        return value;
      },
    });
  }

  #note(name: string, value: number, at: number): void {
    const { from, basis, source, value: stated } = inForce(this.book[name], at);
    const isMoved = this.book[name].unit === "kroner" && value !== stated && basis !== "unverified";
    this.#figures.set(`${name} ${from}`, {
      name,
      value,
      basis: isMoved ? "assumed" : basis,
      source: isMoved ? `indexed from ${stated} (${source})` : source,
    });
  }
}
