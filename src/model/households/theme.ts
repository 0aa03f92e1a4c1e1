import type { Theme } from "../theme.js";
import * as own from "./attributes.js";

export function households(): Theme {
  return { name: "households", attributes: [own.livesWith, own.householdHead] };
}
