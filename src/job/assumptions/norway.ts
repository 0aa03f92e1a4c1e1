import { join } from "node:path";
import { fitNorway } from "../../estimate/norway/all-files.js";
import { Sources } from "../../estimate/norway/sources.js";
import { BUNDLED_NORWAY } from "../bundled.js";
import { type Destination, type Estimate, writeEstimate } from "./destination.js";

export interface NorwayOptions extends Destination {
  /** The folder of published statistics. */
  readonly data: string;
}

/**
 * Fits the bundled defaults anew, as `mosart estimate norway` does. Assumed and published files in `out` are used and
 * left as they are, and the demographic ones that it lacks are copied to it.
 */
export function estimateNorway(options: NorwayOptions): Estimate {
  const { data, out } = options;
  const files = writeEstimate(options, fitNorway(new Sources({ data, own: out, bundled: BUNDLED_NORWAY })));
  return {
    files,
    set: { demographic_parameters: out, behaviour_parameters: join(out, "behaviour") },
    summary: [`Fitted the Norway defaults to ${data}`],
    warnings: [],
  };
}
