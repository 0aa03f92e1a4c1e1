import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { inScratchFolder } from "../scratch-folder.js";
import type { Pair } from "./replay/align.js";
import { type Dump, EMPTY_DUMP, readDump } from "./replay/dump.js";
import { type FirstPerson, firstPerson } from "./replay/first-person.js";
import { locate, type Parting, SIDE_NAMES, type SideName } from "./replay/locate.js";
import type { Side } from "./replay/protocol.js";
import { type Crash, runChild } from "./replay/run-child.js";
import { type Trace, traceSide } from "./replay/trace.js";

export type { Side } from "./replay/protocol.js";
export { type Trace, traceSide } from "./replay/trace.js";

/** Where two runs first part. A crash has no person, and its `values` are the message of each side that stopped there. */
export interface Divergence extends Partial<FirstPerson> {
  readonly kind: "persons" | "crash";
  /** Unset only for a crash before the first step. */
  readonly year?: number;
  readonly step: string;
  /** Set if the other side does not run that step at that point. */
  readonly stepOnlyIn?: SideName;
  /** Every column that differs after the step. */
  readonly columns: readonly string[];
  /** The sides that gave other digests when replayed to this point. If there are any, no person is named. */
  readonly unrepeatable?: readonly SideName[];
}

/**
 * The first year and step after which two sides' persons differ, or at which a side crashes; undefined if there is
 * none. Give the result of `traceSide` in place of a side to use its digests again. With `person` off, the second
 * replay is spared, and the answer ends at the columns.
 */
export async function firstDivergence(
  sideA: Side | Trace,
  sideB: Side | Trace,
  { person = true } = {},
): Promise<Divergence | undefined> {
  const traceOf = (side: Side | Trace): Trace | Promise<Trace> => ("steps" in side ? side : traceSide(side));
  const traces = await Promise.all([traceOf(sideA), traceOf(sideB)]);
  const found = locate(...traces);
  if (!found) return undefined;
  if ("crash" in found) return crashDivergence(traces, found.crash);
  const { year, step, stepOnlyIn, columns } = found;
  const details = person ? await replayToPerson(traces, found) : {};
  return { kind: "persons", year, step, stepOnlyIn, columns, column: columns[0], ...details };
}

function crashDivergence(traces: Pair<Trace>, { year, step }: Crash): Divergence {
  const [a, b] = traces.map(({ crash }) =>
    crash && crash.year === year && crash.step === step ? crash.message : null,
  );
  return { kind: "crash", year, step, columns: [], values: [a, b] };
}

function replayToPerson(traces: Pair<Trace>, { latest, columns }: Parting): Promise<Partial<Divergence>> {
  return inScratchFolder(async (scratch) => {
    const dumpOf = async ({ side, steps }: Trace, index: number): Promise<Dump | undefined> => {
      const stepIndex = latest[index];
      if (stepIndex < 0) return EMPTY_DUMP;
      const folder = join(scratch, SIDE_NAMES[index]);
      const replay = await runChild(folder, { side, task: { kind: "persons", stepIndex, columns } });
      return !replay.crash && isDeepStrictEqual(replay.steps, [steps[stepIndex]]) ? readDump(folder) : undefined;
    };
    const dumps = await Promise.all(traces.map(dumpOf));
    const [a, b] = dumps;
    if (!a || !b) return { unrepeatable: SIDE_NAMES.filter((_, side) => !dumps[side]) };
    return firstPerson([a, b], columns) ?? {};
  });
}
