import type { Columns } from "../../engine/index.js";
import {
  earlyRetirementYear,
  oldAgePensionYear,
  pensionDegree,
  pensionYear,
  retirementYear,
} from "../retirement/attributes.js";

/** What a person chose in the life course. Each pension system turns it into what its own rules allow. */
export const CHOICE_ATTRIBUTES = [
  oldAgePensionYear,
  pensionDegree,
  earlyRetirementYear,
  pensionYear,
  retirementYear,
] as const;

export const hasStoppedWork = (person: Columns<typeof CHOICE_ATTRIBUTES, []>, row: number): boolean =>
  person.retirementYear[row] > 0;
