import type { Theme } from "../theme.js";
import * as own from "./attributes.js";

export function disability(): Theme {
  return { name: "disability", attributes: [own.disabilityStatus, own.disabilityDegree, own.everDisabled] };
}
