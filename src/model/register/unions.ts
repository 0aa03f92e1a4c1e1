import {
  type Columns,
  defineStep,
  isDead,
  LIVING,
  NO_COHORT,
  NOBODY,
  type SerialContext,
  type Step,
  statusOf,
} from "../../engine/index.js";
import { DIVORCED, maritalStatus, spouse, WIDOWED } from "../couples/attributes.js";
import { isWed } from "../couples/unions.js";
import { personAttributes } from "./entering.js";
import { UNION_ATTRIBUTES } from "./layout.js";
import { settleLink } from "./links.js";
import type { Register } from "./register.js";

const writes = [...UNION_ATTRIBUTES, maritalStatus, ...personAttributes] as const;

const isAlive = (code: number): boolean => code !== NO_COHORT && !isDead(code);

/** Partners and spouses at the end of the year. Two live together only while they are on the same side of the border. */
export function observedUnions({ unions, persons }: Register): Step {
  return defineStep({
    name: "register.partnerships",
    writes,
    run(driver) {
      const { columns, people, year } = driver;
      for (const { start, end } of driver.cohorts({ status: LIVING })) columns.partner.fill(NOBODY, start, end);
      const describe = (union: number, id: number, other: number): void => {
        const [code, othersCode] = [people.cohortOf(id), people.cohortOf(other)];
        if (!isAlive(code)) return;
        const row = people.rowOf(id);
        columns.unionYear[row] = unions.startYear[union];
        if (unions.marriageYear[union] <= year) columns.spouse[row] = other;
        const together = year < unions.endYear[union] && isAlive(othersCode) && statusOf(code) === statusOf(othersCode);
        if (together) columns.partner[row] = other;
      };
      for (let union = 0; union < unions.one.length && unions.startYear[union] <= year; union++) {
        describe(union, unions.one[union], unions.other[union]);
        describe(union, unions.other[union], unions.one[union]);
      }
      settleLink(driver, persons, spouse);
      followSpouses(driver);
    },
  });
}

/** A register loses sight of emigrants, so their marriages follow what it says of the spouse at home, or of deaths. */
function followSpouses({ columns, people, cohorts }: SerialContext<Columns<[], typeof writes>>): void {
  const { id, spouse, maritalStatus } = columns;
  for (const { start, end } of cohorts({ status: "abroad" })) {
    for (let row = start; row < end; row++) {
      if (spouse[row] === NOBODY || !isWed(maritalStatus[row])) continue;
      const [code, other] = [people.cohortOf(spouse[row]), people.rowOf(spouse[row])];
      if (isDead(code)) maritalStatus[row] = WIDOWED;
      else if (spouse[other] !== id[row]) maritalStatus[row] = DIVORCED;
      else if (statusOf(code) === "resident") maritalStatus[row] = maritalStatus[other];
    }
  }
}
