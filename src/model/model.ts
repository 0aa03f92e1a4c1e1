import type { Model } from "../engine/index.js";
import { sumOfGroups, total } from "../projection/sums.js";
import { ParameterFiles } from "./coefficients/parameter-files.js";
import { couples } from "./couples/theme.js";
import { disability } from "./disability/theme.js";
import { education } from "./education/theme.js";
import { kin } from "./fertility/theme.js";
import { households } from "./households/theme.js";
import { incomes } from "./incomes/theme.js";
import type { ModelInputs } from "./inputs.js";
import { labour } from "./labour/theme.js";
import { pensions } from "./pensions/theme.js";
import { demography } from "./population/theme.js";
import { withRegister } from "./register/with-register.js";
import { retirement } from "./retirement/theme.js";
import { sectors } from "./sector/theme.js";
import type { Theme } from "./theme.js";

/** What follows demography in a year, in the order of Andreassen et al. (2020), section 2. */
const LIFE_COURSE: readonly ((inputs: ModelInputs, files: ParameterFiles) => Theme)[] = [
  couples,
  households,
  kin,
  education,
  disability,
  sectors,
  retirement,
  labour,
  pensions,
  incomes,
];

export interface LifeCourseModel extends Model {
  /** As they are declared, whether or not a register replaces their draws. */
  readonly themes: readonly Theme[];
}

/** Gives the themes of a run, with those of the user's own among them. */
export type Arrange = (themes: readonly Theme[]) => readonly Theme[];

export function lifeCourses(inputs: ModelInputs, arrange: Arrange = (themes) => themes): LifeCourseModel {
  const files = new ParameterFiles(inputs.behaviour);
  const later = inputs.settings.life_courses ? LIFE_COURSE.map((theme) => theme(inputs, files)) : [];
  const declared = arrange([demography(inputs, files), ...later]);
  const { register } = inputs;
  const themes = register ? withRegister(declared, register, inputs.baseYear) : declared;
  return {
    themes: declared,
    attributes: themes.flatMap(({ attributes }) => attributes),
    start: themes.flatMap(({ start = [], derive = [] }) => [...start, ...derive]),
    year: themes.flatMap(({ prepare = [], draws = [], derive = [] }) => [...prepare, ...draws, ...derive]),
    yearEnd: themes.flatMap(({ checks = [] }) => checks),
    expectedPersons: personsEver(inputs) + (register?.persons.count ?? 0),
    reservedIds: register?.persons.count,
  };
}

/** The simulated persons who start in the model, or are born or immigrate into it. */
function personsEver({ start, projection, sampleSize }: ModelInputs): number {
  const entering = projection.reduce((sum, year) => sum + total(year.births) + total(year.immigrations), 0);
  return (total(sumOfGroups(start)) + entering) * sampleSize;
}
