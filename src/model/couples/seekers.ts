import { type CohortContext, type Columns, type Key, type Seeker, subkey, uniform } from "../../engine/index.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { educationLevel } from "../education/covariates.js";
import { immigrantBackground } from "../migration/covariates.js";
import { NO_WISH, type unionWish } from "./attributes.js";
import { entry } from "./covariates.js";
import type { Limits } from "./limits.js";
import { PartnerAges } from "./partner-age.js";
import { traitAttributes, traitOf, wishesOf } from "./traits.js";

export const seekerAttributes = [...traitAttributes, ...entry.reads] as const;

type Context = CohortContext<Columns<typeof seekerAttributes, [typeof unionWish]>>;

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

/** The pass that lists a cohort's women who have drawn a union, and draws what each of them looks for. */
export function seekersPass(
  files: ParameterFiles,
  { limits, byEducation, yearsAgo }: Seeking,
): (context: Context, key: Key) => Woman[] {
  const ages = new PartnerAges(files.table("couples/partner-age.csv"), limits);
  const sameGroup = files.logit("couples/same-group.csv", [immigrantBackground, entry]);
  const sameEducation = files.logit("couples/same-education.csv", [educationLevel]);
  return (context, key) => {
    const { cohort, columns } = context;
    const found: number[] = [];
    for (let row = cohort.start; row < cohort.end; row++) if (columns.unionWish[row] !== NO_WISH) found.push(row);
    if (found.length === 0) return [];
    const rows = Int32Array.from(found);
    const wantsGroup = new Float64Array(rows.length);
    const wantsEducation = new Float64Array(rows.length);
    sameGroup.probabilities(context, rows, wantsGroup);
    if (byEducation) sameEducation.probabilities(context, rows, wantsEducation);
    const past = yearsAgo(cohort.age);
    const keys = [0, 1, 2].map((part) => subkey(key, part));
    const point = (part: number, row: number): number => uniform(keys[part].high, keys[part].low, columns.key[row]);
    return found.map((row, index) => {
      const union = columns.unionWish[row];
      columns.unionWish[row] = NO_WISH;
      return {
        row,
        union,
        place: past + ages.at(Math.min(cohort.age - past, limits.oldest_woman), point(0, row)),
        wishes: wishesOf(
          traitOf(columns, row),
          point(1, row) < wantsGroup[index],
          point(2, row) < wantsEducation[index],
        ),
      };
    });
  };
}
