import { join } from "node:path";
import { runJob } from "../../src/index.js";
import type { Topic } from "./evidence.js";
import { genderGap, reformOf2011 } from "./pensions-overview.js";
import { type Validation, validate } from "./validate.js";

/** Figures that need a run of their own: a bundled scenario, cut down to what they use. */
const STUDIES: readonly { scenario: string; set: Record<string, number>; topic: Topic }[] = [
  { scenario: "before_2011", set: { sample_size: 0.003, pension_tables: 0 }, topic: reformOf2011 },
  { scenario: "gender_gap", set: {}, topic: genderGap },
];

/** Writes each study's results to a folder of its scenario's name. */
export async function runStudies(folder: string, changes: Readonly<Record<string, string>>): Promise<void> {
  for (const { scenario, set } of STUDIES) {
    console.error(`Simulating the scenario ${scenario}`);
    await runJob({ job: scenario, set: { ...set, ...changes }, out: join(folder, scenario) });
  }
}

/** Adds the figures of finished studies. */
export function withStudies(main: Validation, folder: string, dataFolder: string): Validation {
  const studies = STUDIES.map(({ scenario, topic }) => {
    const study = validate(join(folder, scenario), dataFolder, [topic]);
    const { sample_size, random_seed } = study.run ?? {};
    const run = `scenario ${scenario}, sample_size ${sample_size}, random_seed ${random_seed}`;
    return { ...study, figures: study.figures.map((figure) => ({ ...figure, topic: `${figure.topic} (${run})` })) };
  });
  const all = [main, ...studies];
  return {
    run: main.run,
    figures: all.flatMap(({ figures }) => figures),
    missingTables: [...new Set(all.flatMap(({ missingTables }) => missingTables))],
    passed: all.every(({ passed }) => passed),
  };
}
