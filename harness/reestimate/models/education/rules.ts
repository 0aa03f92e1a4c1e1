import { isImmigrant } from "../../demography/schedule.js";
import { figuresOf } from "../../files/behaviour.js";
import { documentedRule } from "../../kinds/documented-rule.js";
import type { Person } from "../../records/person.js";
import type { Reestimation, Settings } from "../../reestimation.js";
import { COLUMNS, levelOf, PAST, PHD } from "./covariates.js";

const columns = [...COLUMNS, "studyStatus", "emigrationYear"] as const;
type Name = (typeof columns)[number];
type Holds = (was: Person<Name>, now: Person<Name>) => boolean;

/** Something that a step must do for each of the living. */
function forEveryone(step: string, name: string, term: string, holdsIn: (settings: Settings) => Holds): Reestimation {
  return documentedRule({
    step,
    name,
    term,
    columns,
    check({ before, after }, rule, settings) {
      const holds = holdsIn(settings);
      for (const status of ["resident", "abroad"] as const) {
        before.visit<Name>(status, (was) => {
          const now = after.find<Name>(was.id);
          rule.check(now !== undefined && holds(was, now), () => after.people.describe(was.id));
        });
      }
    },
  });
}

export const graduates = forEveryone(
  "education.completion",
  "education.completion, graduates",
  "those who complete get the education that they took, unless they have a higher one",
  () =>
    ({ completedEducation: had, ongoingEducation: took }, now) => {
      const keeps = now.ongoingEducation === took || had === PHD || levelOf(had) > levelOf(took);
      return now.completedEducation === (keeps ? had : took);
    },
);

export const moves = forEveryone(
  "education.moves",
  "education.moves",
  "emigration and age end a study; new immigrants have an unknown education, and others with no past await one",
  (settings) => {
    const figures = figuresOf(settings, "education/returners.csv");
    return (was, now) => {
      const isAdultHere = was.status === "resident" && was.age >= 17;
      const enters = isAdultHere && was.entryYear === was.year;
      const away = was.year - was.emigrationYear;
      const returns = isAdultHere && !enters && was.immigrationYear === was.year && was.completedEducation !== 0;
      const studiedAbroad =
        returns && away >= figures.least_years_abroad && was.age - away <= figures.oldest_age_on_leaving;
      const isUnknown = enters && isImmigrant(was.background);
      const stops = was.age >= 60 || (was.status === "abroad" && was.age >= 16);
      return (
        now.ongoingEducation === (stops ? 0 : was.ongoingEducation) &&
        now.completedEducation === (isUnknown ? 0 : was.completedEducation) &&
        (now.pendingEducation === PAST) === (studiedAbroad || (enters && !isUnknown))
      );
    };
  },
);

/** The codes of Manual M. */
const [NONE, CONTINUING, STARTED, GRADUATED, DROPPED_OUT] = [1, 2, 3, 4, 5];

export const history = forEveryone(
  "education.history",
  "education.history",
  "the study status and the years follow from the completed and the ongoing education",
  ({ parameters }) =>
    (was, now) => {
      if (was.year === parameters.base_year) return now.studyYears > 0 === was.ongoingEducation > 0;
      const has = (status: number, years: number, since: number): boolean =>
        now.studyStatus === status && now.studyYears === years && now.yearsSinceStudy === since;
      const studied = was.studyStatus === CONTINUING || was.studyStatus === STARTED;
      if (now.latestStudy !== (was.ongoingEducation || was.latestStudy)) return false;
      if (was.ongoingEducation > 0)
        return studied && was.ongoingEducation === was.latestStudy
          ? has(CONTINUING, was.studyYears + 1, 0)
          : has(STARTED, 1, 0);
      if (studied) return has(was.completedEducation === was.latestStudy ? GRADUATED : DROPPED_OUT, 0, 0);
      return has(NONE, 0, Math.min(10, was.yearsSinceStudy + 1));
    },
);
