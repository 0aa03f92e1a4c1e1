import type { Theme } from "../theme.js";
import * as own from "./attributes.js";

export function kin(): Theme {
  return { name: "kin", attributes: [own.father, own.children, own.youngestChildYear] };
}
