import type { Column } from "./attribute.js";

/** The same memory, as bytes. */
export const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Buffer =>
  Buffer.from(buffer, byteOffset, byteLength);

/** Below this, making the two views takes longer than the slow copy does. */
const WORTH_A_CALL = 256;

/**
 * Copies to an array of the same type and length, which it must not overlap. V8 copies shared memory a word or even a
 * byte at a time, where Node's `fill` lets the system do it several times as fast.
 */
export function copyBytes<Values extends Column>(from: Readonly<Values>, to: Values): void {
  if (from.byteLength < WORTH_A_CALL) to.set(from);
  else bytesOf(to).fill(bytesOf(from));
}

/** An array of the column's type at the start of `buffer`. */
export function viewLike(column: Column, buffer: ArrayBufferLike, length: number): Column {
  const Type = column.constructor as new (buffer: ArrayBufferLike, byteOffset: number, length: number) => Column;
  return new Type(buffer, 0, length);
}
