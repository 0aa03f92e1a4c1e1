import { figuresOf } from "../files/behaviour.js";
import { multinomialLogit } from "../kinds/logit.js";
import type { Covariates } from "../records/covariates.js";
import type { Reading } from "../records/reading.js";
import type { Reestimation, Settings } from "../reestimation.js";
import { fromFiles } from "../reestimation.js";
import { benefit, SECTORS, sector, training, working } from "./benefits/covariates.js";
import { alignedTo, levelsOf } from "./benefits/shares.js";
import { studying } from "./education/covariates.js";

const columns = ["sector", "completedEducation", "studyStatus", "disabilityStatus", "working"] as const;
type Name = (typeof columns)[number];

const SHARES = { process: "sector", file: "sector/shares.csv", outcomes: SECTORS, adjusted: ["state", "other_public"] };

/** The logit of one step, and the shares that it is aligned to. Only the base year's draw takes in the old. */
function modelsOf(name: "start" | "changes", covariates: Covariates<Name>): Reestimation[] {
  const step = `sector.${name}`;
  const reading = (settings: Settings): Reading<Name> => {
    const { first_age, fixed_from_age } = figuresOf(settings, "sector/ages.csv");
    return {
      atRisk: { status: "resident", ages: [first_age, name === "start" ? Infinity : fixed_from_age - 1] },
      outcome: (_, after) => after.sector,
    };
  };
  return [
    fromFiles("multinomial logit", { step, columns }, (declared, settings) =>
      multinomialLogit({
        ...declared,
        ...reading(settings),
        covariates,
        outcomes: SECTORS,
        affected: (before, after) => before.sector !== after.sector,
        coefficients: `sector/${name}.csv`,
        alignment: alignedTo(SHARES, settings),
      }),
    ),
    fromFiles("shares", { step, name: `${step}, shares`, columns }, (declared, settings) =>
      levelsOf(SHARES, { ...declared, ...reading(settings) }),
    ),
  ];
}

export const [start, startingShares] = modelsOf("start", { training, studying, benefit });

export const [changes, shares] = modelsOf("changes", { sector, training, studying, benefit, working });
