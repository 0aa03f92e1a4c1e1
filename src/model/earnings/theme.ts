import type { Theme } from "../theme.js";
import * as own from "./attributes.js";

export function earnings(): Theme {
  return { name: "earnings", attributes: [own.labourIncome] };
}
