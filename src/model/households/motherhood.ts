import { InputError } from "../../io/input-error.js";
import { cellError, integerAt, numberAt } from "../../io/table.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { mother } from "../fertility/attributes.js";

const OLDEST_MOTHER = 60;
const CHANCE = [0, 1] as const;

/** What makes one woman likelier than another to be the mother of a person who enters with no past. */
export interface Motherhood {
  /** The least age at a birth, of a father too. */
  readonly youngest: number;
  /** The relative fertility at each age at the birth. */
  readonly byAge: Float64Array;
  /** The chance that a woman is accepted, by the children that she has been given; the last is for that many or more. */
  readonly byChildren: readonly number[];
  /** A factor on that chance for a woman who has no partner and has never been married. */
  readonly neverPartnered: number;
}

export function readMotherhood(files: ParameterFiles): Motherhood {
  const figures = files.figures("households/entrant-motherhood.csv", {
    first_child: CHANCE,
    second_child: CHANCE,
    third_child: CHANCE,
    fourth_child: CHANCE,
    later_child: CHANCE,
    single_unmarried: CHANCE,
  });
  const { first_child, second_child, third_child, fourth_child, later_child } = figures;
  const byAge = readAges(files);
  return {
    youngest: byAge.findIndex((weight) => weight > 0),
    byAge,
    byChildren: [first_child, second_child, third_child, fourth_child, later_child],
    neverPartnered: figures.single_unmarried,
  };
}

function readAges(files: ParameterFiles): Float64Array {
  const table = files.table("households/entrant-mother-ages.csv");
  const byAge = new Float64Array(OLDEST_MOTHER + 1);
  let least = mother.link?.olderBy ?? 1;
  for (const row of table.rows) {
    const [from, to] = [integerAt(table, row, "from_age"), integerAt(table, row, "to_age")];
    const weight = numberAt(table, row, "weight");
    if (from < least)
      throw cellError(table, row, "from_age", `but must be at least ${least}. The rows go by rising age.`);
    if (to < from || to > OLDEST_MOTHER)
      throw cellError(table, row, "to_age", `but must be from ${from} to ${OLDEST_MOTHER}.`);
    if (weight < 0) throw cellError(table, row, "weight", "but cannot be negative.");
    byAge.fill(weight, from, to + 1);
    least = to + 1;
  }
  if (byAge.some((weight) => weight > 0)) return byAge;
  throw new InputError("no age has a weight above 0. Give at least one.", { file: table.file });
}
