import {
  type CohortContext,
  type Columns,
  entrantKeys,
  type Rows,
  Scratch,
  type SerialContext,
  type Sex,
} from "../../engine/index.js";
import { GROUPS, groupOf, isImmigrant, SEXES } from "../../projection/dimensions.js";
import { entryYear } from "../population/attributes.js";
import { background, firstImmigrationYear } from "./attributes.js";

/** The attributes that place a person in one of the projection's groups. */
export const groupAttributes = [background, firstImmigrationYear] as const;

type GroupColumns = Columns<typeof groupAttributes, []>;

export function groupAt(columns: GroupColumns, row: number, year: number): number {
  return groupOf(columns.background[row], year - columns.firstImmigrationYear[row]);
}

const valueOfGroup = new Float64Array(GROUPS.length);

/** Gives each person the value that the person's own group has in one cell of its schedule. */
export function fillByGroup(
  { columns, year }: CohortContext<GroupColumns>,
  rows: Rows,
  out: Float64Array,
  schedules: readonly Float64Array[],
  cell: number,
  factor = 1,
): void {
  let alike = true;
  for (let group = 0; group < valueOfGroup.length; group++) {
    valueOfGroup[group] = Math.min(1, schedules[group][cell] * factor);
    alike &&= valueOfGroup[group] === valueOfGroup[0];
  }
  if (alike) out.fill(valueOfGroup[0]);
  else for (let index = 0; index < rows.length; index++) out[index] = valueOfGroup[groupAt(columns, rows[index], year)];
}

/** Persons of one sex, age and group. */
export interface Cell {
  readonly sex: Sex;
  readonly age: number;
  readonly group: number;
}

const keyScratch = new Scratch<Int32Array>(Int32Array);

/** The array is used again by the next call. */
export function keysOfEntrants(year: number, { sex, age, group }: Cell, persons: number): Int32Array {
  return entrantKeys([year, SEXES.indexOf(sex), age, group], persons, keyScratch.take(persons));
}

/** What `addResidents` writes. */
export const entrantAttributes = [...groupAttributes, entryYear] as const;

/** Adds residents who have no kin in the model. */
export function addResidents<C extends Columns<[], typeof entrantAttributes>>(
  context: SerialContext<C>,
  { sex, age, group }: Cell,
  persons: number,
  describe?: (columns: C, start: number, end: number) => void,
): void {
  const { year } = context;
  const { background, yearsOfResidence } = GROUPS[group];
  const keys = keysOfEntrants(year, { sex, age, group }, persons);
  context.add({ status: "resident", sex, birthYear: year - age }, keys, (columns, start) => {
    const end = start + persons;
    columns.entryYear.fill(year, start, end);
    columns.background.fill(background, start, end);
    if (isImmigrant(background)) columns.firstImmigrationYear.fill(year - Math.min(age, yearsOfResidence), start, end);
    describe?.(columns, start, end);
  });
}
