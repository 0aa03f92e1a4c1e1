import { type Attribute, type CohortContext, type Rows, Scratch } from "../../engine/index.js";
import type { Cell } from "../../io/cells.js";
import { range } from "../../rules/range.js";
import { type Compiler, NotInModel } from "../variables/compiler.js";
import { type Context, type Scope, type Variable, withValues } from "../variables/variable.js";
import type { Choice, TableSpec } from "./spec.js";

/** A table is counted once for each pension system, interest rate and number of years back that it names. */
export interface Page {
  readonly labels: readonly Cell[];
  readonly scope: Scope;
  readonly yearsBack: number;
  readonly subset: readonly Variable[];
}

export interface Pages {
  readonly columns: readonly string[];
  readonly pages: readonly Page[];
}

function numbersOf(choice: Choice | undefined, count: number, what: string): readonly number[] {
  if (!choice) return [1];
  const numbers = choice.numbers === "all" ? range(1, Math.max(1, count)) : choice.numbers;
  const lacking = numbers.find((number) => number > count);
  if (lacking === undefined) return numbers;
  throw new NotInModel(`there is no ${what} ${lacking}, since the job has ${count}.`, choice.place);
}

export function pagesOf(spec: TableSpec, compiler: Compiler, interestRates: readonly number[]): Pages {
  const systems = numbersOf(spec.systems, compiler.surroundings.systems.length, "pension system");
  const rates = numbersOf(spec.rates, interestRates.length, "interest rate").map((number) => interestRates[number - 1]);
  const shown = <Value>(values: readonly Value[]): Value[] =>
    values.filter((_, index) => [spec.systems, spec.rates, spec.yearsBack][index]);
  const pages = systems.flatMap((system) =>
    rates.flatMap((rate) =>
      (spec.yearsBack ?? [0]).map((yearsBack) => {
        const scope = { system, rate };
        const subset = spec.subset.map((condition) => compiler.condition(condition, scope));
        return { labels: shown([system, rate, yearsBack]), scope, yearsBack, subset };
      }),
    ),
  );
  return { columns: shown(["pension_system", "interest_rate", "years_back"]), pages };
}

export function readsOf(variables: readonly Variable[], compiler: Compiler): Attribute[] {
  return [...new Set([...variables.flatMap(({ reads }) => reads), ...compiler.memory.attributes])];
}

const selectedScratch = new Scratch<Int32Array>(Int32Array);

/** The rows that meet every condition. Each is asked only of those who met the ones before. */
export function rowsMeeting(subset: readonly Variable[], context: Context & Pick<CohortContext, "rows">): Rows {
  let { rows } = context;
  for (const condition of subset) {
    const kept = selectedScratch.take(rows.length);
    const asked = rows;
    withValues(condition, context, asked, (values) => {
      let count = 0;
      for (let index = 0; index < asked.length; index++) if (values[index] === 1) kept[count++] = asked[index];
      rows = kept.subarray(0, count);
    });
  }
  return rows;
}
