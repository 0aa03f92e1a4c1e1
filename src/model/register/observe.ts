import { defineStep, NO_ROW, type Step } from "../../engine/index.js";
import { readShelf } from "../../io/stream/spool.js";
import { personAttributes } from "./entering.js";
import { isMoney, type ThemeLayout } from "./layout.js";
import { columnOf, settleLink } from "./links.js";
import { BLANK, LEADING_COLUMNS, PERSON, type Register, spoolTypeOf } from "./register.js";

/**
 * Sets a theme's observed attributes from the year's rows. Someone abroad who has no row, or an empty cell, stays as
 * last year, but has no amounts.
 */
export function observedHistories(register: Register, baseYear: number, { name, yearly }: ThemeLayout): Step {
  const wanted = yearly.map((attribute) => LEADING_COLUMNS.length + register.historyColumns.indexOf(attribute.name));
  return defineStep({
    name: `register.${name}`,
    writes: [
      ...(yearly.some(({ link }) => link) ? personAttributes : []),
      ...yearly,
    ] as unknown as typeof personAttributes,
    run(driver) {
      const { people, year } = driver;
      for (const amount of yearly.filter(isMoney)) {
        for (const { start, end } of driver.cohorts({ status: "abroad" })) columnOf(driver, amount).fill(0, start, end);
      }
      for (const [ids, ...values] of readShelf(register.histories, year - baseYear, [PERSON, ...wanted])) {
        const rows = (ids as Int32Array).map((id) => people.rowOf(id));
        yearly.forEach((attribute, position) => {
          const [column, given, blank] = [columnOf(driver, attribute), values[position], BLANK[spoolTypeOf(attribute)]];
          for (let index = 0; index < rows.length; index++) {
            if (rows[index] !== NO_ROW && given[index] !== blank) column[rows[index]] = given[index];
          }
        });
      }
      for (const attribute of yearly) if (attribute.link) settleLink(driver, register.persons, attribute);
    },
  });
}
