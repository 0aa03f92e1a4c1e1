import { OLDEST_AGE } from "../../projection/dimensions.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import type { LogitModel } from "../coefficients/predictor.js";
import { immigrantBackground } from "../migration/covariates.js";
import { EDUCATION_LEVELS, EDUCATIONS, LEVEL_OF } from "./attributes.js";
import * as by from "./covariates.js";

const PERSON = [immigrantBackground, by.born, by.educationLevel, by.track] as const;
const STARTER = [...PERSON, by.completed, by.studyHistory, by.residence] as const;
const STUDENT = [...PERSON, by.programme, by.ongoing, by.yearsOfStudy] as const;
const CHOOSER = [...PERSON, by.completed, by.drawing] as const;
const IMMIGRANT = [immigrantBackground, by.born, by.residence] as const;
const SCHOOL_LEAVER = [immigrantBackground] as const;

/** The outcomes of the two choices of level, each with its reference first. */
export const PAST_LEVELS: readonly string[] = EDUCATION_LEVELS.slice(1);
export const STUDY_LEVELS: readonly string[] = ["bachelor", "upper_secondary", "master"];

export const FIRST_CHOICES: readonly string[] = [
  "none",
  ...EDUCATIONS.filter((_, code) => EDUCATION_LEVELS[LEVEL_OF[code]] === "upper_secondary"),
];

export interface EducationModels {
  readonly firstChoice: LogitModel<typeof SCHOOL_LEAVER>;
  readonly start: LogitModel<typeof STARTER>;
  readonly level: LogitModel<typeof CHOOSER>;
  /** Odds for every education, which count only against the others of the same level. */
  readonly field: LogitModel<typeof CHOOSER>;
  readonly completion: LogitModel<typeof STUDENT>;
  readonly dropOut: LogitModel<typeof STUDENT>;
  readonly registration: LogitModel<typeof IMMIGRANT>;
  readonly attainment: LogitModel<typeof CHOOSER>;
  /** Those who left at this age or younger, and stayed away this long, may have taken an education abroad. */
  readonly returners: Readonly<Record<"oldest_age_on_leaving" | "least_years_abroad", number>>;
}

export function educationModels(files: ParameterFiles): EducationModels {
  return {
    firstChoice: files.multinomial("education/first-choice.csv", FIRST_CHOICES, SCHOOL_LEAVER),
    start: files.logit("education/start.csv", STARTER),
    level: files.multinomial("education/level.csv", STUDY_LEVELS, CHOOSER),
    field: files.multinomial("education/field.csv", EDUCATIONS, CHOOSER),
    completion: files.logit("education/completion.csv", STUDENT),
    dropOut: files.logit("education/drop-out.csv", STUDENT),
    registration: files.logit("education/registration.csv", IMMIGRANT),
    attainment: files.multinomial("education/attainment.csv", PAST_LEVELS, CHOOSER),
    returners: files.figures("education/returners.csv", {
      oldest_age_on_leaving: [0, OLDEST_AGE],
      least_years_abroad: [1, OLDEST_AGE],
    }),
  };
}
