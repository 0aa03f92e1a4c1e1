import { type ColumnSpec, RELATIONS, type Relation } from "../../output/population/spec.js";
import { type Deflator, type Modifier, modified } from "../../output/variables/expression.js";
import { MOST_YEARS_BACK } from "../../output/variables/modifiers.js";
import { parseExpression } from "../../output/variables/parse.js";
import type { Dating } from "../../output/variables/variable.js";
import type { Word } from "../../output/variables/word.js";
import { OLDEST_AGE } from "../../projection/dimensions.js";
import { YEARS } from "./lists.js";
import { fail, itemsIn, lowerCase, wholeNumberIn } from "./words.js";

const KEYWORDS = ["rp", "d", "ps", "i"];
/** The original's code for the year of the row. */
const CURRENT = 256;

function relationIn(word: Word): Relation {
  const found = Object.entries(RELATIONS).find((names) => names.includes(lowerCase(word) as never));
  const known = Object.entries(RELATIONS).map(([short, name]) => `${short} (${name})`);
  return found?.[1] ?? fail(word, `"${word.text}" is no relation. Choose from ${known.join(", ")} and se.`);
}

function timeIn(word: Word): Modifier | undefined {
  const when = lowerCase(word) === "c" ? CURRENT : wholeNumberIn(word, "what follows d", -MOST_YEARS_BACK, YEARS[1]);
  if (when === CURRENT) return undefined;
  if (when > OLDEST_AGE && when < YEARS[0]) fail(word, `${when} is neither an age nor a year.`);
  return { form: "earlier", at: when < 0 ? "time" : when < CURRENT ? "age" : "year", when: Math.abs(when) };
}

function deflatorIn(word: Word): Deflator {
  const letter = lowerCase(word);
  if (letter === "w" || letter === "p" || letter === "n") return letter;
  return fail(word, `i takes W (wage-deflated), P (price-deflated) and N (nominal), not "${word.text}".`);
}

/** A variable's line: its name, 1 or 0, and then keywords with their lists. Undefined if it is switched off. */
export function columnSpecOf(
  [name, ...rest]: readonly Word[],
  included: (relation: Relation) => boolean,
): ColumnSpec | undefined {
  if (rest[0]?.text === "0") return undefined;
  let expression = parseExpression(name);
  const lists = new Map<string, Word[]>();
  let open: Word[] | undefined;
  for (const word of rest.slice(Number(rest[0]?.text === "1"))) {
    const text = lowerCase(word);
    if (/^as(age|year|time)$/.test(text))
      expression = modified(expression, { form: "dating", as: text.slice(2) as Dating });
    else if (lists.has(text)) fail(word, `this line already has ${text}.`);
    else if (KEYWORDS.includes(text)) {
      open = [word];
      lists.set(text, open);
    } else if (open) open.push(word);
    else
      fail(word, `"${word.text}" cannot follow a variable. It takes ${KEYWORDS.join(", ")}, AsAge, AsYear and AsTime.`);
  }
  const listOf = (keyword: string): Word[] | undefined => {
    const [first, ...words] = lists.get(keyword) ?? [];
    return first && itemsIn(first, words);
  };
  const related = listOf("rp") ?? [];
  const others = related.filter((word) => lowerCase(word) !== "se");
  return {
    expression,
    relations: [...(others.length === related.length ? [undefined] : []), ...others.map(relationIn).filter(included)],
    times: listOf("d")?.map(timeIn) ?? [undefined],
    deflators: listOf("i")?.map(deflatorIn) ?? [],
    systems: listOf("ps")?.map((word) => wholeNumberIn(word, "a pension system", 1, 1000)),
  };
}
