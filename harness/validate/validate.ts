import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../src/index.js";
import { type Evidence, evidenceIn, MissingTable, type Topic } from "./evidence.js";
import { type Figure, isMet } from "./figure.js";
import { leeCarterBackTest } from "./lee-carter.js";
import { TOPICS } from "./topics.js";

export interface Validation {
  /** Says what was run, where that was no simulation. */
  readonly heading?: string;
  /** The parameters of the run that say how far its figures can be trusted. None if nothing was simulated. */
  readonly run?: Readonly<Record<(typeof DESCRIBING)[number], number>>;
  readonly figures: readonly (Figure & { readonly met: boolean })[];
  /** Tables that the run did not write, so that some figures were left out. */
  readonly missingTables: readonly string[];
  readonly passed: boolean;
}

const DESCRIBING = ["base_year", "sim_end", "sample_size", "random_seed"] as const;

export function checkDataFolder(folder: string): void {
  if (existsSync(folder) && statSync(folder).isDirectory()) return;
  throw new InputError(
    "there is no such folder. The published statistics are not part of this project: name the folder that holds " +
      "them with --data. docs/validation.md lists the files.",
    { file: folder },
  );
}

/** Sets a finished run beside the published figures. */
export function validate(resultsFolder: string, dataFolder: string, topics: readonly Topic[] = TOPICS): Validation {
  checkDataFolder(dataFolder);
  return { run: readRun(resultsFolder), ...measure(topics, evidenceIn(resultsFolder, dataFolder), dataFolder) };
}

/** The one topic that needs no run. */
export function backTest(dataFolder: string): Validation {
  checkDataFolder(dataFolder);
  return measure([leeCarterBackTest], evidenceIn("", dataFolder), dataFolder);
}

function measure(topics: readonly Topic[], evidence: Evidence, dataFolder: string): Validation {
  const missing = new Set<string>();
  const figures = topics.flatMap((topic) => {
    try {
      return topic(evidence).map((figure) => ({ ...figure, met: isMet(figure) }));
    } catch (error) {
      if (!(error instanceof MissingTable)) throw error;
      missing.add(error.table);
      return [];
    }
  });
  const unpublished = figures.find(({ published, tolerance }) => !Number.isFinite(published) || !(tolerance > 0));
  if (unpublished) {
    throw new InputError(
      `its files have no figure for "${unpublished.measure}" (${unpublished.source}). Add the rows.`,
      { file: dataFolder },
    );
  }
  return { figures, missingTables: [...missing], passed: missing.size === 0 && figures.every(({ met }) => met) };
}

function readRun(folder: string): Validation["run"] {
  const file = join(folder, "run.json");
  let record: { status?: unknown; parameters?: Record<string, number> } | null;
  try {
    record = JSON.parse(readFileSync(file, "utf8"));
  } catch (error) {
    const cause = error instanceof Error ? error.message : error;
    throw new InputError(`cannot be read (${cause}). Name a folder that mosart run has written.`, { file });
  }
  const parameters = record?.parameters;
  if (record?.status !== "complete" || !parameters)
    throw new InputError("the run is not complete. Run it again.", { file });
  return Object.fromEntries(DESCRIBING.map((name) => [name, parameters[name]])) as Validation["run"];
}
