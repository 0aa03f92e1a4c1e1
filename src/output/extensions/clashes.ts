import type { Model, Step } from "../../engine/index.js";
import { stepsOf, storedAttributes } from "../../engine/model.js";
import { InputError } from "../../io/input-error.js";
import type { Extension, ExtensionSource } from "./extension.js";

export interface Added {
  readonly source: ExtensionSource;
  readonly extension: Extension;
}

/** The engine names its own steps so, and they are not among a model's. */
const ENGINE_PREFIX = "engine.";

const namesOf = (declarations: readonly { readonly name: string }[]): string[] => declarations.map(({ name }) => name);
const drawsOf = (steps: readonly Step[]): string[] => namesOf(steps.flatMap(({ draws }) => draws));

/**
 * The engine refuses the same faults, but as a broken invariant of ours. The last module is looked at first, so that
 * of two that clash it is the later that is named.
 */
export function checkNames(model: Model, tables: readonly string[], added: readonly Added[]): void {
  const steps = stepsOf(model);
  for (const { source, extension } of added.toReversed()) {
    const {
      attributes = [],
      start = [],
      prepare = [],
      draws = [],
      derive = [],
      checks = [],
      tables: own = [],
    } = extension;
    const yearly = [...prepare, ...draws, ...derive, ...checks, ...own.map(({ step }) => step)];
    const ownSteps = [...start, ...yearly];
    const refuseTaken = (kind: string, names: readonly string[], all: readonly string[]): void => {
      const taken = names.find((name) => all.indexOf(name) !== all.lastIndexOf(name) || name.startsWith(ENGINE_PREFIX));
      if (taken) throw new InputError(`the ${kind} name "${taken}" is taken. Choose another.`, source);
    };
    refuseTaken("attribute", namesOf(attributes), namesOf(storedAttributes(model)));
    refuseTaken("table", namesOf(own), tables);
    refuseTaken("step", namesOf(ownSteps), namesOf(steps));
    refuseTaken("draw", drawsOf(ownSteps), drawsOf(steps));
    for (const year of [model.start, model.year]) {
      const run = [...year, ...model.yearEnd];
      const twice = ownSteps.find((step) => run.indexOf(step) !== run.lastIndexOf(step));
      if (twice) throw new InputError(`the step "${twice.name}" would run twice in a year. List it once.`, source);
    }
    for (const { name, reads, writes } of ownSteps) {
      const unlisted = [...reads, ...writes].find((attribute) => !model.attributes.includes(attribute));
      if (!unlisted) continue;
      throw new InputError(
        `the step "${name}" uses "${unlisted.name}", which is not in the model. List it under attributes, or take it from mosart.attributes.`,
        source,
      );
    }
  }
}
