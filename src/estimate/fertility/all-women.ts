import { InputError } from "../../io/input-error.js";
import type { Table } from "../../io/table.js";
import { SEXES } from "../../projection/dimensions.js";
import { type FertilityTable, readFertilityTable } from "../../projection/tables/fertility-table.js";
import type { Span } from "../../projection/tables/span.js";
import { AS_OBSERVED, yearsOfTable } from "../table-years.js";
import { fitHadwiger, LEAST_AGES_WITH_BIRTHS, type Schedule } from "./hadwiger.js";

/** The fertility of all women together, from any table that `fertility_rates` takes. */
export interface FertilityHistory extends FertilityTable {
  readonly file: string;
  readonly years: Span;
}

export function readFertilityHistory(table: Table): FertilityHistory {
  const rates = readFertilityTable(table, AS_OBSERVED);
  return { ...rates, file: table.file, years: yearsOfTable(table, [SEXES.indexOf("female")]) };
}

/** One year's rates as a Hadwiger curve, by age at the end of the year. */
export function smoothedYear({ fertilityOf, file }: FertilityHistory, year: number): Schedule {
  return smoothed(fertilityOf(year).births, String(year), file);
}

/** `whose` names the rates, for the message that they are too few. */
export function smoothed(rates: Float64Array, whose: string, file: string): Schedule {
  const schedule = fitHadwiger(rates);
  if (schedule) return schedule;
  const cause = `the rates of ${whose} are above zero at fewer than ${LEAST_AGES_WITH_BIRTHS} of the ages 15-49`;
  throw new InputError(`${cause}, which does not settle a curve. Add the rows that are missing.`, { file });
}
