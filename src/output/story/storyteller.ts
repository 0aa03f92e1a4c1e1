import { type Attribute, birthYearOf, cohortName, NO_COHORT, type Sex, type Status } from "../../engine/index.js";
import type { Observer, Snapshot } from "../../engine/observer.js";
import { type Chances, watchChances } from "../../engine/steps/chances.js";
import type { Cell } from "../../io/cells.js";
import { columnNameOf } from "../../model/register/layout.js";

export interface Change {
  readonly variable: string;
  /** Null is a link to nobody, or the year of what has not happened. */
  readonly from: Cell | null;
  readonly to: Cell | null;
}

/** What one step did to the person. */
export interface Episode {
  readonly step: string;
  readonly chances: readonly Chances[];
  readonly changes: readonly Change[];
}

export interface LifeStory {
  readonly id: string;
  readonly sex: Sex;
  readonly birthYear: number;
  /** When the story ends. */
  readonly status: Status;
  readonly years: readonly { readonly year: number; readonly age: number; readonly episodes: readonly Episode[] }[];
}

/** Follows one person through a run with no threads, from entry to death. */
export class Storyteller implements Observer {
  readonly #id: number;
  readonly #idText: (id: number) => string;
  readonly #years: { year: number; age: number; episodes: Episode[] }[] = [];
  readonly #values = new Map<string, number>();
  #code = NO_COHORT;
  #faced: Chances[] = [];

  constructor(id: number, idText: (id: number) => string) {
    this.#id = id;
    this.#idText = idText;
  }

  /** Undefined until the person has entered. */
  get story(): LifeStory | undefined {
    return this.#code === NO_COHORT
      ? undefined
      : { id: this.#idText(this.#id), ...cohortName(this.#code), years: this.#years };
  }

  beforeStep({ people }: Snapshot): void {
    this.#faced = [];
    watchChances(people, this.#id, (chances) => this.#faced.push(chances));
  }

  afterStep({ year, step, attributes, people, column }: Snapshot): void {
    const code = people.cohortOf(this.#id);
    if (code === NO_COHORT) return;
    const [from, to] = [this.#code, code].map((each) => (each === NO_COHORT ? null : cohortName(each).status));
    const changes: Change[] =
      from === to || (from && to === "dead_earlier") ? [] : [{ variable: "reg_status", from, to }];
    if (changes.length > 0) this.#code = code;
    const row = people.rowOf(this.#id);
    for (const attribute of attributes.filter(({ name }) => name !== "id" && name !== "key")) {
      const before = this.#values.get(attribute.name) ?? attribute.default ?? 0;
      const now = column(attribute.name)?.[row] ?? before;
      if (now === before) continue;
      this.#values.set(attribute.name, now);
      changes.push({
        variable: columnNameOf(attribute),
        from: this.#shown(attribute, before),
        to: this.#shown(attribute, now),
      });
    }
    if (changes.length + this.#faced.length === 0) return;
    if (this.#years.at(-1)?.year !== year) this.#years.push({ year, age: year - birthYearOf(code), episodes: [] });
    this.#years.at(-1)?.episodes.push({ step: step.name, chances: this.#faced, changes });
  }

  #shown({ categories, link, unit }: Attribute, value: number): Cell | null {
    if (value === 0 && (link || unit === "year")) return null;
    return link ? this.#idText(value) : (categories?.[value] ?? value);
  }
}
