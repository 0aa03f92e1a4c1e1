import { InputError } from "../../io/input-error.js";
import { bare, DIMENSION_NAMES, dimensionNamed } from "../../io/labels/names.js";
import { didYouMean } from "../../io/suggest.js";
import type { Table } from "../../io/table.js";

/** The other names under which each column is recognised. Only letters and digits count in a name. */
const SYNONYMS = {
  year: DIMENSION_NAMES.year.split(" "),
  sex: DIMENSION_NAMES.sex.split(" "),
  age: DIMENSION_NAMES.age.split(" "),
  age_start: ["age_group_start", "age_grp_start", "age_from"],
  alternative: ["variant", "alternativ"],
  background: [
    "immigrant_background",
    "innvandringskategori_landbakgrunn",
    "immigration_category_country_background",
    "innvand_landbakgr",
  ],
  years_of_residence: ["botid"],
  population: ["persons", "count", "pop", "people", "personer", "folkemengde", "befolkning"],
  death_rate: ["mx", "nmx", "mortality_rate", "central_death_rate", "dødsrate"],
  death_probability: [],
  fertility_rate: ["asfr", "fx", "birth_rate", "fruktbarhetsrate"],
  birth_probability: [],
  percent_of_tfr: ["pasfr"],
  tfr: ["total_fertility_rate"],
  sex_ratio_at_birth: ["srb"],
  net_migration: ["net_migrants", "net_immigration", "persons", "nettoinnvandring"],
} as const satisfies Record<string, readonly string[]>;

export type ColumnName = keyof typeof SYNONYMS;

/** The index of the column with this name, or failing that with a synonym of it. */
export function findColumn(table: Table, name: ColumnName): number | undefined {
  const own = table.columns.findIndex((column) => bare(column) === bare(name));
  if (own >= 0) return own;
  const found = table.columns.filter((column) => isNameOf(column, name) || dimensionNamed(column) === name);
  if (found.length > 1) {
    throw new InputError(`both ${found.join(" and ")} could be the ${name}. Rename one to "${name}".`, {
      file: table.file,
    });
  }
  return found.length === 1 ? table.columns.indexOf(found[0]) : undefined;
}

/** The first of `names` that the table has. */
export function requireColumn<Name extends ColumnName>(table: Table, ...names: Name[]): { name: Name; index: number } {
  for (const name of names) {
    const index = findColumn(table, name);
    if (index !== undefined) return { name, index };
  }
  const wanted = names.map((name) => `"${name}"`).join(" or ");
  const mistyped = table.columns.find((column) => didYouMean(column, names) !== "");
  const remedy = mistyped ? `In place of "${mistyped}":${didYouMean(mistyped, names)}` : "Add or rename one.";
  throw new InputError(`there is no column ${wanted}. The columns are ${table.columns.join(", ")}. ${remedy}`, {
    file: table.file,
  });
}

/** The column of figures. A table with none of `names` may call it `value`, which stands for the first of them. */
export function valueColumn<Name extends ColumnName>(table: Table, ...names: Name[]): { name: Name; index: number } {
  const found = names.filter((name) => findColumn(table, name) !== undefined);
  if (found.length > 1) {
    throw new InputError(`the table has both ${found.join(" and ")}. Keep the one that is to be used.`, {
      file: table.file,
    });
  }
  const index = table.columns.indexOf("value");
  return found.length === 0 && index >= 0 ? { name: names[0], index } : requireColumn(table, ...names);
}

export function isNameOf(written: string, name: ColumnName): boolean {
  const plain = bare(written);
  return [name, ...SYNONYMS[name]].some((known) => bare(known) === plain);
}
