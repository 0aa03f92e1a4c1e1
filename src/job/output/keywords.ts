/** Which keywords each type of table takes, and how a table's words are shared out among them. */

import { didYouMean } from "../../io/suggest.js";
import type { TableType } from "../../output/tables/spec.js";
import type { Word } from "../../output/variables/word.js";
import { fail, lowerCase } from "./words.js";

const COMMON = [
  ...["t", "title", "full_title", "table_explanation", "reg_status", "min_age", "max_age", "subset"],
  ...["pension_systems", "interest_rate_numbers", "variable_list"],
] as const;
const GROUPED = ["head_row", "extra_variables"] as const;

const OWN = {
  standard_table: [...GROUPED, "year_list"],
  year_table: [...GROUPED, "year_list", "front_row"],
  cohort_table: [...GROUPED, "group_cohorts"],
  lifecycle_table: [...GROUPED, "group_cohorts", "age_groups", "base_year"],
  pension_table: [...GROUPED, "year_list"],
  distribution_table: ["year_list", "percentiles"],
  awg_table: ["year_list", "head_row"],
  retrospective_table: [...GROUPED, "year_list", "years_back"],
  retrospective_year_table: [...GROUPED, "year_list", "years_back", "front_row"],
} as const satisfies Record<TableType, readonly string[]>;

export type Keyword = (typeof COMMON)[number] | (typeof OWN)[TableType][number];

const EVERY: readonly string[] = [...new Set([...COMMON, ...Object.values(OWN).flat()])];

export interface Clause {
  readonly keyword: Word;
  readonly words: Word[];
}

export function clausesOf(type: TableType, words: readonly Word[]): Map<Keyword, Clause> {
  const allowed: readonly string[] = [...COMMON, ...OWN[type]];
  const clauses = new Map<Keyword, Clause>();
  let open: Clause | undefined;
  for (const word of words) {
    const [, written, rest] = (!word.quoted && /^(\w+):(.*)$/s.exec(word.text)) || [];
    const name = written?.toLowerCase().replace(/^variables$/, "variable_list");
    if (!EVERY.includes(name)) {
      if (rest === "") refuseUnknown(word, name, allowed);
      if (!open)
        fail(word, `a keyword such as variable_list: must come before "${word.text}".${hintAt(word, allowed)}`);
      open.words.push(word);
      continue;
    }
    if (!allowed.includes(name)) fail(word, `a ${type} takes no ${name}:. It takes ${allowed.slice(1).join(", ")}.`);
    if (clauses.has(name as Keyword)) fail(word, `this table already has ${name}:. Join the two.`);
    const column = (word.place.column ?? 1) + written.length + 1;
    open = {
      keyword: { ...word, text: `${name}:` },
      words: rest ? [{ text: rest, place: { ...word.place, column } }] : [],
    };
    clauses.set(name as Keyword, open);
    if (name === "t" && rest) open = undefined;
  }
  return clauses;
}

const hintAt = (word: Word, allowed: readonly string[]): string =>
  didYouMean(
    lowerCase(word),
    allowed.slice(1).map((name) => `${name}:`),
  );

function refuseUnknown(word: Word, name: string, allowed: readonly string[]): never {
  const remedy =
    hintAt(word, allowed) || " Put a title that has a colon in double quotes, and no blank within a variable.";
  return fail(word, `"${name}:" is not a keyword.${remedy}`);
}
