interface ArrayType<Values> {
  new (buffer: SharedArrayBuffer): Values;
  readonly BYTES_PER_ELEMENT: number;
}

/** Zeros that threads share, so that each need not get a copy. */
export function shared<Values>(type: ArrayType<Values>, length: number): Values {
  return new type(new SharedArrayBuffer(length * type.BYTES_PER_ELEMENT));
}

export function sharedIds(ids: readonly number[]): Int32Array {
  const array = shared<Int32Array>(Int32Array, ids.length);
  array.set(ids);
  return array;
}

/** The same array if it has room for `length` values, and otherwise a longer copy. */
export function grown<Values extends Uint8Array | Uint16Array | Int16Array | Int32Array | Float64Array>(
  array: Values,
  length: number,
): Values {
  if (length <= array.length) return array;
  const longer = new (array.constructor as new (length: number) => Values)(Math.ceil(length * 1.5));
  longer.set(array);
  return longer;
}
