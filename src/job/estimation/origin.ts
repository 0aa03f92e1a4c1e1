import type { ProjectionInputs } from "../../projection/prepare.js";
import { packageVersion } from "../bundled.js";
import type { Job } from "../load-job.js";

/** What it takes to make the same estimates again. It holds no time, so that they are the same to the byte. */
export interface Origin {
  readonly version: string;
  readonly command: readonly string[];
  readonly inputs: ProjectionInputs["inputs"];
}

export function originOf(job: Job, inputs: Origin["inputs"]): Origin {
  const { parameters, places, bundled, name, folder, controlFiles } = job;
  // What came from the command line has no line.
  const changes = Object.entries(places).flatMap(([parameter, place]) =>
    place.line === undefined
      ? ["--set", `${parameter}=${parameters[parameter as keyof typeof parameters] ?? "none"}`]
      : [],
  );
  return {
    version: packageVersion(),
    command: ["mosart", "estimate", "behaviour", bundled ? name : folder, ...changes],
    inputs: [...inputs, ...controlFiles.map((each) => ({ name: "control file", ...each }))],
  };
}
