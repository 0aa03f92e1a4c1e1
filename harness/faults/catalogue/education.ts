import type { Fault } from "../fault.js";

const SMALL = { sample_size: 0.005, sim_end: 1966 };

export const EDUCATION_FAULTS: readonly Fault[] = [
  {
    name: "education.drop-outs-as-graduates",
    description: "those who have dropped out start anew as readily as those who have graduated",
    step: "education.start",
    likeliest: "reestimate",
    reestimate: SMALL,
    edits: [
      {
        file: "src/model/education/covariates.ts",
        find: "Number(completedEducation[row] !== latestStudy[row])",
        replace: "0",
      },
    ],
  },
  {
    name: "education.levels-weighted-by-fields",
    description: "a level's chance grows with the weights of its fields, which should only divide it",
    step: "education.attainment",
    likeliest: "reestimate",
    reestimate: SMALL,
    edits: [
      {
        file: "src/model/education/level-and-field.ts",
        find: "const factor = sum / present;",
        replace: "const factor = sum;",
      },
      { file: "src/model/education/level-and-field.ts", find: "return sum;", replace: "return sum * present;" },
    ],
  },
  {
    name: "education.years-carried-over",
    description: "those who go straight on to a new education keep the years of the old one, and complete too soon",
    step: "education.history",
    likeliest: "reestimate",
    reestimate: SMALL,
    edits: [
      {
        file: "src/model/education/history.ts",
        find: "studyYears[row] > 0 && study === latestStudy[row]",
        replace: "studyYears[row] > 0",
      },
    ],
  },
  {
    name: "education.emigrants-stay-students",
    description: "the study status of those abroad is never brought up to date",
    step: "education.history",
    edits: [{ file: "src/model/education/history.ts", find: "status: LIVING", replace: 'status: "resident"' }],
  },
];
