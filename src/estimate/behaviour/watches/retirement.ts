import type { ModelInputs } from "../../../model/inputs.js";
import { FULL_PENSION, postponement } from "../../../model/retirement/attributes.js";
import { type Decision, decisions } from "../../../model/retirement/decisions.js";
import { cohortPostponement } from "../../../model/retirement/postponement.js";
import { retirementRules } from "../../../model/retirement/rules.js";
import type { ModelFiles } from "../model-files.js";
import { LEFT_OUT, nearestOf, type Scene, type Watch } from "../watch.js";

const one = new Int32Array(1);

function faces({ who }: Decision, scene: Scene, row: number): boolean {
  return who({ ...scene, cohort: { ...scene.cohort, start: row, end: row + 1 } }, one) === 1;
}

/** The old AFP ends work too, and comes first in the year. */
function afterEarlyRetirement({ columns, was, now }: Scene, row: number): void {
  if (now.earlyRetirementYear[row] === was.earlyRetirementYear[row]) return;
  columns.earlyRetirementYear[row] = now.earlyRetirementYear[row];
  columns.retirementYear[row] ||= now.earlyRetirementYear[row];
}

export function retirementWatches(inputs: ModelInputs, files: ModelFiles): Watch[] {
  const rules = retirementRules(files);
  const [early, withdrawal, stop] = decisions(files, rules);
  const yearsOf = cohortPostponement(inputs, files);
  const degrees = "retirement/degree.csv";
  const nearest = nearestOf(files.fileAt(degrees).outcomes);
  const common = { theme: "retirement", cohorts: { ages: rules.ages } };
  // The cohort's postponement is known, but not whether a person's is rounded up or down.
  const postponing: Pick<Watch, "sets" | "latent"> = {
    sets: [postponement],
    latent: {
      attribute: postponement,
      valuesIn: ({ birthYear }) => [Math.floor(yearsOf(birthYear)), Math.ceil(yearsOf(birthYear))],
    },
  };
  return [
    {
      ...common,
      files: ["retirement/early.csv"],
      needs: ["disability", "sector"],
      outcome: (scene, row) => (faces(early, scene, row) ? Number(scene.now.earlyRetirementYear[row] > 0) : LEFT_OUT),
    },
    {
      ...common,
      ...postponing,
      files: ["retirement/withdrawal.csv"],
      needs: ["disability"],
      outcome(scene, row) {
        afterEarlyRetirement(scene, row);
        return faces(withdrawal, scene, row) ? Number(scene.now.oldAgePensionYear[row] > 0) : LEFT_OUT;
      },
    },
    {
      ...common,
      ...postponing,
      files: ["retirement/stop.csv"],
      outcome(scene, row) {
        afterEarlyRetirement(scene, row);
        scene.columns.oldAgePensionYear[row] = scene.now.oldAgePensionYear[row];
        return faces(stop, scene, row) ? Number(scene.now.retirementYear[row] > 0) : LEFT_OUT;
      },
    },
    {
      ...common,
      files: [degrees],
      outcome({ columns, was, now }, row) {
        columns.retirementYear[row] = now.retirementYear[row];
        const chooses = now.oldAgePensionYear[row] > 0 && was.pensionDegree[row] < FULL_PENSION;
        return chooses ? nearest(now.pensionDegree[row]) : LEFT_OUT;
      },
    },
  ];
}
