import { numberAt, type Table } from "../../io/table.js";
import { AGES, OLDEST_AGE, SEX_AGES, SEXES } from "../dimensions.js";
import { requireColumn, valueColumn } from "./columns.js";
import { ALL_YEARS, widthOf, withLastClosed } from "./span.js";
import { splitSmoothly } from "./split.js";
import { byYear, type Request, selectRows } from "./yearly.js";

/**
 * Reads net migrants by sex and age; a period's figure is that of all its years together. Age is taken as that at the
 * end of the year, since net migration is mostly found as the change in a cohort. The UN's is.
 */
export function readMigrationTable(table: Table, request: Request): (year: number) => Float64Array {
  const column = valueColumn(table, "net_migration").index;
  requireColumn(table, "sex");
  const selection = selectRows(table, request, [0, 1]);
  const ages = withLastClosed(selection.ages);
  const figures = selection.periods.map((period, index) =>
    selection.rows[index].map((row) => numberAt(table, row, column) / (period === ALL_YEARS ? 1 : widthOf(period))),
  );
  return byYear(selection, figures, (ofYear) => {
    const net = new Float64Array(SEX_AGES);
    for (let sex = 0; sex < SEXES.length; sex++) {
      const single = splitSmoothly(ofYear.slice(sex * ages.length, (sex + 1) * ages.length), ages.map(widthOf));
      for (const [offset, persons] of single.entries()) {
        net[sex * AGES + Math.min(ages[0].first + offset, OLDEST_AGE - 1)] += persons;
      }
    }
    return net;
  });
}
