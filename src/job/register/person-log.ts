import { type Attribute, birthYearOf, NO_COHORT, NOBODY, sexOf } from "../../engine/index.js";
import type { Snapshot } from "../../engine/observer.js";
import type { Sink, SinkColumn } from "../../io/stream/sink.js";
import { NO_YES } from "../../model/coefficients/covariate.js";
import { background, firstImmigrationYear } from "../../model/migration/attributes.js";
import { deathYear } from "../../model/mortality/attributes.js";
import { entryYear } from "../../model/population/attributes.js";
import { columnNameOf } from "../../model/register/layout.js";
import { BACKGROUNDS, isImmigrant } from "../../projection/dimensions.js";
import { PERSON_COLUMNS } from "./read-persons.js";
import { grown } from "./shared-arrays.js";

/** Keeps what the table of persons needs of everyone who has been in the model, since the dead leave the store. */
export class PersonLog {
  highestId = 0;
  readonly #attributes: readonly Attribute[];
  readonly #parents: readonly Attribute[];
  #codes = new Uint16Array();
  #values: Int32Array[];

  constructor(parents: readonly Attribute[]) {
    this.#parents = parents;
    this.#attributes = [deathYear, entryYear, background, firstImmigrationYear, ...parents];
    this.#values = this.#attributes.map(() => new Int32Array());
  }

  note(snapshot: Snapshot): void {
    const ids = snapshot.column("id") ?? [];
    const columns = this.#attributes.map(({ name }) => snapshot.column(name) ?? []);
    for (const { code, start, end } of snapshot.cohorts()) {
      for (let row = start; row < end; row++) {
        const id = ids[row];
        if (id > this.highestId) this.#reach(id);
        this.#codes[id] = code;
        // Dead kin who are brought in again have no links, and must not wipe out those that they had.
        for (let index = 0; index < columns.length; index++) this.#values[index][id] ||= columns[index][row];
      }
    }
  }

  save() {
    return { highestId: this.highestId, codes: this.#codes, values: this.#values };
  }

  restore({ highestId, codes, values }: ReturnType<PersonLog["save"]>): void {
    this.highestId = highestId;
    this.#codes = codes;
    this.#values = values;
  }

  get columns(): SinkColumn[] {
    return [...PERSON_COLUMNS, ...this.#parents.map(columnNameOf)].map((name) => ({
      name,
      type: name.endsWith("_year") ? "integer" : "text",
    }));
  }

  write(sink: Sink, firstYear: number, label: (id: number) => string): void {
    const [died, entered, backgrounds, arrived, ...parents] = this.#values;
    const known = (id: number): string | null => (id !== NOBODY && this.#codes[id] ? label(id) : null);
    for (let id = 1; id <= this.highestId; id++) {
      const code = this.#codes[id];
      if (code === NO_COHORT) continue;
      const born = birthYearOf(code);
      const bornAbroad = isImmigrant(backgrounds[id]) || (entered[id] === born && born > firstYear);
      const origin = [NO_YES[Number(bornAbroad)], BACKGROUNDS[backgrounds[id]], arrived[id] || null];
      sink.add([
        label(id),
        sexOf(code),
        born,
        died[id] || null,
        ...origin,
        ...parents.map((links) => known(links[id])),
      ]);
    }
  }

  #reach(id: number): void {
    this.highestId = id;
    if (id < this.#codes.length) return;
    this.#codes = grown(this.#codes, id + 1);
    this.#values = this.#values.map((values) => grown(values, id + 1));
  }
}
