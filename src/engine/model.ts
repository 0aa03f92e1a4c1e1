import { InvariantError } from "./invariant-error.js";
import type { Step } from "./steps/step.js";
import { type Attributes, CORE_ATTRIBUTES } from "./store/attribute.js";

/** What is simulated. */
export interface Model {
  readonly attributes: Attributes;
  /** The steps that make the population of the base year. */
  readonly start: readonly Step[];
  /** The steps of each later year, in order. */
  readonly year: readonly Step[];
  /** Checks and tables, which follow in every year, the base year too. */
  readonly yearEnd: readonly Step[];
  /** About how many persons the run will ever hold. It sizes a reservation of addresses, with a wide margin. */
  readonly expectedPersons: number;
  /** The ids from 1 through this one are kept for persons who are added with ids of their own. */
  readonly reservedIds?: number;
}

/** Functions cannot cross threads, so each thread builds the model itself, from a module and plain data. */
export interface ModelSource {
  /** The URL of a module that exports `buildModel(input)`, which gives a Model or the promise of one. */
  readonly module: string;
  readonly input: unknown;
}

export async function loadModel({ module, input }: ModelSource): Promise<Model> {
  const { buildModel } = (await import(module)) as { buildModel(input: unknown): Model | Promise<Model> };
  const model = await buildModel(input);
  checkDeclarations(model);
  return model;
}

/** Each step once, though it may serve both the base year and the later ones. */
export function stepsOf(model: Model): Step[] {
  return [...new Set([...model.start, ...model.year, ...model.yearEnd])];
}

export function storedAttributes(model: Model): Attributes {
  return [...CORE_ATTRIBUTES, ...model.attributes];
}

/** The names of the attributes that are 0 for everyone throughout, since no step writes them. They are never copied. */
export function blankAttributes(model: Model): Set<string> {
  const written = new Set(stepsOf(model).flatMap(({ writes }) => writes));
  return new Set(
    model.attributes.flatMap((attribute) => (attribute.default || written.has(attribute) ? [] : [attribute.name])),
  );
}

function checkDeclarations(model: Model): void {
  const steps = stepsOf(model);
  requireUnique("attribute", storedAttributes(model));
  requireUnique("step", steps);
  requireUnique(
    "draw",
    steps.flatMap((step) => step.draws),
  );
  for (const step of steps) {
    const unknown = [...step.reads, ...step.writes].find((attribute) => !model.attributes.includes(attribute));
    if (unknown)
      throw new InvariantError(`the step "${step.name}" uses "${unknown.name}", which the model does not list`);
  }
}

function requireUnique(kind: string, declarations: readonly { readonly name: string }[]): void {
  const names = declarations.map(({ name }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) throw new InvariantError(`the ${kind} name "${repeated}" is used twice`);
}
