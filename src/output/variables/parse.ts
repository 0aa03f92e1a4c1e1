import { type Expression, type Measure, modified, nameOfTerm, type Term } from "./expression.js";
import {
  evenClasses,
  type NamedBounds,
  type Prefix,
  readNumber,
  readPrefix,
  readValueSuffix,
  refuseSuffix,
} from "./modifiers.js";
import { Reader, type Word } from "./word.js";

const MOST_DEPTH = 16;
export const MOST_LETTERS = 1000;

/** `&` binds tighter than `|`. In `has:x:AtAge=30:not`, the suffix applies first, then the prefix, and `:not` last. */
class Parser {
  statistic: Term["statistic"] = "sum";
  name: string | undefined;
  readonly reader: Reader;
  readonly #named: NamedBounds;
  readonly #reports: boolean;

  /** `reports` says whether this is a column of figures, which can have a statistic and a name. */
  constructor(word: Word, named: NamedBounds, reports: boolean) {
    this.reader = new Reader(word);
    this.#named = named;
    this.#reports = reports;
    if (word.text.length > MOST_LETTERS)
      this.reader.fail(`this expression has ${word.text.length} characters, and the limit is ${MOST_LETTERS}.`);
  }

  expression(depth = 0): Expression {
    return this.#joined("or", /^\|/, () => this.#joined("and", /^&/, () => this.#unit(depth)));
  }

  end(): void {
    const { reader } = this;
    if (reader.rest.startsWith(")")) reader.fail('this ")" closes no "(".');
    if (reader.rest !== "") reader.fail(`"${reader.rest[0]}" cannot stand here.`);
  }

  #joined(form: "and" | "or", mark: RegExp, part: () => Expression): Expression {
    const parts = [part()];
    while (this.reader.take(mark)) parts.push(part());
    return parts.length === 1 ? parts[0] : { form, parts, place: parts[0].place };
  }

  #unit(depth: number): Expression {
    const { reader } = this;
    const prefixes: Prefix[] = [];
    for (let prefix = readPrefix(reader, this.#named); prefix; prefix = readPrefix(reader, this.#named))
      prefixes.unshift(prefix);
    let unit = this.#core(depth);
    const classes = { den: 1, min: 0 };
    let negated = false;
    while (/^[:=]/.test(reader.rest)) {
      const { place } = reader;
      const suffix = readValueSuffix(reader);
      const [part] = suffix ? [] : (reader.take(/^:(den|min)=/) ?? []);
      if (suffix) unit = modified(unit, suffix);
      else if (part && !prefixes.some(({ form }) => form === "var")) reader.fail(`:${part}= belongs with var=.`, place);
      else if (part === "den") classes.den = readNumber(reader, "a width above 0", (width) => width > 0);
      else if (part === "min") classes.min = readNumber(reader, "the least value of the first class");
      else if (reader.take(/^:not\b/)) negated = !negated;
      else this.#reporting(depth);
    }
    for (const prefix of prefixes) {
      const isEven = prefix.form === "var";
      unit = modified(unit, isEven ? evenClasses(reader, prefix.place, classes.min, prefix.most, classes.den) : prefix);
    }
    return negated ? modified(unit, { form: "not" }) : unit;
  }

  #core(depth: number): Expression {
    const { reader } = this;
    const { place } = reader;
    if (reader.take(/^\(/)) {
      if (depth === MOST_DEPTH) reader.fail(`parentheses can be ${MOST_DEPTH} deep at the most.`, place);
      const inner = this.expression(depth + 1);
      if (reader.take(/^\)/)) return inner;
      return reader.fail('this "(" is not closed. No blank may stand within an expression.', place);
    }
    const [name] = reader.take(/^([\p{L}_][\p{L}\d_]*)/u) ?? [];
    if (name !== undefined) return { form: "variable", name, place };
    const found = reader.rest === "" ? ". No blank may stand within an expression" : `, not "${reader.rest[0]}"`;
    return reader.fail(`a variable must stand here${found}.`);
  }

  #reporting(depth: number): void {
    const { reader } = this;
    const { place } = reader;
    const [statistic, name] = reader.take(/^:(?:(ar?)\b|as=(\w+))/) ?? refuseSuffix(reader);
    if (!this.#reports || depth > 0 || /^[&|]/.test(reader.rest)) {
      const written = statistic ? `:${statistic}` : ":as=";
      reader.fail(`${written} can only end an item of variable_list: or extra_variables:.`, place);
    }
    if (name) this.name = name;
    else this.statistic = statistic === "a" ? "mean" : "recipient_mean";
  }
}

export function parseExpression(word: Word, named: NamedBounds = new Map()): Expression {
  const parser = new Parser(word, named, false);
  const expression = parser.expression();
  parser.end();
  return expression;
}

export function parseMeasure(word: Word, named: NamedBounds = new Map()): Measure {
  const parser = new Parser(word, named, true);
  const terms: Term[] = [];
  do {
    parser.statistic = "sum";
    const of = parser.expression();
    terms.push({ of, statistic: parser.statistic });
  } while (terms.length < 2 && parser.reader.take(/^\//));
  parser.end();
  return { name: parser.name ?? terms.map(nameOfTerm).join("_per_"), terms, place: word.place };
}
