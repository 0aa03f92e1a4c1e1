import { InputError } from "../../io/input-error.js";
import { didYouMean } from "../../io/suggest.js";
import { DEMOGRAPHY, type Layout } from "../../model/register/layout.js";
import type { Job } from "../load-job.js";
import { PARTIAL_THEMES } from "../parameters/register.js";
import { LAST_YEAR, type ManifestFile } from "./manifest.js";

/**
 * The last year that each theme takes from the register. `partial_start_year_*` ends it sooner, for that theme and all
 * after it (Manual E). A theme with no such year is left out, and is simulated from the start.
 */
export function yearsTaken(
  manifest: ManifestFile,
  layout: Layout,
  { parameters, places }: Job,
  warnings: string[],
): Record<string, number> {
  refuseUnknownThemes(manifest, layout);
  const start = parameters.partial_start_year_demography;
  if (start !== "auto" && start <= manifest.firstYear) {
    throw new InputError(
      `partial_start_year_demography must be after ${manifest.firstYear}, whose population the register gives.`,
      places.partial_start_year_demography,
    );
  }
  const taken: Record<string, number> = {};
  let limit = parameters.sim_end;
  for (const { name, observedWith, yearly } of layout.themes) {
    const theme = PARTIAL_THEMES.find((each) => each === name);
    const partialStart = theme ? parameters[`partial_start_year_${theme}`] : "auto";
    if (partialStart !== "auto") limit = Math.min(limit, partialStart - 1);
    let last = Math.min(manifest.lastYears[name] ?? 0, limit);
    for (const other of observedWith) {
      const othersLast = taken[other] ?? manifest.firstYear - 1;
      if (othersLast >= last) continue;
      last = othersLast;
      warnings.push(
        `${name} is simulated from ${last + 1} although the register has data, since it rests on ${other}.`,
      );
    }
    if (last < manifest.firstYear) continue;
    if (parameters.select_cohorts && yearly.some(({ link }) => link)) {
      warnings.push(
        `${name} is simulated although the register has data, since its links can leave the selected cohorts.`,
      );
    } else taken[name] = last;
  }
  return taken;
}

function refuseUnknownThemes(manifest: ManifestFile, layout: Layout): void {
  // Without life courses the model has demography alone, and the register's other themes are passed over.
  if (layout.themes.every(({ name }) => name === DEMOGRAPHY)) return;
  const known = layout.themes.map(({ name }) => name);
  const unknown = Object.keys(manifest.lastYears).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const remedy = didYouMean(unknown, known) || ` The themes are ${known.join(", ")}.`;
  throw new InputError(`no theme is named "${unknown}".${remedy}`, manifest.placeOf(LAST_YEAR + unknown));
}
