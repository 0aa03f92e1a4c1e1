import { LIVING } from "../../../src/index.js";
import { logit, multinomialLogit } from "../kinds/logit.js";
import { SECTORS, sector } from "./benefits/covariates.js";

const CLASSES = ["least", "middle", "highest"];

export const premiumClass = multinomialLogit({
  step: "pensions.premium_class",
  columns: ["premiumClass", "sector", "working"],
  atRisk: {
    status: "resident",
    ages: [13, 75],
    who: (person) => person.premiumClass === 0 && person.working === 1 && SECTORS[person.sector].startsWith("private"),
  },
  covariates: { sector },
  outcomes: CLASSES,
  outcome: (_, after) => after.premiumClass - 1,
  affected: (before, after) => before.premiumClass !== after.premiumClass,
  coefficients: "pensions/premium-class.csv",
});

export const lifelongPayout = logit({
  step: "pensions.lifelong_payout",
  columns: ["premiumClass", "oldAgePensionYear", "lifelongPayout"],
  atRisk: {
    status: LIVING,
    ages: [60, 80],
    who: (person) => person.oldAgePensionYear === person.year && person.premiumClass > 0,
  },
  covariates: { premium: { labels: ["none", ...CLASSES], of: (person) => person.premiumClass } },
  outcome: (_, after) => after.lifelongPayout === 1,
  affected: (before, after) => before.lifelongPayout !== after.lifelongPayout,
  coefficients: "pensions/lifelong-payout.csv",
});
