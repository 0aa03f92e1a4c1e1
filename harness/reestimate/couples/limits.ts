import { join } from "node:path";
import { type CsvRow, readCsv, Unreadable } from "../files/csv.js";
import { parameterOf, type Reestimation, type Settings } from "../reestimation.js";

const NAMES = ["youngest_woman", "oldest_woman", "youngest_man", "age_tolerance", "entrant_union_age"] as const;

export type Limits = Readonly<Record<(typeof NAMES)[number], number>>;

export function couplesFile(settings: Settings, name: string): readonly CsvRow[] {
  return readCsv(join(String(parameterOf(settings, "behaviour_parameters")), "couples", name)).rows;
}

export function limitsOf(settings: Settings): Limits {
  const rows = couplesFile(settings, "limits.csv");
  const figures = NAMES.map((name) => {
    const row = rows.find((each) => each.text("name") === name);
    if (!row) throw new Unreadable(`there is no row for ${name}.`, { file: "couples/limits.csv" });
    return [name, row.number("value")];
  });
  return Object.fromEntries(figures);
}

/** A model that rests on limits.csv. It is first made with no figures, for its step, draws and columns alone. */
export function withLimits(make: (limits: Limits) => Reestimation): Reestimation {
  const unread = Object.fromEntries(NAMES.map((name) => [name, Number.NaN])) as Limits;
  return { ...make(unread), start: (settings, draws) => make(limitsOf(settings)).start(settings, draws) };
}
