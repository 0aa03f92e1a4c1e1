import { NO_BENEFIT } from "../model/disability/attributes.js";
import { benefit } from "../model/disability/covariates.js";
import { isWorking } from "../model/labour/covariates.js";
import { pensionDrawn, stoppedWork } from "../model/retirement/covariates.js";
import { employerSector } from "../model/sector/covariates.js";
import { countTable, layoutsOf, type YearlyTable } from "./count-table.js";

const FIRST_SINGLE_AGE = 62;
const LAST_SINGLE_AGE = 75;

export function retirementTables(sampleSize: number): YearlyTable[] {
  return [
    countTable(
      {
        name: "disability",
        title: "Residents with work assessment allowance or disability benefit on 31 December",
        ageGroups: [0, 30, 40, 50, 55, 60],
        by: [benefit, isWorking],
        who({ cohort, columns }, rows) {
          let count = 0;
          for (let row = cohort.start; row < cohort.end; row++)
            if (columns.disabilityStatus[row] > NO_BENEFIT) rows[count++] = row;
          return count;
        },
      },
      sampleSize,
    ),
    countTable(
      {
        name: "sectors",
        title: "Residents from the age of 16 on 31 December by sector, which from 61 is the last one",
        ageGroups: [16, 25, 45, 61],
        by: [employerSector],
      },
      sampleSize,
    ),
    countTable(
      {
        name: "retirement",
        title: "Residents from the age of 62 on 31 December, by pension and whether they have stopped work for good",
        ageGroups: Array.from({ length: LAST_SINGLE_AGE - FIRST_SINGLE_AGE + 1 }, (_, year) => FIRST_SINGLE_AGE + year),
        by: [pensionDrawn, stoppedWork, isWorking],
      },
      sampleSize,
    ),
  ];
}

export const RETIREMENT_TABLES = layoutsOf(retirementTables(1));
