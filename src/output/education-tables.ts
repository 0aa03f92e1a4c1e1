import { covariateOf } from "../model/coefficients/covariate.js";
import { completedEducation, NO_STUDY, ongoingEducation } from "../model/education/attributes.js";
import { rowsWithout } from "../model/education/who.js";
import { countTable, layoutsOf, type YearlyTable } from "./count-table.js";

export function educationTables(sampleSize: number): YearlyTable[] {
  return [
    countTable(
      {
        name: "education",
        title: "Residents from the age of 16 on 31 December, by highest completed education",
        ageGroups: [16, 20, 25, 30, 35, 45, 55, 65, 80],
        by: [covariateOf(completedEducation, "education")],
      },
      sampleSize,
    ),
    countTable(
      {
        name: "students",
        title: "Residents in education beyond compulsory school, by the education that they are taking",
        ageGroups: [16, 19, 25, 30],
        by: [covariateOf(ongoingEducation, "education")],
        who: ({ cohort, columns }, rows) => rowsWithout(columns.ongoingEducation, NO_STUDY, cohort, rows),
      },
      sampleSize,
    ),
  ];
}

export const EDUCATION_TABLES = layoutsOf(educationTables(1));
