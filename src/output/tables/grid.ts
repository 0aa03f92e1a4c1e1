import { InputError, type Place } from "../../io/input-error.js";
import { SEXES } from "../../projection/dimensions.js";
import type { Compiled, Compiler } from "../variables/compiler.js";
import { type Expression, modified, nameOf } from "../variables/expression.js";
import type { Counting } from "./count.js";
import type { CountedTerm } from "./figures.js";
import { type Lines, timesCounted } from "./lines.js";
import { ALL, MISSING } from "./margins.js";
import { type Page, pagesOf } from "./pages.js";
import type { TableSettings, TableSpec } from "./spec.js";
import type { Arrangement } from "./wide.js";

const MOST_GROUPINGS = 6;
const MOST_FIGURES = 10_000_000;

interface CountedPage extends Page, Counting {
  readonly measures: readonly (readonly CountedTerm[])[];
}

/** The shape of a grouped table, and what is counted for each page of it. */
export interface Grid {
  readonly columns: readonly string[];
  readonly lines: Lines;
  readonly pages: readonly CountedPage[];
  /** Whether sex is the first grouping, though the table does not name it. */
  readonly bySex: boolean;
  readonly groupings: readonly { readonly name: string; readonly labels: readonly string[] }[];
  readonly arrangement: Omit<Arrangement, "blanks">;
}

function countedPage(page: Page, spec: TableSpec, compiler: Compiler): CountedPage {
  const { scope, yearsBack } = page;
  const then = (expression: Expression): Expression =>
    yearsBack === 0 ? expression : modified(expression, { form: "earlier", at: "time", when: yearsBack });
  const amounts: Compiled[] = [];
  const measures = [...spec.variables, ...spec.extraVariables].map(({ terms }) =>
    terms.map(({ of, statistic }) => {
      const variable = compiler.amount(then(of), scope);
      if (!amounts.some(({ key }) => key === variable.key)) amounts.push(variable);
      return { statistic, amount: amounts.findIndex(({ key }) => key === variable.key) };
    }),
  );
  const groups = [...spec.frontRow, ...spec.headRow.map(then)].map((group) => compiler.category(group, scope));
  return { ...page, groups, amounts, measures };
}

export function gridOf(spec: TableSpec, lines: Lines, compiler: Compiler, settings: TableSettings): Grid {
  const named = [...spec.frontRow, ...spec.headRow];
  if (named.length > MOST_GROUPINGS)
    throw new InputError(
      `a table can be grouped by ${MOST_GROUPINGS} variables at the most.`,
      named[MOST_GROUPINGS].place,
    );
  const plain = pagesOf(spec, compiler, settings.interestRates);
  const pages = plain.pages.map((page) => countedPage(page, spec, compiler));
  const isByYear = spec.type.endsWith("year_table");
  const bySex = !isByYear && !named.some((group) => nameOf(group) === "sex");
  const nameAt = (index: number): string =>
    nameOf(named[index]) + (spec.yearsBack && index >= spec.frontRow.length ? "_then" : "");
  const groupings = [
    ...(bySex ? [{ name: "sex", labels: SEXES }] : []),
    ...named.map((_, index) => ({ name: nameAt(index), labels: [...pages[0].groups[index].labels, MISSING] })),
  ];
  const measures = [...spec.variables, ...spec.extraVariables];
  const given = [...plain.columns, ...lines.columns, ...(bySex ? ["sex"] : [])];
  const own = [...named.map(({ place }, index) => ({ name: nameAt(index), place })), ...measures];
  refuseRepeated(given, own);

  const inBlock = groupings.reduce((cells, { labels }) => cells * (labels.length + 1), measures.length);
  const figures = inBlock * pages.length * timesCounted(lines, spec, settings);
  if (figures > MOST_FIGURES) {
    throw new InputError(
      `this table could hold ${figures} figures, and the limit is ${MOST_FIGURES}. ` +
        "Name fewer years or variables, or use wider classes, such as var=100:age:den=5.",
      spec.place,
    );
  }
  const stacked = spec.type === "awg_table";
  const arrangement = {
    pages: [...plain.columns, ...lines.columns.slice(0, isByYear ? undefined : -1), ...(bySex ? ["sex"] : [])],
    head: stacked ? ["year"] : spec.headRow.map((_, index) => nameAt(spec.frontRow.length + index)),
    extras: spec.extraVariables.length,
    stacked,
    orders: Object.fromEntries([
      ...lines.columns.map((name, at) => [name, [...new Set(lines.labels.map((labels) => String(labels[at])))]]),
      ...groupings.map(({ name, labels }) => [name, [ALL, ...labels]]),
    ]),
  };
  return { columns: [...given, ...own.map(({ name }) => name)], lines, pages, bySex, groupings, arrangement };
}

function refuseRepeated(given: readonly string[], own: readonly { name: string; place: Place }[]): void {
  const taken = new Set(given);
  for (const { name, place } of own) {
    if (taken.has(name)) {
      const remedy = "Remove this one or, if it is a figure, give it another name with :as=NAME.";
      throw new InputError(`the table already has a column named ${name}. ${remedy}`, place);
    }
    taken.add(name);
  }
}
