import { simulate } from "../../engine/simulate.js";
import type { Years } from "../../estimate/behaviour/coverage.js";
import { type Estimates, Estimation } from "../../estimate/behaviour/estimation.js";
import { buildModel, modelSource } from "../../estimate/behaviour/replay-model.js";
import { InputError } from "../../io/input-error.js";
import { DEMOGRAPHY } from "../../model/register/layout.js";
import type { ProjectionInputs } from "../../projection/prepare.js";
import { drawSettingsOf } from "../draw-settings.js";
import type { BehaviourFiles } from "../inputs/behaviour-files.js";
import type { Job } from "../load-job.js";
import { modelInputsOf } from "../model-inputs.js";
import { PARTIAL_THEMES } from "../parameters/register.js";
import { pensionSystemsOf } from "../pensions/systems.js";
import { Blame } from "../register/blame.js";
import { type Manifest, readManifest } from "../register/manifest.js";
import { openRegister } from "../register/open-register.js";
import type { RunOptions } from "../run.js";
import { dataOf } from "./data.js";
import { filesNamedBy } from "./models.js";

interface Replayed extends Estimates {
  /** The files of the data. */
  readonly inputs: ProjectionInputs["inputs"];
  readonly warnings: readonly string[];
}

/** Takes the model through the years of the job's data, and estimates the models from what it sees on the way. */
export async function estimateByReplay(
  job: Job,
  { tables }: BehaviourFiles,
  results: string | undefined,
  { onYear }: Pick<RunOptions, "onYear"> = {},
): Promise<Replayed> {
  const { life_courses, estimate_age_effects, estimate_least_events: leastEvents } = job.parameters;
  if (!life_courses) {
    const message = "the behavioural models are part of the life course. Set life_courses to 1 to estimate them.";
    throw new InputError(message, job.places.life_courses);
  }
  const files = filesNamedBy(job, "estimate_models", Object.keys(tables));
  if (files.size === 0) throw new InputError("no model is chosen. Name one, or all.", job.places.estimate_models);
  const warnings: string[] = [];
  const opened: { close(): void }[] = [];
  const closing = <Open extends { close(): void }>(open: Open): Open => {
    opened.unshift(open);
    return open;
  };
  try {
    const { folder, source, explain, close } = closing(await dataOf(job, tables, warnings));
    const manifest = readManifest(folder);
    const years = yearsOf(job, manifest, source?.file ?? folder);
    const own = closing(
      await openRegister(forReplay(job, years[1], files), folder, results).catch((error) => {
        throw explain(error);
      }),
    );
    // The register is read whole by now, and a temporary one should not outlast a replay that is killed.
    close();
    const inputs = {
      ...modelInputsOf(own.job, own.demographic, tables),
      register: own.register,
      pensions: pensionSystemsOf(own.job, own.demographic).pensions,
    };
    const model = buildModel(inputs);
    const estimation = closing(
      new Estimation(inputs, years, { files, ageEffects: estimate_age_effects === 1, leastEvents }),
    );
    const blame = new Blame(source?.file ?? folder, own, model.themes);
    const [firstYear, lastYear] = [manifest.firstYear, years[1]];
    await simulate({
      model: modelSource(inputs),
      baseYear: firstYear,
      lastYear,
      draws: drawSettingsOf(own.job, model),
      execution: { threads: 0, recycle: true },
      observers: [...estimation.observers, blame, { afterYear: (year) => onYear?.({ year, firstYear, lastYear }) }],
    }).catch((error) => {
      throw blame.explain(error);
    });
    return {
      ...estimation.finish(),
      inputs: source ? [source] : own.inputs,
      warnings: [...warnings, ...own.demographic.warnings],
    };
  } finally {
    for (const open of opened) open.close();
  }
}

/** A transition needs the year before it. */
function yearsOf({ parameters, places }: Job, { firstYear, lastYears }: Manifest, file: string): Years {
  const [first, last] = [firstYear + 1, lastYears[DEMOGRAPHY]];
  if (first > last)
    throw new InputError(`the data hold ${firstYear} alone, and a transition takes two years.`, { file });
  const [start, end] = (["estimate_start_year", "estimate_end_year"] as const).map((name, index) => {
    const year = parameters[name];
    if (year === "auto") return [first, last][index];
    if (first <= year && year <= last) return year;
    const message = `${name} is ${year}, but the data have transitions in ${first}-${last}. Give one of those years.`;
    throw new InputError(message, places[name]);
  });
  if (start <= end) return [start, end];
  throw new InputError(`the years ${start}-${end} run backwards. Give the earlier first.`, places.estimate_end_year);
}

/** The job with all of the data taken, whatever it would itself simulate or leave out. */
function forReplay(job: Job, lastYear: number, files: ReadonlySet<string>): Job {
  const parameters = {
    ...job.parameters,
    ...Object.fromEntries(PARTIAL_THEMES.map((theme) => [`partial_start_year_${theme}`, "auto"])),
    initial_population: "auto",
    sim_end: lastYear,
    select_cohorts: 0,
    write_register: 0,
    no_of_pension_systems: files.has("retirement/withdrawal.csv")
      ? Math.min(1, job.parameters.no_of_pension_systems)
      : 0,
  } as const;
  return { ...job, parameters, overrides: [], places: {} };
}
