import {
  adjustmentAllowance,
  allowanceReduction,
  childPension,
  expectedIncome,
  survivorPension,
} from "../benefits/survivors.js";
import type { Month } from "../book/figure.js";
import type { Kroner, Rules } from "../book/names.js";
import { yearOf } from "../book/series.js";
import { insuranceShare, withFutureTime } from "../insurance.js";
import { supplementaryPension } from "../old-age/points.js";
import { projectedPoints } from "./accrual.js";
import type { LateSpouse } from "./description.js";
import { ageIn, ageOn, earnings, residenceYears } from "./history.js";
import type { Sheet } from "./sheet.js";
import type { Situation } from "./situation.js";

function deceasedYears(late: LateSpouse, rules: Rules): number {
  const year = yearOf(late.died);
  return withFutureTime(residenceYears(late, year - 1, rules), ageIn(late, year), rules);
}

export function deceasedRights(sheet: Sheet, late: LateSpouse, rules: Rules): { supplementary: Kroner; years: number } {
  const record = projectedPoints(sheet, late, yearOf(late.died), rules);
  const supplementary = sheet.step(
    "The deceased's supplementary pension",
    supplementaryPension(record, sheet.forCohort(yearOf(late.born)), rules),
    "with future points through the age of 66",
    "folketrygdloven §§ 3-8, 3-12, 3-23",
    { G: rules.g, ...record },
  );
  return { supplementary, years: deceasedYears(late, rules) };
}

function deceasedShare(sheet: Sheet, late: LateSpouse, rules: Rules): number {
  const years = deceasedYears(late, rules);
  return sheet.step(
    "The deceased's insurance share",
    insuranceShare(years, rules),
    "years of residence and future time / full years",
    "folketrygdloven §§ 3-7, 17-6",
    { years },
  );
}

/** The benefit of a widow or widower, until a pension of their own begins in month `end`. */
export function survivorBenefit({ sheet, person, cohort, month }: Situation, end: Month): Kroner {
  const late = person.lateSpouse;
  if (!late || month <= late.died || month >= end || ageOn(person, month) >= cohort.normalAge) return 0;
  const rules = sheet.on(month);
  const { survivor } = rules;
  const income = earnings(sheet, person, yearOf(month));
  const isNew = sheet.on(late.died).survivor.reformed > 0;
  const hasRunOut = isNew
    ? month > late.died + 12 * survivor.years
    : sheet.law.on(month - 12 * survivor.years).survivor.reformed > 0;
  const lasts =
    hasRunOut &&
    income <= survivor.lowIncome * rules.g &&
    cohort.birthYear <= (isNew ? survivor.lastLastingCohort : survivor.lastKeptCohort);
  const isEntitled =
    (person.children.length > 0 || yearOf(late.died) - late.married >= survivor.marriageYears) && (!hasRunOut || lasts);
  sheet.step(
    "Entitled (1 is yes)",
    Number(isEntitled),
    "a child or a long enough marriage; for a few years, but until 67 for older cohorts with a low income",
    "folketrygdloven §§ 17-4, 17-5, 17 A-3, 17 A-4",
    { income },
  );
  if (!isEntitled) return 0;
  const insured = deceasedShare(sheet, late, rules);
  if (isNew || (hasRunOut && survivor.keptAtNewRate)) {
    const full = sheet.step(
      "Adjustment allowance",
      adjustmentAllowance(insured, rules),
      "rate × G × insurance share",
      "folketrygdloven § 17-6",
      { G: rules.g },
    );
    return Math.max(
      0,
      full -
        sheet.step(
          "Cut for income",
          allowanceReduction(income, 12, rules),
          "rate × income above the free amount",
          "folketrygdloven § 17-9",
          { income },
        ),
    );
  }
  const { supplementary } = deceasedRights(sheet, late, rules);
  const expected = expectedIncome(income, ageOn(person, month), rules);
  return sheet.step(
    "Survivor's pension",
    survivorPension(supplementary, insured, expected, rules),
    "basic pension + inherited share × supplementary pension + special supplement − rate × income above the free amount",
    "folketrygdloven §§ 3-23, 17 A-5, 17 A-6",
    { expectedIncome: expected },
  );
}

/** What the children get together after their other parent's death. */
export function childrensPension({ sheet, person, month }: Situation): Kroner {
  const [late, rules, year] = [person.lateSpouse, sheet.on(month), yearOf(month)];
  if (!late || month <= late.died) return 0;
  const children = person.children.filter((born) => born <= year && year - born < rules.childPension.endAge).length;
  if (children === 0) return 0;
  const each = childPension(children, 1, deceasedShare(sheet, late, rules), rules);
  return (
    children *
    sheet.step(
      "Each child's pension",
      each,
      "G × insurance share × the children's rates, shared equally",
      "folketrygdloven § 18-5",
      { G: rules.g, children },
    )
  );
}
