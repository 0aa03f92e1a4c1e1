import type { ParameterFiles } from "../coefficients/parameter-files.js";
import type { ModelInputs } from "../inputs.js";
import type { Theme } from "../theme.js";
import * as own from "./attributes.js";
import { retirementCheck } from "./checks.js";
import { compulsory } from "./compulsory.js";
import { decisionStep, decisions } from "./decisions.js";
import { degreeOfWithdrawal } from "./degree.js";
import { firstPension } from "./first-pension.js";
import { startingPast } from "./past.js";
import { postponing } from "./postponement.js";
import { retirementRules } from "./rules.js";

/** Drawing a pension and stopping work (Andreassen et al. 2020, sections 6.1 and 6.2), in the country and abroad. */
export function retirement(inputs: ModelInputs, files: ParameterFiles): Theme {
  const rules = retirementRules(files);
  const choices = decisions(files, rules);
  const degree = degreeOfWithdrawal(files, rules);
  const ageLimits = compulsory(rules);
  const observed = [own.oldAgePensionYear, own.pensionDegree, own.earlyRetirementYear, own.retirementYear];
  return {
    name: "retirement",
    attributes: [...observed, own.pensionYear, own.postponement, own.earlyTest],
    observed,
    start: [startingPast(choices, rules), degree],
    draws: [
      postponing(inputs, files, rules),
      ageLimits,
      ...choices.map((decision) => decisionStep(decision, rules)),
      degree,
    ],
    upkeep: [ageLimits],
    derive: [firstPension(rules)],
    checks: [retirementCheck(rules)],
  };
}
