import { InputError } from "../../io/input-error.js";
import { range } from "../../rules/range.js";
import type { Compiler } from "../variables/compiler.js";
import { type Expression, modified, nameOf } from "../variables/expression.js";
import type { Named, Scope, Variable } from "../variables/variable.js";
import { linksFor } from "./relatives.js";
import type { ColumnSpec, PopulationSpec, Relation } from "./spec.js";

const MOST_COLUMNS = 5000;

/** Every row starts with these. */
const KEYS = ["id", "year", "sex", "age", "birth_year", "reg_status"];

export interface PlannedColumn {
  readonly name: string;
  readonly description: string;
  readonly variable: Variable;
  readonly relation?: Relation;
  /** Whether it is in kroner of any kind. */
  readonly isMoney: boolean;
}

export interface PlannedPopulation {
  readonly spec: PopulationSpec;
  readonly subset: readonly Variable[];
  readonly columns: readonly PlannedColumn[];
}

/** The variables that an expression names, but for those under `:ps=` if `open` is set. */
function namedIn(expression: Expression, catalogue: ReadonlyMap<string, Named>, open = false): Named[] {
  if (expression.form === "variable") return [catalogue.get(expression.name) ?? []].flat();
  if ("parts" in expression) return expression.parts.flatMap((part) => namedIn(part, catalogue, open));
  return open && expression.form === "system" ? [] : namedIn(expression.of, catalogue, open);
}

function expressionsOf(column: ColumnSpec, spec: PopulationSpec, compiler: Compiler): Expression[] {
  const { catalogue, systems } = compiler.surroundings;
  const bySystem = namedIn(column.expression, catalogue, true).some((named) => named.bySystem);
  const numbers = column.systems ?? (bySystem ? (spec.system ? [spec.system] : range(1, systems.length)) : []);
  const inSystems = numbers.map((system) => modified(column.expression, { form: "system", system }));
  return (numbers.length > 0 ? inSystems : [column.expression])
    .flatMap((each) => {
      const deflated = column.deflators.map((deflator) => modified(each, { form: "deflator", deflator }));
      return deflated.length > 0 ? deflated : [each];
    })
    .flatMap((each) => column.times.map((time) => (time ? modified(each, time) : each)));
}

export function planPopulation(spec: PopulationSpec, compiler: Compiler, rate: number | undefined): PlannedPopulation {
  const { catalogue } = compiler.surroundings;
  const { place } = spec;
  const scope: Scope = { system: spec.system ? compiler.system(spec.system, place) : 1, rate };
  const plain = (name: string): ColumnSpec => ({
    expression: { form: "variable", name, place },
    relations: [undefined],
    times: [undefined],
    deflators: [],
  });
  const every = spec.allVariables ? [...catalogue.keys()].filter((name) => name !== "persons").map(plain) : [];
  const columns = new Map<string, PlannedColumn>();
  const keys = new Map<string, string>();
  for (const column of [...KEYS.map(plain), ...every, ...spec.columns]) {
    const named = namedIn(column.expression, catalogue);
    const description = named
      .map(({ description, unit }) => (unit ? `${description} (${unit})` : description))
      .join(" / ");
    for (const expression of expressionsOf(column, spec, compiler)) {
      const variable = compiler.compile(expression, scope);
      const isMoney = !variable.labels && named.some(({ unit }) => unit?.includes("kroner"));
      for (const relation of column.relations) {
        if (relation) refuseLacking(relation, expression, catalogue);
        const name = (relation ? `${relation}_` : "") + nameOf(expression);
        const key = `${relation} ${variable.key}`;
        if ((keys.get(name) ?? key) !== key)
          throw new InputError(`two different columns would be named ${name}. Remove one.`, expression.place);
        keys.set(name, key);
        columns.set(name, { name, description, variable, relation, isMoney });
      }
    }
    if (columns.size > MOST_COLUMNS)
      throw new InputError(`a model population can have ${MOST_COLUMNS} columns at the most.`, column.expression.place);
  }
  return { spec, subset: spec.subset.map((each) => compiler.condition(each, scope)), columns: [...columns.values()] };
}

function refuseLacking(relation: Relation, { place }: Expression, catalogue: ReadonlyMap<string, Named>): void {
  if (linksFor(relation).every((link) => catalogue.has(link))) return;
  throw new InputError(`this job's model does not know a person's ${relation}. It needs life_courses 1.`, place);
}
