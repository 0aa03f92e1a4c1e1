import { type Attribute, type CohortSelection, cohortCode, NOBODY, STATUSES, statusOf } from "../../../engine/index.js";
import type { Snapshot } from "../../../engine/observer.js";
import { sexOf } from "../../../io/labels/categories.js";
import { maritalStatus, partner } from "../../../model/couples/attributes.js";
import { father, mother } from "../../../model/fertility/attributes.js";
import { background, firstImmigrationYear } from "../../../model/migration/attributes.js";
import { deathYear } from "../../../model/mortality/attributes.js";
import { entryYear } from "../../../model/population/attributes.js";
import { columnNameOf, UNION_ATTRIBUTES } from "../../../model/register/layout.js";
import { SEXES } from "../../../projection/dimensions.js";
import { categoryReader, REGISTRATIONS } from "../../register/categories.js";
import { type Ids, idText } from "../../register/ids.js";
import type { RegisterTable } from "../../register/table.js";

const OF_PERSONS = [deathYear, entryYear, background, firstImmigrationYear, mother, father];

/** One year's rows of a model population, in the shape that the writers of a register take a simulation's in. */
export class YearRows {
  readonly #table: RegisterTable;
  readonly #readCode: () => number;
  readonly #readers: ReadonlyMap<string, () => number>;
  #codes: number[] = [];
  #columns = new Map<string, number[]>();

  constructor(table: RegisterTable, ids: Ids, hasUnions: boolean) {
    this.#table = table;
    const [id, sex, born] = ["id", "sex", "birth_year"].map((name) => table.required(name));
    const readStatus = statusReader(table);
    this.#readCode = () => {
      const code = sexOf(idText(table.cell(sex)).toLowerCase());
      if (code === undefined) throw table.fault(sex, "but must be male or female, or the code 1 or 2.");
      return cohortCode({ status: readStatus(), sex: SEXES[code], birthYear: table.requiredYear(born) });
    };
    const attributes = [...OF_PERSONS, ...(hasUnions ? [...UNION_ATTRIBUTES, maritalStatus] : [])];
    this.#readers = new Map([
      ["id", () => table.person(id, ids)],
      ...attributes.map((attribute) => [attribute.name, this.#readerOf(attribute, ids)] as const),
    ]);
  }

  /** Adds the row that the table stands at. */
  add(year: number): void {
    const code = this.#readCode();
    const values = [...this.#readers].map(([name, read]) => [name, read()] as const);
    this.#codes.push(code);
    for (const [name, value] of values) {
      const column = this.#columns.get(name) ?? [];
      this.#columns.set(name, column);
      column.push(name === deathYear.name && statusOf(code) === "dead" ? year : value);
    }
  }

  /** Hands the rows over, each as a cohort of its own, and starts anew. */
  take(year: number): Snapshot {
    const [codes, columns] = [this.#codes, this.#columns];
    [this.#codes, this.#columns] = [[], new Map()];
    const cohorts = ({ status }: CohortSelection = { status: STATUSES }) =>
      codes.flatMap((code, start) =>
        [status].flat().includes(statusOf(code)) ? [{ code, start, end: start + 1 }] : [],
      );
    return { year, cohorts, column: (name: string) => columns.get(name) } as unknown as Snapshot;
  }

  #readerOf(attribute: Attribute, ids: Ids): () => number {
    const table = this.#table;
    const column = table.optional(columnNameOf(attribute));
    const readCategory = attribute.categories && categoryReader(table, column, attribute.categories);
    if (readCategory) return () => readCategory() ?? attribute.default ?? 0;
    if (!attribute.link) return () => table.year(column);
    return () => {
      const text = idText(table.cell(column));
      const other = ids.numberOf(text);
      // Kin who died before the file begins have no rows.
      if (other !== NOBODY || attribute !== partner || !/[1-9]/.test(text)) return other;
      throw table.fault(
        column,
        "but no row has that id. Write the model population of all persons, or without partner.",
      );
    };
  }
}

export function statusReader(table: RegisterTable): () => (typeof STATUSES)[number] {
  const column = table.required("reg_status");
  const read = categoryReader(table, column, REGISTRATIONS);
  return () => {
    const status = STATUSES.find((label) => label === REGISTRATIONS[read() ?? 0]);
    if (status) return status;
    throw table.fault(column, `but must be one of ${STATUSES.join(", ")}.`);
  };
}
