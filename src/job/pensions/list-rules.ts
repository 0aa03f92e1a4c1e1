import { InputError } from "../../io/input-error.js";
import { didYouMean } from "../../io/suggest.js";
import type { Dated } from "../../rules/book/figure.js";
import { formatStart, readCurrentLaw } from "./rule-files.js";

export interface RuleDescription {
  readonly name: string;
  readonly unit: string;
  /** In order of time. `from` is a month, a birth year as in "born 1954", or "always". */
  readonly values: readonly (Omit<Dated, "from"> & { readonly from: string })[];
}

/** The figures of current law whose names hold `text`, by name, as `mosart rules` lists them. */
export function listRules(text = ""): RuleDescription[] {
  const { book } = readCurrentLaw();
  const [all, sought] = [Object.keys(book).sort(), text.toLowerCase()];
  const names = all.filter((name) => name.includes(sought));
  if (names.length === 0)
    throw new InputError(
      `no rule has "${text}" in its name.${didYouMean(sought, all) || ' "mosart rules" lists all.'}`,
    );
  return names.map((name) => ({
    name,
    unit: book[name].unit,
    values: book[name].values.map((dated) => ({ ...dated, from: formatStart(name, dated.from) })),
  }));
}
