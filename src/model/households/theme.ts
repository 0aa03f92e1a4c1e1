import type { ParameterFiles } from "../coefficients/parameter-files.js";
import type { ModelInputs } from "../inputs.js";
import type { Theme } from "../theme.js";
import { householdHead, livesWith } from "./attributes.js";
import { householdCheck } from "./checks.js";
import { entrantFamilies } from "./entrant-families.js";
import { heads } from "./heads.js";
import { homes } from "./homes.js";
import { leavingHome, returningHome } from "./moves.js";

/** Who lives with whom, beyond couples. The heads come last, so the draws can still see last year's households. */
export function households(inputs: ModelInputs, files: ParameterFiles): Theme {
  const settling = [entrantFamilies(inputs, files), homes(files)];
  return {
    name: "households",
    attributes: [livesWith, householdHead],
    observed: [livesWith],
    observedWith: ["couples"],
    start: settling,
    draws: [leavingHome(files), returningHome(files), ...settling],
    derive: [heads],
    checks: [householdCheck],
  };
}
