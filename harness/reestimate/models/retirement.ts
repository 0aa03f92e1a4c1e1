import { LIVING } from "../../../src/index.js";
import { documentedRule } from "../kinds/documented-rule.js";
import { logit, multinomialLogit } from "../kinds/logit.js";
import { fromFiles } from "../reestimation.js";
import { retired } from "./benefits/covariates.js";
import { COLUMNS as columns, covariatesUnder, DECISIONS, mustDraw, type Name } from "./benefits/decisions.js";
import { lawOf } from "./benefits/law.js";

export { startingPast } from "./benefits/past.js";
export { postponement } from "./benefits/postponement.js";

export const [early, withdrawal, stop] = DECISIONS.map(({ name, column, isOpen }) =>
  fromFiles("logit", { step: `retirement.${name}`, columns }, (declared, settings) => {
    const law = lawOf(settings);
    return logit({
      ...declared,
      atRisk: { status: LIVING, ages: [law.youngest, Infinity], who: (person) => isOpen(person, law) },
      covariates: covariatesUnder(law),
      outcome: (_, after) => after[column] === after.year,
      affected: (before, after) => before[column] !== after[column],
      coefficients: `retirement/${name}.csv`,
    });
  }),
);

const DEGREES = [100, 20, 40, 50, 60, 80];

export const degreeOfWithdrawal = multinomialLogit({
  step: "retirement.degree",
  columns,
  atRisk: { status: LIVING, who: (person) => person.oldAgePensionYear > 0 && person.pensionDegree < 100 },
  covariates: { degree: { most: 100, of: (person) => person.pensionDegree }, retired },
  outcomes: DEGREES.map(String),
  outcome: (_, after) => DEGREES.indexOf(after.pensionDegree),
  affected: (before, after) => before.pensionDegree !== after.pensionDegree,
  coefficients: "retirement/degree.csv",
});

export const compulsory = documentedRule({
  step: "retirement.compulsory",
  name: "retirement.compulsory",
  columns,
  term: "the old-age pension starts for just those who are converted or have reached the latest age",
  check({ before, after }, rule, settings) {
    const law = lawOf(settings);
    for (const status of LIVING) {
      before.visit<Name>(status, (was) => {
        if (was.age < law.youngest) return;
        const expected = mustDraw(was, law) ? was.year : was.oldAgePensionYear;
        rule.check(after.find<Name>(was.id)?.oldAgePensionYear === expected, () => after.people.describe(was.id));
      });
    }
  },
});
