import { documentedRule } from "../kinds/documented-rule.js";
import { linear } from "../kinds/linear.js";
import { logit } from "../kinds/logit.js";
import { rateTable } from "../kinds/rate-table.js";
import type { Person } from "../records/person.js";
import { fromFiles, parameterOf, withSource } from "../reestimation.js";
import { banded } from "./labour/banded.js";
import { COLUMNS, canWork, type Name, OF_WORK, OF_WORKING_AGE } from "./labour/covariates.js";
import { sumOfTerms } from "./labour/sum-of-terms.js";
import { labourForceShares, lastAlignedYear, logistic } from "./labour/targets.js";

const STEP = "labour.work";
const FILE = "labour/work.csv";
const PARTICIPATION = "labour/participation.csv";
const DECLARED = { step: STEP, draws: [STEP], columns: COLUMNS };

const works = (_: Person, after: Person<"working">): boolean => after.working === 1;

/** Each cohort has a shift of its own in every year, found by alignment or carried on from it. */
export const work = withSource(
  FILE,
  fromFiles("logit", DECLARED, (declared, settings) =>
    logit<Name>({
      ...declared,
      columns: COLUMNS,
      ...banded(settings, FILE, OF_WORK),
      atRisk: { ...OF_WORKING_AGE, who: canWork },
      outcome: works,
      affected: works,
      alignment: { strata: ["sex", "age"] },
    }),
  ),
);

/** From 60, disability and retirement can leave too few to meet the target. */
export const participation = fromFiles(
  "rate table",
  { ...DECLARED, name: `${STEP}, participation` },
  (declared, settings) => {
    const [shares, lastYear] = [labourForceShares(settings), lastAlignedYear(settings)];
    return rateTable<Name>({
      ...declared,
      columns: COLUMNS,
      atRisk: { status: "resident", ages: [15, 59], who: ({ year }) => year <= lastYear },
      outcome: works,
      rates: () => ({ source: PARTICIPATION, probability: (place) => shares(place).working }),
      alignment: () => ({ lastYear }),
      targetsOnly: true,
      exactTotals: false,
    });
  },
);

/** After the last aligned year, working less its probability has the mean 0. */
export const laterLevel = withSource(
  FILE,
  fromFiles("linear", { ...DECLARED, name: `${STEP}, later level` }, (declared, settings) => {
    const [lastYear, adjustment] = [lastAlignedYear(settings), Number(parameterOf(settings, "adjustment_work"))];
    const [logitOf, covariates] = [sumOfTerms(settings, FILE, OF_WORK), Object.values(OF_WORK)];
    return linear<Name>({
      ...declared,
      columns: COLUMNS,
      atRisk: { ...OF_WORKING_AGE, who: (person) => person.year > lastYear && canWork(person) },
      outcome(before, after, change) {
        const own = logitOf(before, (covariate) => +covariates[covariate].of(before, after, change));
        return after.working - logistic(own + before.workShift / 1000 + adjustment);
      },
      coefficients: { constant: 0, "sex=female": 0, "age=15-24": 0, "age=55-64": 0, "age=65+": 0 },
    });
  }),
);

export const carriedShifts = documentedRule({
  step: "labour.carry_shifts",
  name: "labour.carry_shifts",
  columns: ["workShift", "immigrationYear"],
  term: "after the last aligned year, each sex and age keeps its shift",
  check(change, rule, settings) {
    if (change.year <= lastAlignedYear(settings)) return;
    const lastYears = { male: [] as number[], female: [] as number[] };
    change.before.visit("resident", (person: Person<"workShift" | "immigrationYear">) => {
      if (person.age > 0 && person.immigrationYear < person.year)
        lastYears[person.sex][person.age - 1] = person.workShift;
    });
    change.after.visit("resident", (person: Person<"workShift">) => {
      if (person.age < OF_WORKING_AGE.ages[0] || person.age > OF_WORKING_AGE.ages[1]) return;
      const kept = person.workShift === (lastYears[person.sex][person.age] ?? 0);
      rule.check(kept, () => change.describe(person.id));
    });
  },
});
