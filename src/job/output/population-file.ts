/** Reads model_population_file.con and its numbered likes (Manual H). */

import { basename } from "node:path";
import { STATUSES } from "../../engine/index.js";
import { type PopulationSpec, RELATIONS } from "../../output/population/spec.js";
import { MARKED } from "../../output/variables/compiler.js";
import type { Expression } from "../../output/variables/expression.js";
import { parseExpression } from "../../output/variables/parse.js";
import { numberIn } from "../../output/variables/word.js";
import { SEXES } from "../../projection/dimensions.js";
import { range } from "../../rules/range.js";
import { numbersIn, YEARS } from "./lists.js";
import { columnSpecOf } from "./population-columns.js";
import { PopulationLines } from "./population-lines.js";
import { fail, itemsIn, lowerCase, onlyWord } from "./words.js";

export interface PopulationFile {
  readonly number: number;
  /** 0 never, 1 always, 2 only in the first of repeated runs. */
  readonly when: number;
  specFor(baseYear: number): PopulationSpec;
}

/** From 1. Undefined for any other file. */
export function populationNumberOf(file: string): number | undefined {
  const match = /^model_population_file(?:_([1-9]\d{0,2}))?\.con$/i.exec(basename(file));
  return match ? Number(match[1] ?? 1) : undefined;
}

const STATUS_SWITCHES = ["resident", "abroad", "dead", "dead_previous_years"];
const GROUP_SWITCHES = {
  select_pensioners: "pensioner",
  select_old_age_pensioners: "old_age_pensioner",
  select_new_old_age_pensioners: "new_old_age_pensioner",
  select_students: "student",
  select_head_of_household: "head_of_household",
};

function subsetIn(lines: PopulationLines): Expression[] {
  const switchedOn = (name: string, variable: string): Expression[] =>
    lines.flag(name) ? (lines.take(name, ({ place }) => [{ form: "variable", name: variable, place }]) ?? []) : [];
  const groups = Object.entries(GROUP_SWITCHES).flatMap(([name, variable]) => switchedOn(name, variable));
  return [
    ...(lines.flag("select_on_status") === false ? [] : groups),
    ...switchedOn("select_included_in_base_year", MARKED),
    ...(lines.take("subset", (_, words) => words.map((word) => parseExpression(word))) ?? []),
  ];
}

type Persons = Pick<
  PopulationSpec,
  "statuses" | "sex" | "ages" | "born" | "birthYears" | "subset" | "ids" | "fraction"
>;

function personsIn(lines: PopulationLines): Persons {
  const limit = (name: string): number => {
    const value = lines.whole(name, -1, YEARS[1]) ?? -1;
    return value < 0 ? Infinity : value;
  };
  const everyone = { sex: undefined, ages: [0, Infinity], born: [0, Infinity], birthYears: undefined } as const;
  const lists = {
    sex: SEXES[(lines.whole("which_sex", 0, 2) ?? 0) - 1],
    ages: [lines.whole("min_age", 0, 999) ?? 0, limit("max_age")],
    born: [lines.whole("min_birth_year", 0, YEARS[1]) ?? 0, limit("max_birth_year")],
    birthYears: lines.list("select_birth_years", (name, words) => numbersIn(name, words, YEARS)),
  } as const;
  for (const [name, [least, most]] of [
    ["max_age", lists.ages],
    ["max_birth_year", lists.born],
  ] as const)
    if (most < least) lines.take(name, (word) => fail(word, `${name} is below its minimum, which is ${least}.`));
  const fraction = lines.take("select_fraction", (name, words) => {
    const word = onlyWord(name, words);
    const value = numberIn(word.text, word.place) ?? 0;
    return value > 0 && value <= 1
      ? value
      : fail(word, `select_fraction must be above 0 and at most 1, not "${word.text}".`);
  });
  return {
    statuses: STATUSES.filter((_, index) => lines.flag(STATUS_SWITCHES[index]) ?? index === 0),
    ...(lines.flag("all_lists") ? everyone : lists),
    subset: subsetIn(lines),
    ids: lines.list("select_person", (name, words) => itemsIn(name, words).map(({ text }) => text)),
    fraction: fraction ?? 1,
  };
}

/** With no interval and no list, every year from the first through the last. */
function yearsIn(lines: PopulationLines): (baseYear: number) => number[] | undefined {
  const [all, interval] = [lines.flag("all_years"), lines.whole("interval", 0, 1000)];
  const [first, last] = [lines.whole("first_year", 0, YEARS[1]), lines.whole("last_year", -1, YEARS[1]) ?? -1];
  const listed = lines.list("select_years", (name, words) => numbersIn(name, words, YEARS));
  // A run has no years before its base year: a register's history is simulated as well.
  lines.flag("include_pre_base_year_data");
  const step = interval ?? (listed ? 0 : 1);
  return (baseYear) => {
    if (all) return undefined;
    const span = step > 0 ? range(first || baseYear, last < 0 ? YEARS[1] : last) : [];
    return [...span.filter((_, index) => index % step === 0), ...(listed ?? [])];
  };
}

export function readPopulationFile(content: string, file: string, number: number): PopulationFile {
  const lines = new PopulationLines(content, file);
  const when = lines.whole("model_population_file", 0, 2) ?? 1;
  const separated = (["packed", "fixed", "csv"] as const)[lines.whole("column_separator", 0, 2) ?? 2];
  const years = yearsIn(lines);
  const included = new Map(Object.values(RELATIONS).map((relation) => [relation, lines.flag(`include_${relation}`)]));
  const spec: Omit<PopulationSpec, "columns"> = {
    name: number === 1 ? "population" : `population_${number}`,
    place: { file },
    format: lines.flag("parquet") ? "parquet" : separated,
    orders: ([["year"], ["person"], ["year", "person"]] as const)[lines.whole("sort_model_population", 0, 2) ?? 0],
    splitByYear: lines.flag("split_by_year") ?? false,
    abbreviate: lines.flag("abbreviate_variable_label") ?? false,
    decimals: lines.whole("decimals", -1, 15),
    afterStep: lines.take("after_step", (name, words) => ({
      name: lowerCase(onlyWord(name, words)),
      place: words[0].place,
    })),
    ...personsIn(lines),
    system: lines.whole("print_pension_systems", 0, 1000) || undefined,
    allVariables: lines.flag("all_variables") ?? false,
  };
  const columns = lines
    .variables()
    .flatMap((words) => columnSpecOf(words, (relation) => included.get(relation) ?? true) ?? []);
  return { number, when, specFor: (baseYear) => ({ ...spec, columns, years: years(baseYear) }) };
}
