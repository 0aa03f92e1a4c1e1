import type { Theme } from "../theme.js";
import * as own from "./attributes.js";

export function labour(): Theme {
  return { name: "labour", attributes: [own.working, own.stableCareer, own.yearsOutOfWork] };
}
