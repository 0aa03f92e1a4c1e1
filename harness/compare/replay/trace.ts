import { join } from "node:path";
import { inScratchFolder } from "../../scratch-folder.js";
import { type Results, readResults } from "../sides/results.js";
import { FILES, type Side } from "./protocol.js";
import { type Journal, runChild } from "./run-child.js";

/** A side's run: its digests by year and step, and its results. It is plain data, and holds nothing a person. */
export interface Trace extends Journal {
  readonly side: Side;
  readonly results: Results;
}

/** Runs a side once. A crash is part of the trace, and no error. With `digests` off, the steps have none. */
export function traceSide(side: Side, { digests = true } = {}): Promise<Trace> {
  return inScratchFolder(async (folder) => {
    const journal = await runChild(folder, { side, task: { kind: digests ? "digests" : "tables" } });
    return { side, ...journal, results: readResults(join(folder, FILES.results)) };
  });
}
