import { InputError, type Place } from "../../io/input-error.js";
import { didYouMean } from "../../io/suggest.js";
import type { PensionSystem } from "../../model/pensions/systems.js";
import { inClasses } from "./classes.js";
import { compared, has, joined, negated } from "./conditions.js";
import { dated, deflated } from "./conversions.js";
import { type Expression, type Modifier, nameOf } from "./expression.js";
import { Memory } from "./memory.js";
import type { Named, Scope, Variable } from "./variable.js";

/** The job's model lacks what is asked for. A bundled table is then passed over. */
export class NotInModel extends InputError {}

export interface Surroundings {
  readonly catalogue: ReadonlyMap<string, Named>;
  readonly systems: readonly PensionSystem[];
  readonly baseYear: number;
  readonly presentValueYear: number;
  /** The year whose residents are `included_in_base_year`. */
  readonly markedYear: number;
}

export const MARKED = "included_in_base_year";

/** Variables with the same key have the same values. */
export type Compiled = Variable & { readonly key: string };

const KINDS = { number: "a number", category: "a category", condition: "a condition", person: "a person's id" };

/** Turns expressions into functions that fill a column of values, and refuses those that have no meaning. */
export class Compiler {
  readonly memory = new Memory();
  hasUsedRate = false;

  constructor(readonly surroundings: Surroundings) {}

  compile(expression: Expression, scope: Scope): Compiled {
    const { place } = expression;
    if (expression.form === "variable") return this.#named(expression.name, scope, place);
    if ("parts" in expression) {
      const parts = expression.parts.map((part) => this.condition(part, scope));
      return { ...joined(expression.form, parts), key: `${expression.form}(${parts.map(({ key }) => key)})` };
    }
    if (expression.form === "system")
      return this.compile(expression.of, { ...scope, system: this.system(expression.system, place) });
    const { of, place: _, ...modifier } = expression;
    const inner = modifier.form === "not" ? this.condition(of, scope) : this.compile(of, scope);
    const key = `${inner.key}${JSON.stringify(modifier)}${modifier.form === "deflator" ? JSON.stringify(scope) : ""}`;
    return { ...this.#modified(inner, nameOf(of), modifier, scope, place), key };
  }

  condition(expression: Expression, scope: Scope): Compiled {
    const variable = this.compile(expression, scope);
    if (variable.kind === "condition") return variable;
    const name = nameOf(expression);
    const example = variable.labels ? `equal=${variable.labels.at(-1)}:${name}` : `has:${name} or above=0:${name}`;
    throw new InputError(`${name} is ${KINDS[variable.kind]}, not a condition. Write ${example}.`, expression.place);
  }

  /** Something to group by. */
  category(expression: Expression, scope: Scope): Compiled & { readonly labels: readonly string[] } {
    const variable = this.compile(expression, scope);
    const { range, key } = variable;
    const each = range && Array.from({ length: range[1] - range[0] + 1 }, (_, index) => range[0] + index);
    const grouped = each ? inClasses(variable, each, false) : variable;
    if (grouped.labels) return { ...grouped, labels: grouped.labels, key };
    const name = nameOf(expression);
    throw new InputError(
      `${name} is ${KINDS[variable.kind]}, and must be put in classes to group by. Write var=MOST:${name}:den=WIDTH.`,
      expression.place,
    );
  }

  /** Something to add up. */
  amount(expression: Expression, scope: Scope): Compiled {
    const variable = this.compile(expression, scope);
    if (variable.kind === "number" || variable.kind === "condition") return variable;
    const name = nameOf(expression);
    const remedy = variable.labels
      ? `Group by it, or count equal=${variable.labels.at(-1)}:${name}`
      : `Count has:${name}`;
    throw new InputError(`${name} is ${KINDS[variable.kind]}, which cannot be added up. ${remedy}.`, expression.place);
  }

  system(number: number, place: Place): number {
    const { length } = this.surroundings.systems;
    if (number <= length) return number;
    throw new NotInModel(`there is no pension system ${number}, since the job has ${length}.`, place);
  }

  #named(name: string, scope: Scope, place: Place): Compiled {
    const { catalogue, markedYear } = this.surroundings;
    if (name === MARKED) {
      const of: Expression = { form: "variable", name: "resident", place };
      return this.compile(
        { form: "has", place, of: { form: "earlier", at: "year", when: markedYear, of, place } },
        scope,
      );
    }
    const named = catalogue.get(name);
    if (!named) {
      const remedy = didYouMean(name, [...catalogue.keys(), MARKED]) || ' "mosart variables JOB" lists those of a job.';
      throw new NotInModel(`this job has no variable "${name}".${remedy}`, place);
    }
    const chosen = [named.bySystem && scope.system, named.byRate && this.#rate(scope, place)];
    return { ...named.in(scope), key: `${name}[${chosen}]` };
  }

  #rate({ rate }: Scope, place: Place): number {
    if (rate === undefined) throw new NotInModel("this needs an interest rate, but net_interest_rates is none.", place);
    this.hasUsedRate = true;
    return rate;
  }

  #modified(of: Compiled, name: string, modifier: Modifier, scope: Scope, place: Place): Variable {
    const refuse = (needs: string): never => {
      throw new InputError(`${name} is not ${needs}.`, place);
    };
    const dating = () => of.dating ?? refuse("the year or age at which something happened");
    const { systems, baseYear, presentValueYear } = this.surroundings;
    switch (modifier.form) {
      case "not":
        return negated(of);
      case "has":
        return has(of);
      case "compare":
        return compared(of, name, modifier.test, modifier.value, place);
      case "classes":
        return of.kind === "number"
          ? inClasses(of, modifier.bounds)
          : refuse("a number, so it cannot be put in classes");
      case "dating":
        return dated(of, dating(), modifier.as);
      case "equal_current_age":
        return compared(dated(of, dating(), "time"), name, "equal", "0", place);
      case "earlier":
        if (modifier.at === "year" && modifier.when < baseYear)
          throw new InputError(`nothing is known of ${modifier.when}, since the run starts in ${baseYear}.`, place);
        return this.memory.earlier(of, of.key, modifier.at, modifier.when, place);
      case "deflator": {
        const { deflator } = modifier;
        if (!of.money) refuse("in wage-deflated kroner, so it takes no deflator");
        if (deflator === "w") return of;
        if (systems.length === 0) throw new NotInModel("a deflator needs the rules of a pension system.", place);
        const rate = deflator === "pv" ? this.#rate(scope, place) : 0;
        return deflated(of, deflator, { system: systems[scope.system - 1], presentValueYear, rate });
      }
      case "system":
        return of;
    }
  }
}
