import { union } from "../couples/variables.js";
import { figuresOf } from "../files/behaviour.js";
import { multinomialLogit } from "../kinds/logit.js";
import type { Covariates } from "../records/covariates.js";
import type { Person } from "../records/person.js";
import type { Reading } from "../records/reading.js";
import type { Settings } from "../reestimation.js";
import { fromFiles } from "../reestimation.js";
import { benefit, degree, ever_disabled, retirement, STATES, working } from "./benefits/covariates.js";
import { lawOf } from "./benefits/law.js";
import { alignedTo, levelsOf } from "./benefits/shares.js";
import { education, studying } from "./education/covariates.js";
import { stable_career } from "./labour/covariates.js";

const columns = [
  ...(["disabilityStatus", "disabilityDegree", "everDisabled", "completedEducation", "studyStatus"] as const),
  ...(["working", "stableCareer", "partner", "maritalStatus", "firstImmigrationYear"] as const),
  ...(["pensionYear", "retirementYear"] as const),
] as const;
type Name = (typeof columns)[number];

const STOCKS = { process: "disability", file: "disability/stocks.csv", outcomes: STATES, adjusted: STATES.slice(1) };
const KIND = "multinomial logit";

const AT_START: Covariates<Name> = {
  education,
  studying,
  union,
  years_of_membership: { most: 5, of: (person) => person.year - person.firstImmigrationYear },
};

const LATER: Covariates<Name> = {
  ...AT_START,
  benefit,
  degree,
  working,
  stable_career,
  ever_disabled,
  retirement,
};

function stateOfResidents(settings: Settings): Reading<Name> {
  const { first_year, first_age } = figuresOf(settings, "disability/rules.csv");
  const { pensionAge } = lawOf(settings);
  return {
    atRisk: {
      status: "resident",
      who: ({ year, age }) => year >= first_year && age >= first_age && age < pensionAge(year),
    },
    outcome: (_, after) => after.disabilityStatus - 1,
  };
}

const changesState = (before: Person<Name>, after: Person<Name>): boolean =>
  before.disabilityStatus !== after.disabilityStatus;

export const start = fromFiles(KIND, { step: "disability.start", columns }, (declared, settings) =>
  multinomialLogit({
    ...declared,
    ...stateOfResidents(settings),
    covariates: AT_START,
    outcomes: STATES,
    affected: changesState,
    coefficients: "disability/start.csv",
    alignment: alignedTo(STOCKS, settings),
  }),
);

/** The three files are fitted as one model, since they share each group's shifts. */
export const transitions = fromFiles(KIND, { step: "disability.transitions", columns }, (declared, settings) =>
  multinomialLogit({
    ...declared,
    ...stateOfResidents(settings),
    covariates: LATER,
    outcomes: STATES,
    affected: changesState,
    coefficients: STATES.map((state) => ({
      file: `disability/from-${state.replace("_", "-")}.csv`,
      where: `benefit=${state}`,
    })),
    alignment: alignedTo(STOCKS, settings),
  }),
);

export const [startingStocks, stocks] = ["disability.start", "disability.transitions"].map((step) =>
  fromFiles("shares", { step, name: `${step}, stocks`, columns }, (declared, settings) =>
    levelsOf(STOCKS, { ...declared, ...stateOfResidents(settings) }),
  ),
);

const DEGREES = [100, 50, 60, 70, 80, 90];

export const degreeOfDisability = multinomialLogit({
  step: "disability.degree",
  columns,
  atRisk: { status: "resident", who: (person) => person.disabilityStatus === 3 && person.disabilityDegree < 100 },
  covariates: { degree, education, working },
  outcomes: DEGREES.map(String),
  outcome: (_, after) => DEGREES.indexOf(after.disabilityDegree),
  affected: (before, after) => before.disabilityDegree !== after.disabilityDegree,
  coefficients: "disability/degree.csv",
});
