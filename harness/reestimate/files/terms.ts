import { didYouMean } from "../../../src/index.js";
import type { Patterns, Scale } from "../records/covariates.js";

export const SEXES = ["male", "female"] as const;

/** What every term can name, beside the model's covariates. */
const OF_COHORT: Readonly<Record<string, Scale>> = {
  sex: { most: 1, labels: SEXES },
  age: { most: 200 },
  year: { most: 4095 },
};

/** For each level, 1 if the condition holds. */
type Mask = Uint8Array;

/** An indicator. A term has no mask for what it does not mention. */
export interface Term {
  readonly text: string;
  readonly sex?: Mask;
  readonly age?: Mask;
  readonly year?: Mask;
  readonly conditions: readonly { readonly covariate: number; readonly mask: Mask }[];
}

/** Reads `constant`, or conditions such as `sex=female & age=20-24|67+`. `fault` makes the error for a bad one. */
export function parseTerm(text: string, patterns: Patterns, fault: (cause: string) => Error = Error): Term {
  const names = [...Object.keys(OF_COHORT), ...patterns.names];
  const scales = [...Object.values(OF_COHORT), ...patterns.scales];
  const masks = new Map<string, Mask>();
  for (const condition of text === "constant" ? [] : text.split("&")) {
    const [name, values, ...rest] = condition.split("=").map((part) => part.trim());
    if (values === undefined || rest.length > 0) throw fault(`"${condition.trim()}" is not of the form name=values.`);
    if (!names.includes(name)) {
      const remedy = didYouMean(name, names) || ` It has ${names.join(", ")}.`;
      throw fault(`the re-estimation has no covariate "${name}".${remedy}`);
    }
    const mask = maskOf(name, values, scales[names.indexOf(name)], fault);
    masks.set(name, masks.get(name)?.map((holds, level) => holds & mask[level]) ?? mask);
  }
  const conditions = patterns.names.flatMap((name, covariate) => {
    const mask = masks.get(name);
    return mask ? [{ covariate, mask }] : [];
  });
  return { text, sex: masks.get("sex"), age: masks.get("age"), year: masks.get("year"), conditions };
}

function maskOf(name: string, values: string, { most, labels }: Scale, fault: (cause: string) => Error): Mask {
  const mask = new Uint8Array(most + 1);
  for (const value of values.split("|").map((part) => part.trim())) {
    if (labels) {
      if (!labels.includes(value)) throw fault(`${name} has no label "${value}". It has ${labels.join(", ")}.`);
      mask[labels.indexOf(value)] = 1;
      continue;
    }
    const [, from, to = from, isOpen] = /^(\d+)(?:-(\d+)|(\+))?$/.exec(value) ?? [];
    const [first, last] = [Number(from), Number(to)];
    if (!(first <= last)) throw fault(`"${value}" is not a whole number or a range such as 20-24 or 67+.`);
    if (last > most) throw fault(`the re-estimation counts ${name} only to ${most}, so it cannot test "${value}".`);
    mask.fill(1, first, isOpen ? undefined : last + 1);
  }
  return mask;
}

/** Writes a span of whole numbers as a term's values. */
export function rangeText(first: number, last: number): string {
  return last === Infinity ? `${first}+` : first === last ? `${first}` : `${first}-${last}`;
}
