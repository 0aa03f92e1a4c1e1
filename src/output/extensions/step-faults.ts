import { InvariantError, type Step } from "../../engine/index.js";
import { describePlace } from "../../io/input-error.js";
import type { Extension, ExtensionSource } from "./extension.js";
import { placeIn } from "./load.js";

type Pass = (...given: never[]) => unknown;

/** A column that a step has not declared is `undefined`, and so fails when it is given a row's number. */
const ROW_OF_NOTHING = /of undefined \((reading|setting) '\d+'\)/;

function explained(error: unknown, { reads, writes }: Step, source: ExtensionSource): unknown {
  if (!(error instanceof Error) || error instanceof InvariantError) return error;
  const place = placeIn(source, error);
  if (place.line === undefined) return error;
  const declared = [...new Set([...reads, ...writes].map(({ name }) => name))].join(", ") || "none";
  const remedy = ROW_OF_NOTHING.test(error.message)
    ? `. A step is given only the columns under its reads and writes, here ${declared}. Add the one that this line uses.`
    : "";
  return new InvariantError(`${describePlace(place)}: ${error.name}: ${error.message}${remedy}`);
}

/** The step, with a fault in a pass told by the module's line in place of the engine's stack. */
function explaining(step: Step, source: ExtensionSource): Step {
  const guarded =
    (pass: Pass): Pass =>
    (...given) => {
      try {
        return pass(...given);
      } catch (error) {
        throw explained(error, step, source);
      }
    };
  const passes = Object.entries(step.passes).map(([name, pass]) => [name, guarded(pass)]);
  return { ...step, passes: Object.fromEntries(passes) };
}

export function explainingFaults(extension: Extension, source: ExtensionSource): Extension {
  // A step that is listed twice must stay one step.
  const made = new Map<Step, Step>();
  const once = (step: Step): Step => made.get(step) ?? (made.set(step, explaining(step, source)).get(step) as Step);
  const { start, prepare, draws, derive, checks, tables } = extension;
  return {
    ...extension,
    start: start?.map(once),
    prepare: prepare?.map(once),
    draws: draws?.map(once),
    derive: derive?.map(once),
    checks: checks?.map(once),
    tables: tables?.map((table) => ({ ...table, step: once(table.step) })),
  };
}
