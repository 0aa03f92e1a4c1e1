import type { Theme } from "../theme.js";
import * as own from "./attributes.js";

export function retirement(): Theme {
  return { name: "retirement", attributes: [own.pensionYear, own.retirementYear] };
}
