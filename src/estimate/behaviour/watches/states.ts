import { TargetShares } from "../../../model/coefficients/target-shares.js";
import { DISABILITY_STATUSES, DISABLED, NO_BENEFIT } from "../../../model/disability/attributes.js";
import { FULL_DEGREE } from "../../../model/disability/degree.js";
import { benefitRules } from "../../../model/disability/rules.js";
import { alignmentOf, type ModelInputs } from "../../../model/inputs.js";
import { SECTORS } from "../../../model/sector/attributes.js";
import { changingAges } from "../../../model/sector/changes.js";
import type { ModelFiles } from "../model-files.js";
import { LEFT_OUT, nearestOf, type Watch } from "../watch.js";

/** A choice that is aligned to shares by sex and age group. */
export interface AlignedWatch extends Watch {
  readonly targets: { readonly path: string; readonly outcomes: readonly string[] };
}

/** The year effects of a process: one for each group of its targets, in the years in which the job shifts it. */
function alignedTo(
  inputs: ModelInputs,
  files: ModelFiles,
  theme: "disability" | "sector",
  targets: AlignedWatch["targets"],
): Pick<AlignedWatch, "theme" | "targets" | "stratum"> {
  const { groupOf } = new TargetShares(files.table(targets.path), targets.outcomes);
  const { lastYear = Number.POSITIVE_INFINITY, laterShift } = alignmentOf(inputs, theme);
  const groups = new WeakMap<object, string>();
  return {
    theme,
    targets,
    stratum({ year, cohort }) {
      if (year > lastYear && !laterShift) return undefined;
      if (!groups.has(cohort)) groups.set(cohort, groupOf(cohort));
      return groups.get(cohort);
    },
  };
}

export function disabilityTransitions(inputs: ModelInputs, files: ModelFiles): AlignedWatch {
  const { ages, covers } = benefitRules(files);
  const outcomes = DISABILITY_STATUSES.slice(NO_BENEFIT);
  return {
    ...alignedTo(inputs, files, "disability", { path: "disability/stocks.csv", outcomes }),
    // The shifts are common to the three, so one of them must give the level. That is the last, which most people face.
    files: ["disability/from-disabled.csv", "disability/from-work-assessment.csv", "disability/from-none.csv"],
    file: ({ was }, row) => DISABLED - Math.max(NO_BENEFIT, was.disabilityStatus[row]),
    cohorts: { ages },
    outcome: ({ now, year, cohort }, row) =>
      covers(year, cohort.age) && now.disabilityStatus[row] >= NO_BENEFIT
        ? now.disabilityStatus[row] - NO_BENEFIT
        : LEFT_OUT,
  };
}

export function disabilityDegrees(files: ModelFiles): Watch {
  const path = "disability/degree.csv";
  const nearest = nearestOf(files.fileAt(path).outcomes);
  return {
    files: [path],
    theme: "disability",
    cohorts: { ages: benefitRules(files).ages },
    outcome: ({ was, now }, row) =>
      now.disabilityStatus[row] === DISABLED && was.disabilityDegree[row] < FULL_DEGREE
        ? nearest(now.disabilityDegree[row])
        : LEFT_OUT,
  };
}

export function sectorChanges(inputs: ModelInputs, files: ModelFiles): AlignedWatch {
  return {
    ...alignedTo(inputs, files, "sector", { path: "sector/shares.csv", outcomes: SECTORS }),
    files: ["sector/changes.csv"],
    cohorts: { ages: changingAges(files) },
    outcome: ({ now }, row) => now.sector[row],
  };
}
