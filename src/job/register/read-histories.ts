import type { Attribute } from "../../engine/index.js";
import type { SpoolWriter } from "../../io/stream/spool.js";
import { columnNameOf } from "../../model/register/layout.js";
import { BLANK, LEADING_COLUMNS, LINE, PERSON, STATUS, spoolTypeOf } from "../../model/register/register.js";
import { OLDEST_AGE } from "../../projection/dimensions.js";
import { ABROAD, categoryReader, DEAD, DEAD_EARLIER, REGISTRATIONS, RESIDENT } from "./categories.js";
import { LAST_YEAR } from "./manifest.js";
import type { Problems } from "./problems.js";
import type { Roll } from "./read-persons.js";
import { ABSENT, type RegisterTable } from "./table.js";
import { type Deflator, valueReader } from "./values.js";

export const HISTORY_COLUMNS = ["id", "year", "status"] as const;

/** A column of the histories, and the last year in which it is read. */
interface HistoryColumn {
  readonly attribute: Attribute;
  readonly theme: string;
  readonly lastYear: number;
}

export interface HistoryPlan {
  readonly firstYear: number;
  /** The last year that is taken from the register, and the last that it has. */
  readonly lastYear: number;
  readonly lastYearWithData: number;
  readonly columns: readonly HistoryColumn[];
  readonly deflate: Deflator;
}

/** Checks each row on its own, and puts it on its year's shelf. Gives the number of rows outside the register's years. */
export async function readHistories(
  table: RegisterTable,
  plan: HistoryPlan,
  roll: Roll,
  spool: SpoolWriter,
  problems: Problems,
): Promise<number> {
  const [idColumn, yearColumn] = [table.required("id"), table.required("year")];
  const readStatus = statusReader(table, yearColumn, roll);
  const readers = plan.columns.map(({ attribute, theme, lastYear }) => {
    const column = table.required(columnNameOf(attribute), ` To simulate ${theme}, remove ${LAST_YEAR}${theme}.`);
    const read = valueReader(table, column, attribute, roll, plan.deflate);
    return { column, read, theme, lastYear, blank: BLANK[spoolTypeOf(attribute)] };
  });
  const values = new Float64Array(LEADING_COLUMNS.length + readers.length);
  let outside = 0;
  await table.eachRow(problems, () => {
    const year = table.requiredYear(yearColumn);
    if (year < plan.firstYear || year > plan.lastYearWithData) outside++;
    if (year < plan.firstYear || year > plan.lastYear) return;
    const id = table.person(idColumn, roll.ids);
    const status = readStatus(id, year);
    if (status === DEAD_EARLIER) return;
    values[PERSON] = id;
    values[LINE] = table.line;
    values[STATUS] = status;
    for (let position = 0; position < readers.length; position++) {
      const { column, read, theme, lastYear, blank } = readers[position];
      const value = year > lastYear ? blank : read(id, year, status);
      if (value === undefined && status === RESIDENT) {
        throw table.fault(column, `but a resident needs a value in each year through ${LAST_YEAR}${theme}.`);
      }
      values[LEADING_COLUMNS.length + position] = value ?? blank;
    }
    spool.add(year - plan.firstYear, values);
  });
  spool.flush();
  return outside;
}

/** The status on 31 December, which must agree with the years of birth and death. */
function statusReader(
  table: RegisterTable,
  yearColumn: number,
  { persons }: Roll,
): (id: number, year: number) => number {
  const column = table.optional("status");
  const read = categoryReader(table, column, REGISTRATIONS);
  return (id, year) => {
    const [born, died] = [persons.birthYear[id], persons.deathYear[id]];
    if (year < born) throw table.fault(yearColumn, `but the person was born in ${born}.`);
    const status = column === ABSENT ? (year === died ? DEAD : RESIDENT) : read();
    if (!status) throw table.fault(column, "but must be resident, dead or abroad, or their codes 1, 2 and 3.");
    const isAlive = status === RESIDENT || status === ABROAD;
    if (died !== 0 && year > died) {
      if (isAlive) throw table.fault(yearColumn, `but the person died in ${died}.`);
      return DEAD_EARLIER;
    }
    if (year === died ? status !== DEAD : !isAlive) {
      throw table.fault(column, `on 31 December ${year}, but the person's death_year is ${died || "empty"}.`);
    }
    if (status === RESIDENT && year - born >= OLDEST_AGE) {
      throw table.fault(yearColumn, `but the person was born in ${born}, and nobody lives to be ${OLDEST_AGE}.`);
    }
    return status;
  };
}
