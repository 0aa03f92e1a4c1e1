import { NEVER, type Unions } from "../../model/register/register.js";
import type { Problems } from "./problems.js";
import type { Roll } from "./read-persons.js";
import { grown, shared } from "./shared-arrays.js";
import type { RegisterTable } from "./table.js";
import { END, MARRIAGE, ONE, OTHER, START, UNION_COLUMNS, UnionList } from "./union-list.js";

const ORDER = [START, END, MARRIAGE, ONE, OTHER];
const NONE = -1;

/** Reads the partnerships. One may stand twice, once from each side, as in Manual L. */
export async function readPartnerships(table: RegisterTable, roll: Roll, problems: Problems): Promise<Unions> {
  const list = new UnionList();
  const read = unionReader(table, roll);
  let lines = new Float64Array();
  await table.eachRow(problems, () => {
    const union = list.add(read());
    lines = grown(lines, union + 1);
    lines[union] = table.line;
  });

  function compare(one: number, other: number): number {
    for (const field of ORDER) {
      const difference = list.get(one, field) - list.get(other, field);
      if (difference !== 0) return difference;
    }
    return 0;
  }
  const sorted = Int32Array.from({ length: list.count }, (_, union) => union).sort(compare);
  const kept = sorted.filter((union, index) => index === 0 || compare(sorted[index - 1], union) !== 0);

  const latest = new Int32Array(roll.persons.count + 1).fill(NONE);
  for (const union of kept) {
    const start = list.get(union, START);
    const pair = [list.get(union, ONE), list.get(union, OTHER)];
    const bound = pair.find((id) => latest[id] !== NONE && list.get(latest[id], END) > start);
    if (bound === undefined) for (const id of pair) latest[id] = union;
    else {
      const person = JSON.stringify(roll.ids.textOf(bound));
      const message = `in ${start} the person ${person} is still in the partnership of row ${lines[latest[bound]]}.`;
      problems.add(`${message} End that one by ${start}.`, table.placeOf(lines[union]));
    }
  }
  return unionsOf(list, kept);
}

export function unionsOf(list: UnionList, order: Int32Array): Unions {
  function column<Values extends Int16Array | Int32Array>(values: Values, field: number): Values {
    for (let index = 0; index < order.length; index++) values[index] = list.get(order[index], field);
    return values;
  }
  return {
    one: column(shared(Int32Array, order.length), ONE),
    other: column(shared(Int32Array, order.length), OTHER),
    startYear: column(shared(Int16Array, order.length), START),
    marriageYear: column(shared(Int16Array, order.length), MARRIAGE),
    endYear: column(shared(Int16Array, order.length), END),
  };
}

/** Gives the lower id first. A death ends the partnership, whatever its end_year. */
function unionReader(table: RegisterTable, { ids, persons }: Roll): () => number[] {
  const columns = UNION_COLUMNS.map((name) => table.required(name));
  return () => {
    const [one, other] = [table.person(columns[ONE], ids), table.person(columns[OTHER], ids)];
    if (one === other) throw table.fault(columns[OTHER], "which is the person's own id.");
    const start = table.requiredYear(columns[START]);
    const [marriage, end] = [table.year(columns[MARRIAGE]) || NEVER, table.year(columns[END]) || NEVER];
    const born = Math.max(persons.birthYear[one], persons.birthYear[other]);
    const died = Math.min(persons.deathYear[one] || NEVER, persons.deathYear[other] || NEVER);
    if (start < born) throw table.fault(columns[START], `but one of the two was born in ${born}.`);
    if (start > died) throw table.fault(columns[START], `but one of the two died in ${died}.`);
    if (end < start) throw table.fault(columns[END], `which is before the start_year ${start}.`);
    const last = Math.min(end, died);
    if (marriage !== NEVER && (marriage < start || marriage > last)) {
      const span = last === NEVER ? `began in ${start}` : `lasted from ${start} to ${last}`;
      throw table.fault(columns[MARRIAGE], `but the partnership ${span}.`);
    }
    return [Math.min(one, other), Math.max(one, other), start, marriage, last];
  };
}
