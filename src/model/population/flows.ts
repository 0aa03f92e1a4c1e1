import { type Flow, NO_COHORT, type Status, statusOf } from "../../engine/index.js";
import { BIRTHS } from "../fertility/births.js";
import { EMIGRATION } from "../migration/emigration.js";
import { IMMIGRATION } from "../migration/immigration.js";
import { DEATHS, DEATHS_ABROAD } from "../mortality/deaths.js";
import { START } from "./start.js";

type Side = Status | "outside";

/** The only ways in which the number of living persons in a cohort may change: by which step, from what, to what. */
const FLOW_KINDS = {
  start: [START, "outside", "resident"],
  births: [BIRTHS, "outside", "resident"],
  deaths: [DEATHS, "resident", "dead"],
  deathsAbroad: [DEATHS_ABROAD, "abroad", "dead"],
  emigrations: [EMIGRATION, "resident", "abroad"],
  newImmigrations: [IMMIGRATION, "outside", "resident"],
  returns: [IMMIGRATION, "abroad", "resident"],
} as const satisfies Record<string, readonly [string, Side, Side]>;

export type FlowKind = keyof typeof FLOW_KINDS;

const KINDS = Object.keys(FLOW_KINDS) as FlowKind[];

export const sideOf = (code: number): Side => (code === NO_COHORT ? "outside" : statusOf(code));

/** Undefined for a flow that the population accounts have no place for. */
export function kindOf({ step, from, to }: Flow): FlowKind | undefined {
  return KINDS.find((kind) => {
    const [kindStep, kindFrom, kindTo] = FLOW_KINDS[kind];
    return step === kindStep && sideOf(from) === kindFrom && sideOf(to) === kindTo;
  });
}
