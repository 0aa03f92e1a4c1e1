import { ESTIMABLE, whyNotEstimable } from "../../estimate/behaviour/catalogue.js";
import { InputError } from "../../io/input-error.js";
import { didYouMean } from "../../io/suggest.js";
import type { Job } from "../load-job.js";

const themeOf = (path: string): string => path.split("/")[0];
const withoutEnding = (path: string): string => path.replace(/\.csv$/, "");

const THEMES = [...new Set(ESTIMABLE.map(themeOf))];

/** The paths of the files that a parameter lists, by theme or by name. `paths` are those of all the job's files. */
export function filesNamedBy(
  { parameters, places }: Job,
  parameter: "estimate_models" | "apply_estimates",
  paths: readonly string[],
): Set<string> {
  const named = parameters[parameter].split(",").flatMap((given) => {
    if (given === "none") return [];
    const name = withoutEnding(given);
    const files = ESTIMABLE.filter((path) => ["all", themeOf(path), withoutEnding(path)].includes(name));
    if (files.length > 0) return files;
    const path = `${name}.csv`;
    if (paths.includes(path))
      throw new InputError(`${name} cannot be estimated: ${whyNotEstimable(path)}. Leave it out.`, places[parameter]);
    const remedy =
      didYouMean(name, [...THEMES, ...ESTIMABLE.map(withoutEnding)]) ||
      ` Give a file such as couples/wedding, or one of ${THEMES.join(", ")}.`;
    throw new InputError(`no model that can be estimated is named "${name}".${remedy}`, places[parameter]);
  });
  return new Set(named);
}
