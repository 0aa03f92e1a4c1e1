import { type Flow, NO_COHORT, type Status, statusOf } from "../../engine/index.js";
import { BIRTHS } from "../fertility/births.js";
import { EMIGRATION } from "../migration/emigration.js";
import { IMMIGRATION } from "../migration/immigration.js";
import { DEATHS, DEATHS_ABROAD } from "../mortality/deaths.js";
import {
  REGISTER_BIRTHS,
  REGISTER_DEATHS,
  REGISTER_EMIGRATION,
  REGISTER_IMMIGRATION,
  REGISTER_START,
} from "../register/names.js";
import { OTHER_BIRTHS } from "./selection.js";
import { START } from "./start.js";

type Side = Status | "outside";

/** The only ways in which the number of living persons in a cohort may change: by which step, from what, to what. */
const FLOW_KINDS = {
  start: [[START, REGISTER_START], "outside", "resident"],
  startAbroad: [[REGISTER_START], "outside", "abroad"],
  births: [[BIRTHS, OTHER_BIRTHS, REGISTER_BIRTHS], "outside", "resident"],
  deaths: [[DEATHS, REGISTER_DEATHS], "resident", "dead"],
  deathsAbroad: [[DEATHS_ABROAD, REGISTER_DEATHS], "abroad", "dead"],
  emigrations: [[EMIGRATION, REGISTER_EMIGRATION], "resident", "abroad"],
  newImmigrations: [[IMMIGRATION, REGISTER_IMMIGRATION], "outside", "resident"],
  returns: [[IMMIGRATION, REGISTER_IMMIGRATION], "abroad", "resident"],
} as const satisfies Record<string, readonly [readonly string[], Side, Side]>;

export type FlowKind = keyof typeof FLOW_KINDS;

const KINDS = Object.keys(FLOW_KINDS) as FlowKind[];

export const sideOf = (code: number): Side => (code === NO_COHORT ? "outside" : statusOf(code));

/** Undefined for a flow that the population accounts have no place for. */
export function kindOf({ step, from, to }: Flow): FlowKind | undefined {
  return KINDS.find((kind) => {
    const [steps, kindFrom, kindTo]: readonly [readonly string[], Side, Side] = FLOW_KINDS[kind];
    return steps.includes(step) && sideOf(from) === kindFrom && sideOf(to) === kindTo;
  });
}
