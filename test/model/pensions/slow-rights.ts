import { currentLaw } from "../../../dist/src/index.js";
import { isImmigrant } from "../../../dist/src/projection/dimensions.js";

/** The act, written out again with its figures in place. Only dated rates and divisors come from the rule book. */

export const law = currentLaw();

/** The model's money is kroner at the basic amount of 2024. */
export const MODEL_G = law.inYear(2024).g;

const sum = (values) => values.reduce((total, value) => total + value, 0);
const twoDecimals = (value) => Math.round(value * 100 + 1e-7) / 100;

function earned({ year, age, sex, labourIncome, youngestChildYear }) {
  const counts = year < 2010 ? age >= 17 && age <= 69 : age <= 75;
  const income = counts ? labourIncome / MODEL_G : 0;
  const cares = sex === "female" && year - youngestChildYear < 6 && age >= 17 && age <= 69;
  const [full, ceiling] = [year < 1992 ? 8 : 6, year < 1971 ? 8 : 12];
  const counted = Math.min(income, full) + Math.max(0, Math.min(income, ceiling) - full) / 3;
  const carePoints = !cares || year < 1992 ? 0 : year < 2010 ? 3 : 3.5;
  const careBase = cares ? (year < 2010 ? 4 : 4.5) : 0;
  return {
    year,
    points: Math.max(carePoints, twoDecimals(Math.max(0, counted - 1))),
    accrual: 0.181 * Math.min(7.1, Math.max(income, careBase)),
  };
}

/** Rights in basic amounts, from the recorded years of someone who has had no credited income. */
export function slowRights(years) {
  const resident = years.filter(({ status }) => status === "resident");
  const all = resident.map(earned);
  const withPoints = all.filter(({ points }) => points > 0);
  const best = withPoints
    .map(({ points }) => points)
    .sort((a, b) => b - a)
    .slice(0, 20);
  const early = withPoints.filter(({ year }) => year < 1992).length;
  // Those who enter with no past are taken to have lived in the country since birth, or since they first immigrated.
  const [{ age, birthYear, firstImmigrationYear, background, status }] = years;
  const insuredFrom = Math.max(16, isImmigrant(background) ? firstImmigrationYear - birthYear : 0);
  const before = status === "resident" ? Math.max(0, Math.min(age, 67) - insuredFrom) : 0;
  return {
    early,
    late: withPoints.length - early,
    bestSum: sum(best),
    finalPoints: best.length > 0 ? twoDecimals(sum(best) / best.length) : 0,
    balance: sum(all.map(({ accrual }) => accrual)),
    insuranceYears: before + resident.filter((each) => each.age >= 16 && each.age <= 66).length,
  };
}

const insuredShare = (years, least) => (years < least ? 0 : Math.min(40, years) / 40);

function supplementary({ early, late, finalPoints }, least) {
  return early + late < least ? 0 : (finalPoints * (0.45 * early + 0.42 * Math.min(late, 40 - early))) / 40;
}

/** A single resident's first pension at a yearly rate in basic amounts, for cohorts from 1943 who start by 67. */
export function slowFirstPension(past, { year, age, birthYear }, grade) {
  const rights = slowRights(past);
  const { g, minimum } = law.inYear(year);
  const [level, guarantee, least] = [minimum.single / g, minimum.guaranteeHigh / g, year < 2021 ? 3 : 5];
  const share = Math.min(1, Math.max(0, (birthYear - 1953) / 10));
  const [ratio, ratio67] = [age, 67].map((at) => law.longevity.ratio(birthYear, at));
  const [divisor, divisor67] = [age, 67].map((at) => law.longevity.divisor(birthYear, at));
  const oldShare = insuredShare(Math.max(rights.insuranceYears, rights.early + rights.late), least);
  const old = Math.max(oldShare + supplementary(rights, least), level * oldShare * ratio67);
  const later =
    rights.balance +
    Math.max(0, guarantee * insuredShare(rights.insuranceYears, least) * divisor67 - 0.8 * rights.balance);
  const pension = grade * (((1 - share) * old) / ratio + (share * later) / divisor);
  if (age < 67 || grade < 1) return pension;
  const floor = oldShare * ((1 - share) * level * Number(year >= 2011) + share * guarantee);
  const until2010 = past.filter((each) => each.year <= 2009);
  if (share === 0 || until2010.length === 0) return Math.max(pension, floor);
  const then = slowRights(until2010);
  const guaranteed = Math.round(1000 * (0.85 * insuredShare(then.insuranceYears, 3) + supplementary(then, 3))) / 1000;
  const guaranteeRatio =
    share < 1 ? ratio67 : (law.longevity.ratio(1962, 67) * divisor67) / law.longevity.divisor(1962, 67);
  return Math.max(pension, floor, guaranteed / guaranteeRatio);
}
