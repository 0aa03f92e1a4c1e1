import { join } from "node:path";
import {
  type InputDifference,
  InputError,
  inputDifferences,
  type ParameterDifference,
  parameterDifferences,
} from "../../src/index.js";
import { cacheFolder } from "../revisions/cache.js";
import { repositoryAround } from "../revisions/repository.js";
import { inScratchFolder } from "../scratch-folder.js";
import { type Divergence, firstDivergence } from "./divergence.js";
import { type Noise, testNoise } from "./noise/seeds.js";
import type { Pair } from "./replay/align.js";
import { type ModelChanges, modelChanges } from "./replay/locate.js";
import { identify } from "./sides/identify.js";
import { type OpenSide, openSide, type SideSummary } from "./sides/open.js";
import type { Results } from "./sides/results.js";
import type { Workload } from "./sides/workload.js";
import { anyDiffers, compareTables, type TableDifference } from "./tables/compare-tables.js";
import { type Criteria, checkCriteria, isExact } from "./tables/criteria.js";

export interface CompareOptions {
  readonly workload?: Workload;
  readonly criteria?: Criteria;
  readonly seeds?: number;
  /** Spares the replays, and so gives no first divergence. */
  readonly tablesOnly?: boolean;
  readonly cache?: string;
  onProgress?(message: string): void;
}

/** All that a comparison found. It is what `--json` writes. */
export interface Comparison {
  /** Whether the results differ. Parameters and inputs in themselves do not count. */
  readonly differs: boolean;
  readonly sides: Pair<SideSummary>;
  readonly criteria: Criteria;
  /** Whether a side rests on fitted or assumed parameters. */
  readonly illustrative: boolean;
  /** Unset if a side has no run.json. */
  readonly parameters?: readonly ParameterDifference[];
  readonly inputs?: readonly InputDifference[];
  /** Whether both sides were followed step by step. If not, an unset `divergence` says nothing. */
  readonly personsCompared: boolean;
  readonly model?: ModelChanges;
  readonly divergence?: Divergence;
  /** Empty if a side crashed. */
  readonly tables: readonly TableDifference[];
  readonly noise?: Noise;
}

/** Compares two result folders or revisions of the repository around the current folder. */
export async function compare(
  names: Pair<string>,
  options: CompareOptions = {},
): Promise<{ readonly comparison: Comparison; readonly results: Pair<Results> }> {
  const { workload = {}, criteria = {}, tablesOnly = false, onProgress } = options;
  const repository = repositoryAround(process.cwd());
  const sources = names.map((name) => identify(name, repository));
  const folders = sources.flatMap((source) => (source.kind === "folder" ? [source.results] : []));
  if (folders.length === 2) {
    const [option] = Object.entries(workload).find(([, value]) => value !== undefined) ?? [];
    if (option)
      throw new InputError(`--${option} says what a revision runs, and both sides are folders. Leave it out.`);
    checkCriteria(criteria, folders);
  }
  const opening = { repository, cache: cacheFolder(options.cache), workload, tablesOnly, onProgress };
  return inScratchFolder(async (scratch) => {
    // Both are awaited before either's error is thrown, so that no run outlives the scratch folder.
    const opened = await Promise.allSettled(
      sources.map((source, index) =>
        openSide(source, { ...opening, opposite: folders[0]?.record, scratch: join(scratch, String(index)) }),
      ),
    );
    const [a, b] = opened.map((outcome) => {
      if (outcome.status === "rejected") throw outcome.reason;
      return outcome.value;
    });
    if (folders.length < 2 && !a.summary.crash && !b.summary.crash) checkCriteria(criteria, [a.results, b.results]);
    return { comparison: await compareSides([a, b], options), results: [a.results, b.results] };
  });
}

/** The comparison of two sides that have been read or run. */
export async function compareSides(
  [a, b]: Pair<OpenSide>,
  { criteria = {}, seeds, tablesOnly, onProgress }: CompareOptions,
): Promise<Comparison> {
  const crashed = a.summary.crash !== undefined || b.summary.crash !== undefined;
  const tables = crashed ? [] : compareTables([a.results, b.results], criteria, [a.summary.name, b.summary.name]);
  const traces = a.trace && b.trace && !tablesOnly ? ([a.trace, b.trace] as const) : undefined;
  const divergence = traces && (await firstDivergence(...traces));
  const noise = seeds === undefined ? undefined : await testNoise([a, b], seeds, criteria, onProgress);
  const records = a.results.record && b.results.record && ([a.results.record, b.results.record] as const);
  const systematic = noise?.verdicts.some(({ verdict }) => verdict === "systematic") ?? false;
  const provenance = [a, b].flatMap(({ results }) => results.record?.provenance ?? []);
  return {
    differs: crashed || anyDiffers(tables) || (isExact(criteria) && (divergence !== undefined || systematic)),
    sides: [a.summary, b.summary],
    criteria,
    illustrative: provenance.some(({ basis }) => basis === "fitted" || basis === "assumed"),
    parameters: records && parameterDifferences(...records),
    inputs: records && inputDifferences(...records),
    personsCompared: traces !== undefined,
    model: traces && modelChanges(...traces),
    divergence,
    tables,
    noise,
  };
}
