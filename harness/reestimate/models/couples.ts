import { withLimits } from "../couples/limits.js";
import { ENTRANTS, isSeeking, MARKET_COLUMNS, type Market, SINGLES } from "../couples/market.js";
import { pairing } from "../couples/pairing.js";
import { partnerAge } from "../couples/partner-age.js";
import {
  children,
  DIVORCED,
  duration,
  ENTRY_COLUMNS,
  entry,
  former_union,
  isEntrant,
  isFree,
  isWed,
  MARRIED,
  SEPARATED,
  stage,
  UNION_COLUMNS,
  UNMARRIED,
  WIDOWED,
  youngest_child,
} from "../couples/variables.js";
import { logit, multinomialLogit } from "../kinds/logit.js";
import type { Reestimation } from "../reestimation.js";
import { education, studying } from "./education/covariates.js";
import { background } from "./groups.js";

const WOMEN = { status: "resident", sex: "female" } as const;

export const entrantStatus = withLimits(({ youngest_woman }) =>
  multinomialLogit({
    step: "couples.entrant_status",
    coefficients: "couples/entrants.csv",
    columns: [...ENTRY_COLUMNS, "background", "maritalStatus", "unionWish"],
    atRisk: { status: "resident", ages: [youngest_woman, Infinity], who: isEntrant },
    covariates: { entry, background },
    outcomes: ["unmarried", "cohabiting", "married", "widowed", "divorced"],
    outcome: (_, after) => after.unionWish || [UNMARRIED, 0, 0, WIDOWED, DIVORCED].indexOf(after.maritalStatus),
    affected: (before, after) => after.unionWish > 0 || after.maritalStatus !== before.maritalStatus,
  }),
);

export const formation = withLimits(({ youngest_woman, oldest_woman }) =>
  logit({
    step: "couples.formation",
    coefficients: "couples/formation.csv",
    columns: [...UNION_COLUMNS, "unionWish", "studyStatus", "children", "youngestChildYear"],
    atRisk: { ...WOMEN, ages: [youngest_woman, oldest_woman], who: isFree },
    covariates: { former_union, studying, children, youngest_child },
    outcome: (_, after) => after.unionWish,
    affected: (_, after) => after.unionWish > 0,
  }),
);

function sameGroupIn({ step }: Market): Reestimation {
  return logit({
    step,
    draws: [`${step}.group`],
    coefficients: "couples/same-group.csv",
    columns: MARKET_COLUMNS,
    atRisk: { ...WOMEN, who: isSeeking },
    covariates: { background, entry },
    outcome: (_, after) => after.soughtLikeness & 1,
  });
}

export const [entrantAge, age] = [ENTRANTS, SINGLES].map(partnerAge);
export const [entrantGroup, group] = [ENTRANTS, SINGLES].map(sameGroupIn);
export const [entrantPairs, pairs] = [ENTRANTS, SINGLES].map(pairing);

function sameEducationBy(coefficients: string | Record<string, number>): Reestimation {
  return logit({
    step: SINGLES.step,
    draws: [`${SINGLES.step}.education`],
    coefficients,
    columns: MARKET_COLUMNS,
    atRisk: { ...WOMEN, who: isSeeking },
    covariates: { education },
    outcome: (_, after) => after.soughtLikeness >> 1,
  });
}

const [byFile, never] = ["couples/same-education.csv", { constant: -Infinity }].map(sameEducationBy);

export const sameEducation: Reestimation = {
  ...byFile,
  start: (settings, draws) => (settings.parameters.match_on_education ? byFile : never).start(settings, draws),
};

export const wedding = withLimits(({ youngest_woman, oldest_woman }) =>
  logit({
    step: "couples.wedding",
    coefficients: "couples/wedding.csv",
    columns: [...UNION_COLUMNS, "children", "background"],
    atRisk: {
      ...WOMEN,
      ages: [youngest_woman, oldest_woman],
      who(woman) {
        const man = woman.partner === 0 || isWed(woman) ? undefined : woman.linked(woman.partner);
        return man !== undefined && !isWed(man);
      },
    },
    covariates: { duration, former_union, children, background },
    outcome: (_, after) => after.maritalStatus === MARRIED,
    affected: (before, after) => before.sex === "female" && after.maritalStatus !== before.maritalStatus,
  }),
);

export const dissolution = withLimits(({ youngest_woman }) =>
  logit({
    step: "couples.dissolution",
    coefficients: "couples/dissolution.csv",
    columns: [...UNION_COLUMNS, "children"],
    atRisk: {
      status: ["resident", "abroad"],
      sex: "female",
      ages: [youngest_woman, Infinity],
      who: (woman) =>
        woman.maritalStatus === SEPARATED || ((woman.partner !== 0 || isWed(woman)) && woman.unionYear < woman.year),
    },
    covariates: { stage, duration, children },
    // Any change but the one that her stage leads to is no outcome at all, and fails the run.
    outcome({ partner, maritalStatus }, after) {
      if (after.partner === partner && after.maritalStatus === maritalStatus) return 0;
      const next = { [MARRIED]: SEPARATED, [SEPARATED]: DIVORCED }[maritalStatus] ?? maritalStatus;
      return after.maritalStatus === next && after.partner === (maritalStatus === SEPARATED ? partner : 0) ? 1 : -1;
    },
    affected: (before, after) =>
      before.sex === "female" && (after.partner !== before.partner || after.maritalStatus !== before.maritalStatus),
  }),
);
