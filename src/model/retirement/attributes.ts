import { defineAttribute } from "../../engine/index.js";

export const pensionYear = defineAttribute({
  name: "pensionYear",
  type: "int16",
  unit: "year",
  description: "When the person began to draw an old-age or early-retirement pension; 0 if not yet",
});

export const retirementYear = defineAttribute({
  name: "retirementYear",
  type: "int16",
  unit: "year",
  description: "When the person stopped working for good, from the age of 62; 0 if not yet",
});

export const oldAgePensionYear = defineAttribute({
  name: "oldAgePensionYear",
  type: "int16",
  unit: "year",
  description: "When the person began to draw the old-age pension (alderspensjon); 0 if not yet",
});

export const FULL_PENSION = 100;

export const pensionDegree = defineAttribute({
  name: "pensionDegree",
  type: "uint8",
  unit: "per cent",
  description: "The part of the old-age pension that is drawn (uttaksgrad); 0 for those who draw none",
});

export const earlyRetirementYear = defineAttribute({
  name: "earlyRetirementYear",
  type: "int16",
  unit: "year",
  description: "When the person took the old AFP (avtalefestet pensjon), which lasts until the pension age; 0 if never",
});

export const NOT_DRAWN = 255;

export const postponement = defineAttribute({
  name: "postponement",
  type: "uint8",
  unit: "years",
  default: NOT_DRAWN,
  description: `How much later the person retires for the gain in life expectancy; ${NOT_DRAWN} until that is drawn`,
});

const EARLY_TESTS = ["unknown", "failed", "passed"] as const;
export const [, FAILED, PASSED] = EARLY_TESTS.keys();

export const earlyTest = defineAttribute({
  name: "earlyTest",
  type: "uint8",
  categories: EARLY_TESTS,
  description: "Whether the person has earned enough, in pension system 1, to draw a pension before the normal age",
});
