import { type Columns, childKey, drawEvents, type Rows, Scratch, type SerialContext } from "../../engine/index.js";
import type { YearAssumptions } from "../../projection/assumptions.js";
import { bornToImmigrants, isImmigrant, SEXES } from "../../projection/dimensions.js";
import { background } from "../migration/attributes.js";
import { mother } from "./attributes.js";

const BOY = "fertility.boy";
const IMMIGRANT_FATHER = "fertility.immigrant_father";

export const newbornAttributes = [mother, background] as const;
export const newbornDraws = [
  { name: BOY, family: "binomial" },
  { name: IMMIGRANT_FATHER, family: "binomial" },
] as const;

// This runs on the main thread while the others wait, and fresh memory costs more there than the work itself.
const [keyScratch, idScratch, positionScratch, pickedScratch] = [0, 1, 2, 3].map(
  () => new Scratch<Int32Array>(Int32Array),
);
const fatherScratch = new Scratch<Float64Array>(Float64Array);

/** The fathers of the year's children, where the model has couples. */
export interface Paternity {
  /** Each child's chance of being counted as having an immigrant father. */
  readonly immigrantChances: Float64Array;
  /** Links the child of `mothers[child]`, who has got this row, to the father. */
  link(row: number, child: number): void;
}

/**
 * Gives each mother a child. The child of an immigrant woman and an immigrant man takes her country group; every
 * other child belongs to the rest of the population (Knudsen 2015, section 3.5).
 */
export function addNewborns(
  context: SerialContext<Columns<[], typeof newbornAttributes>>,
  mothers: Rows,
  { boyShare, immigrantFatherShare }: YearAssumptions,
  paternity?: Paternity,
): void {
  const { year, columns } = context;
  const count = mothers.length;
  const keys = keyScratch.take(count);
  const motherIds = idScratch.take(count);
  const mothersBackground = new Uint8Array(count);
  let hasImmigrants = false;
  for (let child = 0; child < count; child++) {
    const row = mothers[child];
    keys[child] = childKey(columns.key[row], year);
    motherIds[child] = columns.id[row];
    mothersBackground[child] = columns.background[row];
    hasImmigrants ||= isImmigrant(mothersBackground[child]);
  }
  const isBoy = drawEvents(context, BOY, keys, boyShare);
  const chances =
    paternity?.immigrantChances ?? (hasImmigrants ? sharesOf(mothersBackground, immigrantFatherShare) : 0);
  const hasImmigrantFather = drawEvents(context, IMMIGRANT_FATHER, keys, chances);

  for (const sex of SEXES) {
    const children = positionsOf(isBoy, sex === "male" ? 1 : 0);
    context.add({ status: "resident", sex, birthYear: year }, pick(keys, children), (newborn, first) => {
      for (let index = 0; index < children.length; index++) {
        const child = children[index];
        newborn.mother[first + index] = motherIds[child];
        paternity?.link(first + index, child);
        if (hasImmigrantFather[child]) newborn.background[first + index] = bornToImmigrants(mothersBackground[child]);
      }
    });
  }
}

function sharesOf(backgrounds: Uint8Array, ofImmigrants: readonly number[]): Float64Array {
  const shares = fatherScratch.take(backgrounds.length);
  for (let child = 0; child < shares.length; child++)
    shares[child] = isImmigrant(backgrounds[child]) ? ofImmigrants[backgrounds[child]] : 0;
  return shares;
}

function positionsOf(values: Uint8Array, wanted: number): Int32Array {
  const positions = positionScratch.take(values.length);
  let count = 0;
  for (let position = 0; position < values.length; position++) {
    positions[count] = position;
    count += Number(values[position] === wanted);
  }
  return positions.subarray(0, count);
}

function pick(values: Int32Array, positions: Int32Array): Int32Array {
  const picked = pickedScratch.take(positions.length);
  for (let index = 0; index < picked.length; index++) picked[index] = values[positions[index]];
  return picked;
}
