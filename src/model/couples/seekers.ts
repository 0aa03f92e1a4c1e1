import { type CohortContext, type Columns, type Key, type Seeker, uniform } from "../../engine/index.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { educationLevel } from "../education/covariates.js";
import { immigrantBackground } from "../migration/covariates.js";
import { NO_WISH, soughtAge, soughtLikeness, unionWish } from "./attributes.js";
import { entry } from "./covariates.js";
import type { Limits } from "./limits.js";
import { PartnerAges } from "./partner-age.js";
import { traitAttributes, traitOf, wishesOf } from "./traits.js";

export const seekerAttributes = [...traitAttributes, ...entry.reads] as const;

/** What she sought is kept, since the man whom she gets does not show it where men are few. */
export const wishAttributes = [unionWish, soughtAge, soughtLikeness] as const;

type Context = CohortContext<Columns<typeof seekerAttributes, typeof wishAttributes>>;

/** A woman who has drawn a union. `place` is the age that she wants him to have. */
export interface Woman extends Seeker {
  readonly row: number;
  readonly union: number;
}

export interface Seeking {
  readonly limits: Limits;
  readonly byEducation: boolean;
  /** How many years ago a woman of this age formed the union. The ages of the two are drawn as they were then. */
  yearsAgo(age: number): number;
}

/** What a woman draws of her partner. The names follow that of the matching step. */
export function wishDraws({ byEducation }: Seeking): string[] {
  return byEducation ? ["age", "group", "education"] : ["age", "group"];
}

/** The pass that lists a cohort's women who have drawn a union. It takes a key for each of `wishDraws`. */
export function seekersPass(
  files: ParameterFiles,
  { limits, byEducation, yearsAgo }: Seeking,
): (context: Context, keys: readonly Key[]) => Woman[] {
  const ages = new PartnerAges(files.table("couples/partner-age.csv"), limits);
  const groupModel = files.logit("couples/same-group.csv", [immigrantBackground, entry]);
  const educationModel = files.logit("couples/same-education.csv", [educationLevel]);
  return (context, [ageKey, groupKey, educationKey]) => {
    const { cohort, columns } = context;
    const found: number[] = [];
    for (let row = cohort.start; row < cohort.end; row++) if (columns.unionWish[row] !== NO_WISH) found.push(row);
    if (found.length === 0) return [];
    const rows = Int32Array.from(found);
    const groupChances = new Float64Array(rows.length);
    const educationChances = new Float64Array(rows.length);
    groupModel.probabilities(context, rows, groupChances);
    if (byEducation) educationModel.probabilities(context, rows, educationChances);
    const past = yearsAgo(cohort.age);
    const point = ({ high, low }: Key, row: number): number => uniform(high, low, columns.key[row]);
    return found.map((row, index) => {
      const union = columns.unionWish[row];
      const place = past + ages.at(Math.min(cohort.age - past, limits.oldest_woman), point(ageKey, row));
      const sameGroup = point(groupKey, row) < groupChances[index];
      const sameEducation = byEducation && point(educationKey, row) < educationChances[index];
      columns.unionWish[row] = NO_WISH;
      columns.soughtAge[row] = place;
      columns.soughtLikeness[row] = Number(sameGroup) + 2 * Number(sameEducation);
      return { row, union, place, wishes: wishesOf(traitOf(columns, row), sameGroup, sameEducation) };
    });
  };
}
