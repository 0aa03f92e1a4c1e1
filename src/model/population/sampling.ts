import { drawWholePersons, type SerialContext } from "../../engine/index.js";
import type { Stock } from "../../projection/assumptions.js";
import { AGES, SEX_AGES, SEXES } from "../../projection/dimensions.js";
import type { Cell } from "../migration/groups.js";

export interface SampledCell extends Cell {
  readonly persons: number;
}

/**
 * Turns numbers of the whole population into whole simulated persons. The cells are rounded in order of sex, age and
 * group, so that each cohort, and any span of ages, is within one person of its share.
 */
export function sampleCells(
  context: Pick<SerialContext, "draw" | "startsOf">,
  draw: string,
  counts: Stock,
  sampleSize: number,
): SampledCell[] {
  const groups = counts.flatMap((persons, group) => (persons ? [{ group, persons }] : []));
  const expected = new Float64Array(SEX_AGES * groups.length);
  groups.forEach(({ persons }, index) => {
    for (let cell = 0; cell < SEX_AGES; cell++) expected[cell * groups.length + index] = persons[cell] * sampleSize;
  });
  const sampled: SampledCell[] = [];
  drawWholePersons(context, draw, expected).forEach((persons, position) => {
    if (persons === 0) return;
    const cell = Math.floor(position / groups.length);
    const { group } = groups[position % groups.length];
    sampled.push({ sex: SEXES[Math.floor(cell / AGES)], age: cell % AGES, group, persons });
  });
  return sampled;
}
