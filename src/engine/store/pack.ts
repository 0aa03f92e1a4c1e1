import { Scratch } from "../scratch.js";
import type { Column } from "./attribute.js";
import { copyBytes, viewLike } from "./bytes.js";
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
  const putStraysBack = lift(column, strays, strayScratch);
  // In these orders no block lands on one that has yet to leave.
  const down = plan.filter(({ isStray, from, to }) => !isStray && to < from);
  const up = plan.filter(({ isStray, from, to }) => !isStray && to > from).reverse();
  for (const block of [...down, ...up]) lift(column, [block], slideScratch)();
  putStraysBack();
  if (column === store.ids) for (const { to, size } of plan) store.enterRows(to, to + size);
}

/** Copies the blocks' values aside. The function that it gives lays them in their new rows. */
function lift(column: Column, blocks: readonly Placement[], scratch: Scratch<Float64Array>): () => void {
  const rows = blocks.reduce((sum, { size }) => sum + size, 0);
  const aside = viewLike(column, scratch.atLeast(rows).buffer, rows);
  let used = 0;
  const lifted = blocks.map(({ from, size }) => {
    const values = aside.subarray(used, used + size);
    copyBytes(column.subarray(from, from + size), values);
    used += size;
    return values;
  });
  return () => {
    for (const [index, { to, size }] of blocks.entries()) copyBytes(lifted[index], column.subarray(to, to + size));
  };
}
