import { appendFileSync, closeSync, openSync, rmSync } from "node:fs";
import type { Observer, Snapshot } from "../../engine/observer.js";
import { CLOSING_STEP } from "../../engine/steps/links.js";
import { fieldsOf } from "../../output/population/fields.js";
import { writePopulation } from "../../output/population/files.js";
import { gatherYear } from "../../output/population/gather.js";
import type { PlannedPopulation } from "../../output/population/plan.js";
import type { Stretch } from "../../output/population/stored-rows.js";
import { IdLabels } from "../register/id-labels.js";
import type { Ids } from "../register/ids.js";
import type { ResultsFolder } from "../results/folder.js";

const FOLDER = "population";
/** The rows as numbers, in the order written. The files are made from it, and a checkpoint goes on from it. */
const SPOOL = "rows.spool";

interface PopulationWriter extends Observer {
  /** Makes the files, when the run has ended. */
  finish(): Promise<void>;
  /** Removes the spool, once no checkpoint needs it. */
  tidy(): void;
}

/** `ids` are those of the register that the run reads, if any. */
export function populationWriter(
  plans: readonly PlannedPopulation[],
  results: ResultsFolder,
  sampleSize: number,
  ids: Ids | undefined,
): PopulationWriter {
  const folder = results.subfolder(FOLDER);
  const spool = folder.pathOf(SPOOL);
  const labels = new IdLabels(ids);
  const chosen = plans.map(({ spec }) => spec.ids && new Set(spec.ids.map((text) => labels.numberOf(text))));
  let written = { bytes: 0, stretches: plans.map((): Stretch[] => []) };

  function write(snapshot: Snapshot, after: string | undefined): void {
    const { year } = snapshot;
    plans.forEach((plan, index) => {
      if (plan.spec.afterStep?.name !== after || plan.spec.years?.includes(year) === false) return;
      const byteOffset = written.bytes;
      for (const piece of gatherYear(plan, snapshot, chosen[index])) {
        folder.writing(() => appendFileSync(spool, new Uint8Array(piece.buffer)));
        written.bytes += piece.byteLength;
      }
      written.stretches[index].push({ year, byteOffset, rows: (written.bytes - byteOffset) / 8 / plan.columns.length });
    });
  }

  return {
    position: {
      name: FOLDER,
      save: () => written,
      restore(saved: typeof written) {
        written = saved;
      },
    },
    beforeStep(snapshot) {
      if (snapshot.step.name === CLOSING_STEP) write(snapshot, undefined);
    },
    afterStep: (snapshot) => write(snapshot, snapshot.step.name.toLowerCase()),
    async finish() {
      const descriptor = folder.writing(() => openSync(spool, "a+"));
      try {
        for (const [index, plan] of plans.entries()) {
          const fields = fieldsOf(plan, ids && labels.textOf);
          const stored = { spec: plan.spec, fields, descriptor, stretches: written.stretches[index], sampleSize };
          await writePopulation(stored, (name, fill) => results.writeWith(`${FOLDER}/${name}`, fill));
        }
      } finally {
        closeSync(descriptor);
      }
    },
    tidy: () => folder.writing(() => rmSync(spool)),
  };
}
