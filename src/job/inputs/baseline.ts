import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { type ReusedShifts, shiftKey } from "../../engine/index.js";
import { InputError } from "../../io/input-error.js";
import { columnIndex, integerAt, numberAt, readTable, type Table } from "../../io/table.js";
import { readText } from "../../io/text.js";
import type { ModelInputs } from "../../model/inputs.js";
import type { ProjectionInputs } from "../../projection/prepare.js";
import { READ_ONLY } from "../limited.js";
import type { Job } from "../load-job.js";
import { RECORD } from "../results/names.js";

/** Births, deaths and migration keep their targets, so that both runs have the same population. */
export const PROCESSES = ["disability", "sector", "work"] as const;

/** Shifts are found for one population and span of years, and a small sample's are infinite for some cohorts. */
const SHARED_PARAMETERS = [
  "life_courses",
  "base_year",
  "sample_size",
  ...PROCESSES.map((name) => `exogenous_${name}` as const),
] as const;

export interface Baseline extends Pick<ProjectionInputs, "inputs"> {
  readonly shifts?: ModelInputs["baselineShifts"];
}

/** Reads the alignment shifts of the run that `baseline_results` names. `out` is where this run will write. */
export function readBaseline({ parameters, places }: Job, out: string | undefined): Baseline {
  const folder = parameters.baseline_results;
  if (folder === undefined) return { inputs: [] };
  const refusal = (reason: string): InputError =>
    new InputError(`baseline_results cannot be ${folder}: ${reason}`, places.baseline_results);
  if (!parameters.life_courses) throw refusal("with life_courses 0 no process would use its shifts.");
  if (out !== undefined && existsSync(out) && realpathSync(out) === realpathSync(folder))
    throw refusal("this run writes there. Choose another folder with --out.");

  const theirs = completedParameters(join(folder, RECORD));
  if (!theirs) throw refusal("it holds no complete results of mosart run.");
  if (theirs.limited_simulation === READ_ONLY) throw refusal("that run has limited_simulation 1, and so no shifts.");
  if (theirs.baseline_results)
    throw refusal(`that run took its shifts from ${theirs.baseline_results}. Name that folder.`);
  const unlike = SHARED_PARAMETERS.find((name) => theirs[name] !== parameters[name]);
  if (unlike) throw refusal(`that run has ${unlike} ${theirs[unlike]}, and this one ${parameters[unlike]}.`);
  if (Number(theirs.sim_end) < parameters.sim_end)
    throw refusal(`that run ends in ${theirs.sim_end}, and this one in ${parameters.sim_end}.`);

  const logs = PROCESSES.flatMap((process) => {
    const name = `sim.adjust.${process}`;
    const lastYear = parameters[`exogenous_${process}`];
    const mayBeAbsent = parameters.population !== undefined || (lastYear >= 0 && lastYear <= parameters.base_year);
    return mayBeAbsent && !existsSync(join(folder, name))
      ? []
      : [{ process, name, table: readTable(join(folder, name)) }];
  });
  return {
    shifts: Object.fromEntries(logs.map(({ process, table }) => [process, shiftsIn(table)])),
    inputs: logs.map(({ name, table: { file, sha256 } }) => ({ name: `baseline_results/${name}`, file, sha256 })),
  };
}

function completedParameters(file: string): Record<string, unknown> | undefined {
  if (!existsSync(file)) return undefined;
  const { text } = readText(file);
  try {
    const { status, command, parameters } = JSON.parse(text);
    return status === "complete" && command === "run" ? parameters : undefined;
  } catch {
    throw new InputError("this is not the record of a run, or it is damaged.", { file });
  }
}

function shiftsIn(table: Table): ReusedShifts {
  const [group, outcome, shift] = ["group", "outcome", "shift"].map((name) => columnIndex(table, name));
  return new Map(
    table.rows.map((row) => {
      const { cells } = row;
      const isInfinite = /^'?-?Infinity$/.test(cells[shift]);
      return [
        shiftKey(integerAt(table, row, "year"), cells[group], cells[outcome]),
        isInfinite ? Number(cells[shift].replace("'", "")) : numberAt(table, row, shift),
      ];
    }),
  );
}
