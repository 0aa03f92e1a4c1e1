import { cellError, type Table } from "../../io/table.js";
import { BACKGROUNDS, GROUPS, isImmigrant, LONGEST_RESIDENCE } from "../dimensions.js";
import { type Range, readSpline, rowsByLabel } from "./cells.js";

/** A figure for those of one background who have at least so many years of residence, until the next band starts. */
export interface Band {
  readonly background: number;
  readonly yearsOfResidence: number;
  readonly value: number;
}

export const IMMIGRANT_BACKGROUNDS: readonly number[] = [...BACKGROUNDS.keys()].filter(isImmigrant);

/** Reads the columns background, years_of_residence and `column`. Each of `backgrounds` has bands from 0 years. */
export function readBands(table: Table, backgrounds: readonly number[], column: string, range: Range): Band[] {
  const labels = backgrounds.map((background) => BACKGROUNDS[background]);
  return rowsByLabel(table, "background", labels).flatMap((rows, index) => {
    const background = backgrounds[index];
    const years = { least: 0, most: isImmigrant(background) ? LONGEST_RESIDENCE : 0 };
    const knots = readSpline(table, rows, ["years_of_residence", years], { [column]: range });
    if (knots[0].at > 0) {
      throw cellError(table, rows[0], "years_of_residence", `but the first row of ${labels[index]} must have 0.`);
    }
    return knots.map(({ at, values }) => ({ background, yearsOfResidence: at, value: values[0] }));
  });
}

/** For each of GROUPS, the index of its band, or -1 if its background has none. */
export function bandOfEachGroup(bands: readonly Band[]): number[] {
  return GROUPS.map((group) =>
    bands.findLastIndex(
      (band) => band.background === group.background && band.yearsOfResidence <= group.yearsOfResidence,
    ),
  );
}
