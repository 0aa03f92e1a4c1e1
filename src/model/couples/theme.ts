import type { ParameterFiles } from "../coefficients/parameter-files.js";
import type { ModelInputs } from "../inputs.js";
import type { Theme } from "../theme.js";
import { maritalStatus, partner, spouse, unionYear } from "./attributes.js";
import { border } from "./border.js";
import { unionCheck } from "./checks.js";
import { dissolution } from "./dissolution.js";
import { entrantUnions } from "./entrants.js";
import { formation } from "./formation.js";
import { readLimits } from "./limits.js";
import { wishAttributes } from "./seekers.js";
import { wedding } from "./wedding.js";
import { widowhood } from "./widowhood.js";

/** Cohabitation and marriage, drawn from the woman's side (Andreassen et al. 2020, section 4.4). */
export function couples({ settings }: ModelInputs, files: ParameterFiles): Theme {
  const limits = readLimits(files);
  const entering = entrantUnions(files, limits);
  const observed = [maritalStatus, partner, spouse, unionYear];
  return {
    name: "couples",
    attributes: [...observed, ...wishAttributes],
    observed,
    start: entering,
    draws: [
      widowhood,
      border,
      ...entering,
      ...formation(files, limits, settings.match_on_education === 1),
      wedding(files, limits),
      dissolution(files, limits),
    ],
    checks: [unionCheck],
  };
}
