import { Scratch } from "../scratch.js";
import type { Column } from "./attribute.js";
import { clearBlock } from "./copy.js";
import { copyBytes } from "./copy-bytes.js";
import { isBlank } from "./scan.js";
import type { Store } from "./store.js";

/** Where a block is to lie when the store is packed. A plan lists them all, by rising `to`. */
export interface Placement {
  readonly from: number;
  readonly to: number;
  readonly size: number;
  /** The blocks that are not strays lie in the plan's order already. */
  readonly isStray: boolean;
}

const [strayScratch, slideScratch] = [0, 1].map(() => new Scratch<Float64Array>(Float64Array));

/** Carries out a plan in one column and in place, so that threads can share the columns between them. */
export function packColumn(store: Store, column: Column, plan: readonly Placement[]): void {
  const strays = plan.filter(({ isStray }) => isStray);
  const aside = like(
    column,
    strayScratch,
    strays.reduce((rows, { size }) => rows + size, 0),
  );
  let used = 0;
  const lifted = strays.map((block) => {
    used += block.size;
    return lift(column, block, aside.subarray(used - block.size, used));
  });
  // In these orders no block lands on one that has yet to leave.
  const down = plan.filter(({ isStray, from, to }) => !isStray && to < from);
  const up = plan.filter(({ isStray, from, to }) => !isStray && to > from).reverse();
  for (const block of [...down, ...up]) lay(column, block, lift(column, block, like(column, slideScratch, block.size)));
  for (const [index, block] of strays.entries()) lay(column, block, lifted[index]);
  if (column === store.ids) for (const { to, size } of plan) store.enterRows(to, to + size);
}

function like(column: Column, scratch: Scratch<Float64Array>, length: number): Column {
  const Type = column.constructor as new (buffer: ArrayBufferLike, byteOffset: number, length: number) => Column;
  return new Type(scratch.atLeast(length).buffer, 0, length);
}

/** Copies a block's values out, unless they are all 0. */
function lift(column: Column, { from, size }: Placement, values: Column): Column | undefined {
  if (isBlank(column, from, from + size)) return undefined;
  copyBytes(column.subarray(from, from + size), values);
  return values;
}

function lay(column: Column, { to, size }: Placement, values: Column | undefined): void {
  if (values) copyBytes(values, column.subarray(to, to + size));
  else clearBlock(column, to, to + size);
}
