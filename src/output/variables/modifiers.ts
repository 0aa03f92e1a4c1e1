/** Reads what can stand before and after a variable's name (Manual G). */

import type { Place } from "../../io/input-error.js";
import { didYouMean } from "../../io/suggest.js";
import { COMPARISONS, type Comparison, type Deflator, type Modifier } from "./expression.js";
import type { Dating } from "./variable.js";
import { numberIn, type Reader } from "./word.js";

const MOST_CLASSES = 1000;
export const MOST_YEARS_BACK = 60;

/** The lists that `format_age` has named. */
export type NamedBounds = ReadonlyMap<string, readonly number[]>;

/** `var=` is whole only when its `:den=` and `:min=` have been read. */
export type Prefix = Modifier | { readonly form: "var"; readonly most: number; readonly place: Place };

const VALUE = /^([^:&|()/]*)/;
const PREFIXES = [...COMPARISONS, "var", "groups"];
const SUFFIXES = "a ar as not ps den min asage asyear astime atage atyear attime w p n pv".split(" ");

export function readNumber(reader: Reader, what: string, isRight: (value: number) => boolean = () => true): number {
  const { place } = reader;
  const [text] = reader.take(VALUE) ?? [];
  const value = numberIn(text, place);
  return value !== undefined && isRight(value) ? value : reader.fail(`${what} must stand here, not "${text}".`, place);
}

const wholeFrom = (least: number, most: number) => (value: number) =>
  Number.isInteger(value) && value >= least && value <= most;

export function readPrefix(reader: Reader, named: NamedBounds): Prefix | undefined {
  const { place } = reader;
  const [plain] = reader.take(/^(has|equal_current_age):/) ?? [];
  if (plain) return { form: plain as "has" };
  const [name] = reader.take(/^(\w+)=(?!as(?:age|year|time)\b)/) ?? [];
  if (name === undefined) return undefined;
  if (!PREFIXES.includes(name)) {
    const remedy = didYouMean(name, PREFIXES) || ` To test a variable, write equal=VALUE:${name}.`;
    reader.fail(`"${name}=" is not known.${remedy}`, place);
  }
  const prefix: Prefix =
    name === "var"
      ? { form: "var", most: readNumber(reader, "the least value of the last class"), place }
      : name === "groups"
        ? { form: "classes", bounds: readBounds(reader, named) }
        : { form: "compare", test: name as Comparison, value: reader.take(VALUE)?.[0] ?? "" };
  if (!reader.take(/^:/)) reader.fail(`":" and a variable must follow, as in ${name}=10:age.`);
  return prefix;
}

function readBounds(reader: Reader, named: NamedBounds): readonly number[] {
  const { place } = reader;
  const [text] = reader.take(VALUE) ?? [];
  const bounds = named.get(text) ?? text.split(";").map((bound) => numberIn(bound, place) ?? Number.NaN);
  if (bounds.length <= MOST_CLASSES && bounds.every((bound, index) => bound > (bounds[index - 1] ?? -Infinity)))
    return bounds;
  const expected = `the name of a format_age, or up to ${MOST_CLASSES} rising numbers such as 0;16;67`;
  return reader.fail(`groups= takes ${expected}, not "${text}".${didYouMean(text, [...named.keys()])}`, place);
}

/** The classes of `var=`, which end with one for `most` and above. */
export function evenClasses(reader: Reader, place: Place, least: number, most: number, width: number): Modifier {
  const count = Math.ceil(Number(((most - least) / width).toPrecision(12)));
  if (count < 1) reader.fail(`var= must be above :min=, which is ${least}.`, place);
  if (count >= MOST_CLASSES)
    reader.fail(`this gives ${count + 1} classes, and the limit is ${MOST_CLASSES}. Widen them with :den=.`, place);
  const bounds = Array.from({ length: count }, (_, index) => Number((least + index * width).toPrecision(12)));
  return { form: "classes", bounds: [...bounds, most] };
}

/** A modifier that changes the variable's value, where one follows. */
export function readValueSuffix(reader: Reader): Modifier | undefined {
  const [as] = reader.take(/^[:=]as(age|year|time)\b/) ?? [];
  if (as) return { form: "dating", as: as as Dating };
  const [deflator] = reader.take(/^:(w|p|n|pv)\b/) ?? [];
  if (deflator) return { form: "deflator", deflator: deflator as Deflator };
  if (reader.take(/^:ps=/))
    return { form: "system", system: readNumber(reader, "the number of a pension system", wholeFrom(1, 1000)) };
  const [at] = reader.take(/^:at(age|year|time)=/) ?? [];
  if (at === undefined) return undefined;
  const [what, least, most] = LOOKING_BACK[at as Dating];
  const when = readNumber(reader, `${what} from ${least} to ${most}`, wholeFrom(least, most));
  return { form: "earlier", at: at as Dating, when };
}

const LOOKING_BACK = {
  age: ["an age", 0, 120],
  year: ["a year", 1800, 3000],
  time: ["a number of years back", 0, MOST_YEARS_BACK],
} as const;

export function refuseSuffix(reader: Reader): never {
  const { place } = reader;
  const [mark, name] = reader.take(/^([:=])(\w*)/) ?? [];
  const remedy = SUFFIXES.includes(name)
    ? ` Write it as :${name}=VALUE, or as :${name} if it takes none.`
    : didYouMean(name, SUFFIXES) || " The modifiers are listed in docs/tables.md.";
  return reader.fail(`"${mark}${name}" is not a modifier.${remedy}`, place);
}
