import { figureOf } from "../files/behaviour.js";
import type { Reestimation, Settings } from "../reestimation.js";

const NAMES = ["youngest_woman", "oldest_woman", "youngest_man", "age_tolerance", "entrant_union_age"] as const;

export type Limits = Readonly<Record<(typeof NAMES)[number], number>>;

export function limitsOf(settings: Settings): Limits {
  return Object.fromEntries(NAMES.map((name) => [name, figureOf(settings, "couples/limits.csv", name)])) as Limits;
}

/** A model that rests on limits.csv. It is first made with no figures, for its step, draws and columns alone. */
export function withLimits(make: (limits: Limits) => Reestimation): Reestimation {
  const unread = Object.fromEntries(NAMES.map((name) => [name, Number.NaN])) as Limits;
  return { ...make(unread), start: (settings, draws) => make(limitsOf(settings)).start(settings, draws) };
}
