import type { ParameterFiles } from "../coefficients/parameter-files.js";
import type { ModelInputs } from "../inputs.js";
import { parentsLongevity } from "../mortality/attributes.js";
import { longevityOfParents } from "../mortality/longevity.js";
import type { Theme } from "../theme.js";
import { children, father, unlinkedChildren, youngestChildYear } from "./attributes.js";
import { childCheck } from "./checks.js";
import { childCounts } from "./child-counts.js";
import { entrantChildren, sharedChildren } from "./unlinked-children.js";

/** What follows from the links to parents, for next year's births and deaths. Those links are set by now. */
export function kin(inputs: ModelInputs, files: ParameterFiles): Theme {
  const entering = [entrantChildren(files), sharedChildren];
  return {
    name: "kin",
    attributes: [father, unlinkedChildren, children, youngestChildYear, parentsLongevity],
    observed: [father, unlinkedChildren],
    start: entering,
    draws: entering,
    derive: [childCounts, longevityOfParents(inputs, files)],
    checks: [childCheck],
  };
}
