import { figureOf, rowsOf } from "../files/behaviour.js";
import { linear } from "../kinds/linear.js";
import { oncePerStep } from "../records/change.js";
import type { Person } from "../records/person.js";
import type { Reestimation, Settings } from "../reestimation.js";
import { fromFiles, withSource } from "../reestimation.js";
import { banded } from "./labour/banded.js";
import { COLUMNS, canWork, type Name, OF_EARNINGS, OF_WORKING_AGE } from "./labour/covariates.js";
import { between, normalScores, pointsOf } from "./labour/curves.js";
import { labourForceShares } from "./labour/targets.js";

const INCOME = "earnings.income";
const PERSONAL = "earnings.personal_residuals";
const SMALL = "earnings.small_income";
const RESIDUALS_FILE = "earnings/residuals.csv";

const ALL_COLUMNS = [...COLUMNS, "transitoryVariance", "residualSource", "observedWorkYears"] as const;
type Column = (typeof ALL_COLUMNS)[number];
type Model = Omit<Parameters<typeof linear<Column>>[0], "step">;

/** A linear model of one of a step's draws. */
function of(step: string, aspect: string, source: string, model: (settings: Settings) => Model): Reestimation {
  const declared = { step, draws: [step], name: `${step}, ${aspect}`, columns: ALL_COLUMNS };
  return withSource(
    source,
    fromFiles("linear", declared, (_, settings) => linear<Column>({ ...declared, ...model(settings) })),
  );
}

const basicAmountOf = (settings: Settings): number => figureOf(settings, "earnings/price-base.csv", "basic_amount");
const WORKERS = { ...OF_WORKING_AGE, who: (person: Person<Name>): boolean => person.working === 1 };
const ALIKE = { constant: 0, "sex=female": 0, "age=15-24": 0 };

/** Incomes are rounded up to a krone, which adds half a krone on average. */
const unrounded = (person: Person<"labourIncome">): number => person.labourIncome - 0.5;

/** Undoes the bend that keeps the lowest earnings above one basic amount. */
const unbent = (log: number): number => (log >= 0.25 ? log : 0.5 - 0.0625 / log);

/** With both residuals taken away, only the rounding to a krone is left of chance. */
export const logEarnings = of(INCOME, "coefficients", "earnings/log-earnings.csv", (settings) => {
  const basicAmount = basicAmountOf(settings);
  const wages = pointsOf(rowsOf(settings, "earnings/normal-wage.csv"), "year", "basic_amounts");
  const years = rowsOf(settings, "earnings/year-effects.csv");
  const effects = { male: pointsOf(years, "year", "male"), female: pointsOf(years, "year", "female") };
  return {
    ...banded(settings, "earnings/log-earnings.csv", OF_EARNINGS),
    atRisk: WORKERS,
    outcome({ year, sex, permanentResidual }, after) {
      const level = Math.log(between(wages, year)) + between(effects[sex], year);
      return unbent(Math.log(unrounded(after) / basicAmount)) - level - permanentResidual - after.transitoryResidual;
    },
    affected: (before, after) => after.labourIncome !== before.labourIncome,
  };
});

/** What is new in the transitory residual is standard normal, whatever the residual was and however long ago. */
export const shocks = of(INCOME, "shocks", "earnings/persistence.csv", (settings) => {
  const autocorrelation = figureOf(settings, "earnings/persistence.csv", "autocorrelation");
  return {
    atRisk: { ...WORKERS, who: (person) => person.working === 1 && person.transitoryVariance > 0 },
    covariates: {
      last: { labels: ["negative", "none", "positive"], of: (person) => 1 + Math.sign(person.transitoryResidual) },
      years_out: { most: 1, of: (person) => person.yearsOutOfWork },
    },
    outcome(before, after) {
      const kept = before.transitoryResidual === 0 ? 0 : autocorrelation ** (1 + before.yearsOutOfWork);
      const news = after.transitoryResidual - kept * before.transitoryResidual;
      return news / Math.sqrt(before.transitoryVariance * (1 - kept ** 2));
    },
    coefficients: { ...ALIKE, "last=none": 0, "last=positive": 0, "last=positive & years_out=1": 0 },
    deviation: () => 1,
  };
});

const lacksResiduals = (person: Person<Column>): boolean => person.working === 1 && person.residualSource === 0;
const WITHOUT_HISTORY = {
  ...OF_WORKING_AGE,
  who: (person: Person<Column>): boolean => lacksResiduals(person) && person.observedWorkYears < 2,
};

export const permanentResidual = of(PERSONAL, "permanent", RESIDUALS_FILE, (settings) => {
  const scoreOf = normalScores(settings, RESIDUALS_FILE, "permanent");
  return {
    atRisk: WITHOUT_HISTORY,
    outcome: (_, after) => scoreOf(after.permanentResidual),
    affected: (before, after) => after.permanentResidual !== before.permanentResidual,
    coefficients: ALIKE,
    deviation: () => 1,
  };
});

export const transitoryVariance = of(PERSONAL, "variance", RESIDUALS_FILE, (settings) => {
  const permanentScore = normalScores(settings, RESIDUALS_FILE, "permanent");
  const scoreOf = normalScores(settings, RESIDUALS_FILE, "transitory_spread");
  return {
    atRisk: WITHOUT_HISTORY,
    covariates: {
      permanent: { labels: ["low", "high"], of: (_, after) => permanentScore(after.permanentResidual) > 0 },
    },
    outcome: (_, after) => scoreOf(Math.sqrt(after.transitoryVariance)),
    coefficients: { ...ALIKE, "permanent=high": 0 },
    deviation: () => 1,
  };
});

const mayEarnALittle = (person: Person<Name>): boolean => person.working === 0 && canWork(person);

/** Having a small income less its probability has the mean 0. */
export const smallIncome = of(SMALL, "chance", "labour/marginal-workers.csv", (settings) => {
  const shares = labourForceShares(settings);
  const weight = figureOf(settings, "labour/labour-force.csv", "small_income_weight");
  const chances = oncePerStep(({ before, year }) => {
    const atRisk = new Map<number, number>();
    before.visit("resident", (person: Person<Name>) => {
      if (mayEarnALittle(person)) atRisk.set(person.inCohort, (atRisk.get(person.inCohort) ?? 0) + 1);
    });
    const chanceOf = ({ code, sex, birthYear, size }: (typeof before.blocks)[number]): number =>
      Math.min(1, (shares({ year, sex, age: year - birthYear }).marginal * size) / weight / (atRisk.get(code) ?? 1));
    return new Map(before.blocks.filter(({ code }) => atRisk.has(code)).map((block) => [block.code, chanceOf(block)]));
  });
  return {
    atRisk: { ...OF_WORKING_AGE, who: mayEarnALittle },
    outcome: (before, after, change) => Number(after.labourIncome > 0) - (chances(change).get(before.inCohort) ?? 0),
    affected: (before, after) => after.labourIncome !== before.labourIncome,
    coefficients: { ...ALIKE, "age=62+": 0 },
  };
});

export const smallAmount = of(SMALL, "amount", "earnings/small-incomes.csv", (settings) => {
  const basicAmount = basicAmountOf(settings);
  const scoreOf = normalScores(settings, "earnings/small-incomes.csv", "basic_amounts");
  return {
    atRisk: { ...OF_WORKING_AGE, who: (before, after) => before.working === 0 && after.labourIncome > 0 },
    outcome: (_, after) => scoreOf(unrounded(after) / basicAmount),
    coefficients: ALIKE,
    deviation: () => 1,
  };
});
