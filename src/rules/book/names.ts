/** The figures that the law dates. Their values, units and sources are in fixtures/norway/rules/. */
export const DATED_FIGURES = {
  disability: [
    "reformed",
    "rate",
    "ceiling",
    "bestYears",
    "minimumCouple",
    "minimumSingle",
    "minimumYoungCouple",
    "minimumYoungSingle",
    "youngBeforeAge",
    "youngFromAge",
    "freeAmount",
    "laterFreeAmount",
    "laterAfterYears",
    "stopShare",
    "highestReduction",
    "leastIncomeCouple",
    "leastIncomeSingle",
    "leastIncomeYoung",
  ],
  childSupplement: ["rate", "freeTwoParents", "freeOneParent", "freeFurtherChild", "reduction"],
  assessment: ["rate", "ceiling", "minimum", "youngAge", "youngThirds"],
  survivor: [
    "reformed",
    "marriageYears",
    "inheritedShare",
    "freeAmount",
    "oldReduction",
    "expectedIncome",
    "expectedBelowAge",
    "allowance",
    "reduction",
    "years",
    "studyYears",
    "lowIncome",
    "lastLastingCohort",
    "lastKeptCohort",
    "keptAtNewRate",
    "firstFrozenCohort",
    "frozenFrom",
  ],
  childPension: ["first", "further", "orphan", "endAge"],
  economy: ["basicAmount", "priceGrowth", "wageGrowth", "return"],
  indexation: ["wageGrowth", "pensionGrowth", "official", "pensionMethod", "minimumMethod", "deduction", "wageWeight"],
  minimum: ["low", "ordinary", "high", "single", "guaranteeOrdinary", "guaranteeHigh"],
  afp: [
    "qualifyingYears",
    "qualifyingSpan",
    "lastAccrualAge",
    "latestAge",
    "privateReformed",
    "privateRate",
    "earlySupplement",
    "interest",
    "compensationCap",
    "compensationYear",
    "publicRate",
    "oldSupplement",
    "oldCap",
    "oldIncomeCeiling",
    "oldTolerance",
    "oldGrossAge",
  ],
  gross: [
    "rate",
    "ceiling",
    "fullYears",
    "deferredFullYears",
    "vestingYears",
    "divisorUnit",
    "basicDeduction",
    "balanceDeduction",
    "addition",
    "guaranteeYear",
    "supplement2011Rate",
    "transitionAmount",
    "transitionLeastYears",
    "transitionFullYears",
    "assumedIncome",
  ],
  addOn: ["firstYear", "rate", "upperRate", "upperFrom", "ceiling", "conditionalRate"],
  contribution: [
    "mandatory",
    "leastRate",
    "highestRate",
    "highestUpperRate",
    "upperFrom",
    "ceiling",
    "floor",
    "leastPayoutYears",
    "payoutToAge",
    "leastPayment",
  ],
  insurance: [
    "firstAge",
    "lastAge",
    "fullYears",
    "leastYears",
    "exportYears",
    "futureShare",
    "firstIncomeAge",
    "lastIncomeAge",
  ],
  care: ["firstAge", "lastAge", "childAge", "points", "base"],
  points: ["threshold", "fullCeiling", "ceiling", "upperDivisor", "youngDisabled", "assumedIncomeCeiling"],
  supplementary: [
    "earlyRate",
    "lateRate",
    "firstLateYear",
    "fullYears",
    "bestYears",
    "leastYears",
    "overcompensatedPoints",
  ],
  basic: ["coupleRate", "partnerIncomeLimit", "specialRate", "minimumLevels"],
  accrual: [
    "rate",
    "ceiling",
    "youngDisabledBase",
    "conscriptionBase",
    "unemploymentShare",
    "guaranteeOffset",
    "firstBalanceYear",
    "delay",
    "rightsGuaranteedTo",
  ],
  longevity: [
    "discount",
    "firstAge",
    "lastAccrualAge",
    "periodAge",
    "periodYears",
    "firstCohort",
    "ratioFromAge",
    "ratioUnitAge",
    "growthLimit",
  ],
  tax: ["ordinaryRate", "personalAllowance", "dividendFactor", "withholdingRate"],
  deduction: ["wageRate", "wageMax", "pensionRate", "pensionMax"],
  bracket: ["from1", "rate1", "from2", "rate2", "from3", "rate3", "from4", "rate4", "from5", "rate5"],
  socialSecurity: ["wageRate", "pensionRate", "selfEmployedRate", "floor", "phaseInRate", "firstAge", "lastAge"],
  pensionCredit: ["max", "step1From", "step1Rate", "step2From", "step2Rate"],
  wealth: [
    "step1From",
    "step1Rate",
    "step2From",
    "step2Rate",
    "homeShare",
    "dearHomeShare",
    "dearHomeFrom",
    "sharesShare",
  ],
  employer: ["rateZone1", "extraRate", "extraFrom"],
} as const;

/** The figures that go by birth year. */
export const COHORT_FIGURES = [
  "privateAfpShare",
  "afpCompensation",
  "publicReformed",
  "guaranteeShare",
  "supplement2011Share",
  "transitionShare",
  "damping",
  "overcompensationYears",
  "reformed",
  "newSystemShare",
  "earliestAge",
  "normalAge",
  "latestAge",
  "lastDisabledAccrualAge",
  "shielding",
  "shieldingFrom",
] as const;

type Figures<Names extends readonly string[]> = { readonly [Name in Names[number]]: number };

/** The law on one date, or on average over a year. Amounts are kroner of that time, or multiples of `g`. */
export type Rules = { readonly [Group in keyof typeof DATED_FIGURES]: Figures<(typeof DATED_FIGURES)[Group]> } & {
  /** The basic amount (grunnbeløp), G. */
  readonly g: number;
};

export type CohortRules = Figures<typeof COHORT_FIGURES> & { readonly birthYear: number };

export type Kroner = number;

const snakeCase = (name: string): string => name.replace(/[A-Z]|(?<=[a-z])\d{4}/g, (part) => `_${part.toLowerCase()}`);

/** A figure's name in files, such as `accrual.guarantee_offset`. */
export function figureName(group: string, field: string): string {
  return `${snakeCase(group)}.${snakeCase(field)}`;
}

export const FIGURE_NAMES: readonly string[] = Object.entries({ ...DATED_FIGURES, cohort: COHORT_FIGURES }).flatMap(
  ([group, fields]) => fields.map((field) => figureName(group, field)),
);
