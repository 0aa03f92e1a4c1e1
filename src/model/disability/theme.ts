import type { ParameterFiles } from "../coefficients/parameter-files.js";
import type { ModelInputs } from "../inputs.js";
import type { Theme } from "../theme.js";
import * as own from "./attributes.js";
import { disabilityCheck } from "./checks.js";
import { degreeOfDisability } from "./degree.js";
import { endOfBenefits } from "./ending.js";
import { benefitHistory } from "./history.js";
import { benefitRules } from "./rules.js";
import { startingStates, transitions } from "./transitions.js";

/** Work assessment allowance and disability benefit. Immigrants arrive with neither. */
export function disability(inputs: ModelInputs, files: ParameterFiles): Theme {
  const rules = benefitRules(files);
  const degree = degreeOfDisability(files, rules);
  const ending = endOfBenefits(rules);
  const observed = [own.disabilityStatus, own.disabilityDegree];
  return {
    name: "disability",
    attributes: [...observed, own.everDisabled, own.disabilityYear, own.benefitBeforePension, own.degreeBeforePension],
    observed,
    start: [startingStates(inputs, files, rules), degree],
    draws: [ending, transitions(inputs, files, rules), degree],
    upkeep: [ending],
    derive: [benefitHistory(rules)],
    checks: [disabilityCheck(rules)],
  };
}
