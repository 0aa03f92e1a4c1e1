import type { Theme } from "../theme.js";
import * as own from "./attributes.js";

export function couples(): Theme {
  return { name: "couples", attributes: [own.maritalStatus, own.partner, own.spouse] };
}
