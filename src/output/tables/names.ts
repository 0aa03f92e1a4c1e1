import { nameOf } from "../variables/expression.js";
import { TABLE_TYPES, type TableSpec } from "./spec.js";

const MOST_LETTERS = 80;
const LETTERS: Readonly<Record<string, string>> = { æ: "ae", ø: "o", ß: "ss", đ: "d", ł: "l" };

/** Only letters from a to z, digits and underscores, so that no title can lead a file elsewhere. */
function slug(text: string): string {
  const plain = text.toLowerCase().replace(/[æøßđł]/g, (letter) => LETTERS[letter]);
  const words =
    plain
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .match(/[a-z0-9]+/g) ?? [];
  return words.join("_").slice(0, MOST_LETTERS).replace(/_$/, "");
}

/** Whom a table counts, where that is not all residents. */
function limitsOf({ statuses, ages: [youngest, oldest], subset }: TableSpec): string[] {
  return [
    ...(statuses.join() === "resident" ? [] : [statuses.join(" and ")]),
    ...(oldest < Infinity ? [`age ${youngest}-${oldest}`] : youngest > 0 ? [`age ${youngest} and over`] : []),
    ...subset.map(nameOf),
  ];
}

function contentOf({ variables, frontRow, headRow }: TableSpec): string {
  const by = [...frontRow, ...headRow].map(nameOf);
  return variables.map(({ name }) => name).join(", ") + (by.length > 0 ? ` by ${by.join(" and ")}` : "");
}

export function titleOf(spec: TableSpec): string {
  const title = spec.fullTitle ?? [spec.title ?? contentOf(spec), ...limitsOf(spec)].join(", ");
  return spec.explanation ? `${title}. ${spec.explanation}` : title;
}

/** Gives each table of a job a name of its own, for its files. */
export class Names {
  readonly #taken = new Set<string>();

  of(spec: TableSpec, prefix: string = TABLE_TYPES[spec.type]): string {
    const own = slug(spec.fullTitle ?? [spec.title ?? contentOf(spec), ...limitsOf(spec)].join(" "));
    const wanted = `${prefix}_${own || slug(contentOf(spec))}`;
    let name = wanted;
    for (let number = 2; this.#taken.has(name); number++) name = `${wanted}_ex_${number}`;
    this.#taken.add(name);
    return name;
  }
}
