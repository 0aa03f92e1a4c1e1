import type { Theme } from "../theme.js";
import * as own from "./attributes.js";

export function sectors(): Theme {
  return { name: "sector", attributes: [own.sector] };
}
