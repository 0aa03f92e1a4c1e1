import { FIRST_SYSTEM } from "../output/variables/catalogue.js";
import { MARKED } from "../output/variables/compiler.js";
import { CONDITION, type Named, type Traits } from "../output/variables/variable.js";
import { type InspectOptions, inspect } from "./inspect.js";

export interface VariableDescription {
  readonly name: string;
  readonly kind: Traits["kind"];
  /** What it takes beyond the modifiers that every variable does. */
  readonly takes: readonly ("dating" | "deflator" | "pension_system" | "interest_rate")[];
  readonly unit: string;
  readonly description: string;
  readonly categories: readonly string[];
}

function describe(
  { name, description, unit = "", bySystem, byRate }: Omit<Named, "in">,
  traits: Traits,
): VariableDescription {
  const takes = { dating: traits.dating, deflator: traits.money, pension_system: bySystem, interest_rate: byRate };
  return {
    name,
    kind: traits.kind,
    takes: (Object.keys(takes) as (keyof typeof takes)[]).filter((each) => takes[each]),
    unit,
    description,
    categories: (traits.kind === "category" && traits.labels) || [],
  };
}

/** The variables that a job's tables and model populations can name, by name, as `mosart variables` lists them. */
export function listVariables(options: InspectOptions = {}): Promise<VariableDescription[]> {
  return inspect(options, ({ model }) =>
    [
      ...[...model.output.catalogue.values()].map((named) => describe(named, named.in(FIRST_SYSTEM))),
      describe({ name: MARKED, description: "Was a resident in the year of base_year_marker" }, CONDITION),
    ].sort((one, other) => (one.name < other.name ? -1 : 1)),
  );
}
