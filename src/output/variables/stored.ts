import type { Attribute, Column, Rows } from "../../engine/index.js";
import { NO_YES } from "../../model/coefficients/covariate.js";
import { columnNameOf } from "../../model/register/layout.js";
import { CONDITION, type Named, type Traits, type Variable } from "./variable.js";

const OF_SYSTEM = /_ps(\d+)$/;
const DATINGS = new Map([
  ["year", "year"],
  ["years of age", "age"],
] as const);

/** A variable for each attribute. Those that every pension system has become one. */
export function storedVariables(attributes: readonly Attribute[]): Named[] {
  const byName = new Map(attributes.map((attribute) => [attribute.name, attribute]));
  return attributes.flatMap((attribute): Named[] => {
    const { description, unit } = attribute;
    const [suffix, system] = OF_SYSTEM.exec(attribute.name) ?? [];
    if (suffix === undefined)
      return [{ name: columnNameOf(attribute), description, unit, in: () => stored(attribute) }];
    if (system !== "1") return [];
    const root = attribute.name.slice(0, -suffix.length);
    const name = columnNameOf({ ...attribute, name: root });
    const inSystem = (number: number): Attribute => byName.get(`${root}_ps${number}`) ?? attribute;
    return [{ name, description, unit, bySystem: true, in: (scope) => stored(inSystem(scope.system)) }];
  });
}

function traitsOf({ type, unit = "", categories, link }: Attribute): Traits {
  if (link) return { kind: "person" };
  if (categories) return categories.join() === NO_YES.join() ? CONDITION : { kind: "category", labels: categories };
  return {
    kind: "number",
    whole: type !== "float64",
    range: type === "uint8" ? [0, 255] : undefined,
    dating: DATINGS.get(unit as never),
    money: unit.includes("kroner at the wage level"),
  };
}

export function stored(attribute: Attribute): Variable {
  const traits = traitsOf(attribute);
  // A link to nobody, and the date of what has not happened, are stored as 0.
  const read = traits.kind === "person" || traits.dating ? gatherUnlessZero : gather;
  return {
    ...traits,
    reads: [attribute],
    values: ({ columns }, rows, out) => read(columns[attribute.name], rows, out),
  };
}

function gather(column: Column, rows: Rows, out: Float64Array): void {
  for (let index = 0; index < rows.length; index++) out[index] = column[rows[index]];
}

function gatherUnlessZero(column: Column, rows: Rows, out: Float64Array): void {
  for (let index = 0; index < rows.length; index++) out[index] = column[rows[index]] || Number.NaN;
}
