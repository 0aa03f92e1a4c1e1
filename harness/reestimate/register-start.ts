import { readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError, type Job, type Observer, type Snapshot } from "../../src/index.js";
import { cellOf, groupOf, Stock } from "./demography/schedule.js";
import type { Settings } from "./reestimation.js";

/** The first step of the first year whose births, deaths and migration are drawn. */
const FIRST_DRAW = "fertility.births";

/**
 * What a re-estimation may know of a job. No draw is made in a register's years with data, so there is nothing to test
 * in them; the projection that is tested starts from the residents that the register leaves.
 */
export function settingsOf(job: Job): { settings: Settings; observers: Observer[] } {
  const { population, initial_population, select_cohorts } = job.parameters;
  if (select_cohorts) {
    const message = "a run of selected cohorts cannot be tested against the inputs. Set select_cohorts to 0.";
    throw new InputError(message, job.places.select_cohorts);
  }
  if (population === undefined || initial_population === "synthetic") return { settings: job, observers: [] };
  const parameters = { ...job.parameters };
  const settings: { -readonly [Name in keyof Settings]: Settings[Name] } = { parameters, overrides: job.overrides };
  let isFirst = true;
  function beforeStep(snapshot: Snapshot): void {
    // By now the run has checked the manifest.
    if (isFirst) Object.assign(parameters, { base_year: snapshot.year, sample_size: sampleSizeOf(population ?? "") });
    isFirst = false;
    if (snapshot.step.name === FIRST_DRAW) settings.opening ??= openingOf(snapshot, parameters.sample_size);
  }
  return { settings, observers: [{ beforeStep }] };
}

function sampleSizeOf(folder: string): number {
  // Without its zero bytes, a file in UTF-16 reads as any other.
  const text = readFileSync(join(folder, "manifest.con"), "latin1").replaceAll("\0", "");
  return Number(/^[^\w*!]*sample_size\s+["']?([^\s!"']+)/im.exec(text)?.[1].replace(",", "."));
}

function openingOf(snapshot: Snapshot, sampleSize: number): Settings["opening"] {
  const year = snapshot.year - 1;
  const [background, arrived] = ["background", "firstImmigrationYear"].map((name) => snapshot.column(name) ?? []);
  const stock = new Stock();
  for (const { sex, birthYear, start, end } of snapshot.cohorts({ status: "resident" })) {
    for (let row = start; row < end; row++) {
      stock.of(groupOf(background[row], year - arrived[row]))[cellOf(sex, year - birthYear)] += 1 / sampleSize;
    }
  }
  return { year, stock };
}
