import type { Status } from "../../engine/index.js";
import { didYouMean } from "../../io/suggest.js";
import type { Choice, Span, TableSpec, TableType } from "../../output/tables/spec.js";
import { MOST_YEARS_BACK } from "../../output/variables/modifiers.js";
import { parseExpression, parseMeasure } from "../../output/variables/parse.js";
import { numberIn, type Word } from "../../output/variables/word.js";
import { OLDEST_AGE } from "../../projection/dimensions.js";
import { type Clause, clausesOf, type Keyword } from "./keywords.js";
import { type Formats, numbersIn, YEARS } from "./lists.js";
import { PRESETS } from "./presets.js";
import { fail, lowerCase, onlyWord, wholeNumberIn } from "./words.js";

const MOST_VARIABLES = 200;

const REG_STATUSES = new Map<string, readonly Status[]>([
  ["resident", ["resident"]],
  ["resident_and_abroad", ["resident", "abroad"]],
  ["resident_and_dead", ["resident", "dead"]],
  ["abroad", ["abroad"]],
  ["abroad_and_dead", ["abroad", "dead"]],
  ["dead", ["dead"]],
  ["all_reg_statuses", ["resident", "abroad", "dead"]],
]);

function statusesIn({ keyword, words }: Clause): readonly Status[] {
  const word = onlyWord(keyword, words);
  const names = [...REG_STATUSES.keys()];
  const remedy = didYouMean(lowerCase(word), names) || ` Choose from ${names.join(", ")}.`;
  return REG_STATUSES.get(lowerCase(word)) ?? fail(word, `"${word.text}" is no reg_status.${remedy}`);
}

function choiceIn({ keyword, words }: Clause, everyOne: string): Choice {
  const isAll = words.length === 1 && ["all", everyOne].includes(lowerCase(words[0]));
  if (!isAll && /^\p{L}/u.test(words[0]?.text ?? "")) fail(words[0], `${keyword.text} takes numbers, or ${everyOne}.`);
  return { numbers: isAll ? "all" : numbersIn(keyword, words, [1, 1000]), place: (words[0] ?? keyword).place };
}

const listed = ({ keyword, words }: Clause): Word[] =>
  words.length > 0 ? words : fail(keyword, `${keyword.text} has no value.`);

function percentilesIn(clause: Clause): number[] {
  const percents = listed(clause).map((word) => {
    const percent = numberIn(word.text, word.place) ?? 0;
    return percent >= 0.001 && percent <= 99.999
      ? percent
      : fail(word, `a percentile lies between 0 and 100, and "${word.text}" does not.`);
  });
  return [...new Set(percents)].sort((one, other) => one - other);
}

/** One table, from its words. Undefined if it is switched off with `t:0`. */
export function tableSpecOf(
  [start, ...words]: readonly Word[],
  formats: Formats,
  bundled: boolean,
): TableSpec | undefined {
  const type = lowerCase(start) as TableType;
  const own = clausesOf(type, words);
  const presetWords = (PRESETS[type] ?? "")
    .split(/\s+/)
    .filter(Boolean)
    .map((text) => ({ text, place: start.place }));
  const preset = clausesOf(type, presetWords);
  const read = <Value>(name: Keyword, reader: (clause: Clause) => Value): Value | undefined => {
    const clause = own.get(name) ?? preset.get(name);
    return clause && reader(clause);
  };
  const whole = (name: Keyword, least: number, most: number): number | undefined =>
    read(name, ({ keyword, words }) => wholeNumberIn(onlyWord(keyword, words), keyword.text, least, most));
  const text = (name: Keyword) =>
    read(name, (clause) =>
      listed(clause)
        .map((word) => word.text)
        .join(" "),
    );
  const expressions = (clause: Clause) => listed(clause).map((word) => parseExpression(word, formats.ages.byName));
  const measures = (clause: Clause) => listed(clause).map((word) => parseMeasure(word, formats.ages.byName));

  if (whole("t", 0, 2) === 0) return undefined;
  const oldest = whole("max_age", -1, OLDEST_AGE) ?? -1;
  const ages: Span = [whole("min_age", 0, OLDEST_AGE) ?? 0, oldest < 0 ? Infinity : oldest];
  if (ages[1] < ages[0]) fail(own.get("max_age")?.keyword ?? start, `max_age: is below min_age:, which is ${ages[0]}.`);
  const spec: TableSpec = {
    type,
    place: start.place,
    bundled,
    title: text("title"),
    fullTitle: own.has("title") && !own.has("full_title") ? undefined : text("full_title"),
    explanation: text("table_explanation"),
    statuses: read("reg_status", statusesIn) ?? ["resident"],
    ages,
    subset: [preset, own].flatMap((clauses) => [clauses.get("subset") ?? []].flat().flatMap(expressions)),
    years: read("year_list", ({ keyword, words }) => formats.years.of(keyword, words)),
    cohorts: read("group_cohorts", ({ keyword, words }) => formats.cohorts.of(keyword, words)),
    ageGroups: read("age_groups", ({ keyword, words }) => formats.ages.of(keyword, words)),
    twinYear: whole("base_year", ...YEARS),
    yearsBack: read("years_back", ({ keyword, words }) => numbersIn(keyword, words, [0, MOST_YEARS_BACK])),
    percentiles: read("percentiles", percentilesIn),
    frontRow: read("front_row", expressions) ?? [],
    headRow: read("head_row", expressions) ?? [],
    systems: read("pension_systems", (clause) => choiceIn(clause, "all_pension_systems")),
    rates: read("interest_rate_numbers", (clause) => choiceIn(clause, "all_interest_rates")),
    variables: read("variable_list", measures) ?? [parseMeasure({ text: "persons", place: start.place })],
    extraVariables: read("extra_variables", measures) ?? [],
  };
  checkClauses(spec, start, own);
  return spec;
}

function checkClauses(
  { type, variables, extraVariables }: TableSpec,
  start: Word,
  own: ReadonlyMap<Keyword, Clause>,
): void {
  if (variables.length + extraVariables.length > MOST_VARIABLES)
    fail(start, `a table can report ${MOST_VARIABLES} variables at the most.`);
  if (type === "lifecycle_table" && !own.has("group_cohorts"))
    fail(start, "a lifecycle_table needs its cohorts, as in group_cohorts: 1970-1979.");
  const [{ terms }] = variables;
  const isPlain =
    own.has("variable_list") && variables.length === 1 && terms.length === 1 && terms[0].statistic === "sum";
  if (type === "distribution_table" && !isPlain) {
    const word = own.get("variable_list")?.keyword ?? start;
    fail(word, 'a distribution_table is of one variable, with no :a or "/", as in variable_list: labour_income.');
  }
}
