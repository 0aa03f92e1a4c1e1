import { describePlace } from "../../io/input-error.js";
import type { Job } from "../load-job.js";

/**
 * The `no_of_model_population_files` of every run but the first replicate, where `model_population_file 2` keeps some
 * for that one alone. Undefined where none is kept for it.
 */
export function laterPopulations({ output, parameters }: Job, warn?: (message: string) => void): number | undefined {
  const most = parameters.no_of_model_population_files;
  const written = output.populations.filter(({ number }) => most === "auto" || number <= most);
  const last = Math.max(0, ...written.flatMap(({ number, when }) => (when === 1 ? number : [])));
  const firstOnly = written.filter(({ when }) => when === 2);
  for (const { specFor } of firstOnly.filter(({ number }) => number < last)) {
    const place = describePlace(specFor(parameters.base_year).place);
    warn?.(
      `${place}: every replicate writes this population, as it does number ${last}. Give it a higher number than that.`,
    );
  }
  return firstOnly.some(({ number }) => number > last) ? last : undefined;
}
