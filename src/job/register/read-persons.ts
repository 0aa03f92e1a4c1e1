import { type Attribute, NOBODY } from "../../engine/index.js";
import { InputError } from "../../io/input-error.js";
import { sexOf } from "../../io/labels/categories.js";
import { NO_YES } from "../../model/coefficients/covariate.js";
import { mother } from "../../model/fertility/attributes.js";
import { columnNameOf } from "../../model/register/layout.js";
import type { Persons } from "../../model/register/register.js";
import { BACKGROUNDS, isImmigrant, OLDEST_AGE, REST_OF_POPULATION } from "../../projection/dimensions.js";
import { categoryReader } from "./categories.js";
import { Ids, idText, keyOf } from "./ids.js";
import { linkFault } from "./link-rules.js";
import type { Problems } from "./problems.js";
import { grown, shared } from "./shared-arrays.js";
import { ABSENT, type RegisterTable } from "./table.js";

export const PERSON_COLUMNS = [
  "id",
  "sex",
  "birth_year",
  "death_year",
  "born_abroad",
  "background",
  "first_immigration_year",
] as const;

/** The table of persons, by the model's id. */
export interface Roll {
  readonly table: RegisterTable;
  readonly ids: Ids;
  readonly persons: Persons;
  readonly bornAbroad: Uint8Array;
  readonly lines: Float64Array;
}

/** Reads the table twice: first for the ids, since a link can lead to a later row. */
export async function readPersons(
  table: RegisterTable,
  parents: readonly Attribute[],
  problems: Problems,
): Promise<Roll> {
  const ids = await readIds(table, problems);
  problems.settle();
  if (ids.count === 0) throw new InputError("the table has no persons.", { file: table.source.file });
  const length = ids.count + 1;
  const persons: Persons = {
    count: ids.count,
    sex: shared(Uint8Array, length),
    birthYear: shared(Int16Array, length),
    deathYear: shared(Int16Array, length),
    background: shared(Uint8Array, length),
    firstImmigrationYear: shared(Int16Array, length),
    key: shared(Int32Array, length),
    parents: Object.fromEntries(parents.map(({ name }) => [name, shared<Int32Array>(Int32Array, length)])),
  };
  const roll = { table, ids, persons, bornAbroad: new Uint8Array(length), lines: new Float64Array(length) };
  await table.eachRow(problems, personReader(roll, parents));
  problems.settle();
  for (const parent of parents) checkParents(roll, parent, problems);
  problems.settle();
  return roll;
}

async function readIds(table: RegisterTable, problems: Problems): Promise<Ids> {
  const ids = new Ids();
  const column = table.required("id");
  let lines = new Float64Array();
  await table.eachRow(problems, () => {
    const cell = table.cell(column);
    if (cell === "") throw table.fault(column, "but every person needs one.");
    if (typeof cell === "number" && Math.abs(cell) > Number.MAX_SAFE_INTEGER) {
      throw table.fault(column, "which has lost digits as a decimal number. Store the ids as text or integers.");
    }
    const text = idText(cell);
    const earlier = ids.numberOf(text);
    if (earlier !== NOBODY)
      throw table.fault(column, `which row ${lines[earlier]} has too. An id may stand only once.`);
    lines = grown(lines, ids.count + 2);
    lines[ids.add(text)] = table.line;
  });
  return ids.sorted();
}

function personReader({ table, ids, persons, bornAbroad, lines }: Roll, parents: readonly Attribute[]): () => void {
  const [idColumn, sexColumn, birth] = PERSON_COLUMNS.slice(0, 3).map((name) => table.required(name));
  const [death, abroadColumn, backgroundColumn, arrival] = PERSON_COLUMNS.slice(3).map((name) => table.optional(name));
  const links = parents.map((parent) => [persons.parents[parent.name], table.optional(columnNameOf(parent))] as const);
  const readAbroad = categoryReader(table, abroadColumn, NO_YES);
  const readBackground = categoryReader(table, backgroundColumn, BACKGROUNDS);
  return () => {
    const text = idText(table.cell(idColumn));
    const id = ids.numberOf(text);
    lines[id] = table.line;
    persons.key[id] = keyOf(text);

    const sex = sexOf(idText(table.cell(sexColumn)).toLowerCase());
    if (sex === undefined) throw table.fault(sexColumn, "but must be male or female, or the code 1 or 2.");
    const [born, died, arrived] = [table.requiredYear(birth), table.year(death), table.year(arrival)];
    if (died !== 0 && (died < born || died > born + OLDEST_AGE)) {
      throw table.fault(
        death,
        `but the person was born in ${born}, and nobody outlives the year of turning ${OLDEST_AGE}.`,
      );
    }
    const background = backgroundColumn === ABSENT ? REST_OF_POPULATION : readBackground();
    if (background === undefined) throw table.fault(backgroundColumn, `but must be one of ${BACKGROUNDS.join(", ")}.`);
    if (arrived !== 0 && !isImmigrant(background)) {
      throw table.fault(arrival, `but the background is ${BACKGROUNDS[background]}. Only immigrants have one.`);
    }
    if (arrived !== 0 && arrived < born) throw table.fault(arrival, `but the person was born in ${born}.`);
    const abroad = readAbroad() ?? Number(isImmigrant(background));
    if (!abroad && isImmigrant(background)) throw table.fault(abroadColumn, "but an immigrant is born abroad.");

    persons.sex[id] = sex;
    persons.birthYear[id] = born;
    persons.deathYear[id] = died;
    persons.background[id] = background;
    persons.firstImmigrationYear[id] = arrived;
    bornAbroad[id] = abroad;
    for (const [values, column] of links) values[id] = table.link(column, ids);
  };
}

function checkParents({ table, ids, persons, lines }: Roll, parent: Attribute, problems: Problems): void {
  // A father can die in the year before the birth.
  const yearsBefore = parent === mother ? 0 : 1;
  persons.parents[parent.name].forEach((other, id) => {
    if (other === NOBODY || !parent.link) return;
    const [born, died] = [persons.birthYear[id], persons.deathYear[other]];
    const tooEarly = died !== 0 && died < born - yearsBefore;
    const fault = tooEarly
      ? `who died in ${died}, before the birth in ${born}.`
      : linkFault(parent.link, persons, id, other);
    if (fault)
      problems.add(`${parent.name} is ${JSON.stringify(ids.textOf(other))}, ${fault}`, table.placeOf(lines[id]));
  });
}
