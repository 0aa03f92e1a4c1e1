import { type Attribute, NOBODY } from "../../engine/index.js";
import { isMoney } from "../../model/register/layout.js";
import { categoryReader, DEAD, RESIDENT } from "./categories.js";
import { linkFault } from "./link-rules.js";
import type { Roll } from "./read-persons.js";
import type { RegisterTable } from "./table.js";

/** Reads one attribute in the row of a person and year. Gives undefined where a value is missing. */
type ValueReader = (id: number, year: number, status: number) => number | undefined;

/** Turns an amount of a year into the model's money. Gives undefined for a year that it has no figure for. */
export type Deflator = (amount: number, year: number) => number | undefined;

const RANGES = { uint8: [0, 255], int16: [-32767, 32767], int32: [-2147483647, 2147483647] } as const;

/** What a cell may hold follows from the attribute's declaration. */
export function valueReader(
  table: RegisterTable,
  column: number,
  attribute: Attribute,
  roll: Roll,
  deflate: Deflator,
): ValueReader {
  const { categories, link, unit, type } = attribute;
  const { persons, ids } = roll;
  if (categories) return categoryReader(table, column, categories);
  if (link) {
    return (id, year, status) => {
      const other = table.link(column, ids);
      if (other === NOBODY) return NOBODY;
      const fault = linkFault(link, persons, id, other);
      if (fault) throw table.fault(column, fault);
      if (persons.birthYear[other] > year) throw table.fault(column, `who is not born by ${year}.`);
      const died = persons.deathYear[other];
      const isDead = died !== 0 && died <= year;
      if (status !== DEAD && isDead && !link.keepsDead) throw table.fault(column, `who died in ${died}.`);
      return other;
    };
  }
  if (unit === "year") {
    return (id, year, status) => {
      if (status !== RESIDENT && table.number(column) === undefined) return undefined;
      const [value, born] = [table.year(column), persons.birthYear[id]];
      if (value === 0 || (value >= born && value <= year)) return value;
      throw table.fault(column, `but must be empty, or from the birth in ${born} to the row's year ${year}.`);
    };
  }
  if (isMoney(attribute)) {
    return (_, year) => {
      const amount = table.number(column);
      if (amount === undefined || amount === 0) return amount;
      if (!(amount > 0 && Number.isFinite(amount))) throw table.fault(column, "but must be 0 or more.");
      const deflated = deflate(amount, year);
      if (deflated === undefined) throw table.fault(column, `but ${year} has no basic amount to deflate it with.`);
      return deflated;
    };
  }
  const isWhole = type !== "float64";
  const [least, most] = unit === "per cent" ? [0, 100] : isWhole ? RANGES[type] : [-Number.MAX_VALUE, Number.MAX_VALUE];
  return () => {
    const value = table.number(column);
    if (value === undefined || (value >= least && value <= most && (!isWhole || Number.isInteger(value)))) return value;
    throw table.fault(column, `but must be a ${isWhole ? "whole " : ""}number from ${least} to ${most}.`);
  };
}
