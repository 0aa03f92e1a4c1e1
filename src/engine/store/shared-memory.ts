import { type Attributes, COLUMN_TYPES } from "./attribute.js";
import { COHORT_CODES } from "./cohort.js";

/** The buffers of a store. Sent to another thread, they are the same memory there. */
export interface SharedMemory {
  /** By row, one for each attribute in order. The first holds the ids, and all have its length. */
  readonly columns: readonly SharedArrayBuffer[];
  /** By id: the person's row, cohort code, and whether a link needs the person. */
  readonly rowOf: SharedArrayBuffer;
  readonly cohortOf: SharedArrayBuffer;
  readonly needed: SharedArrayBuffer;
  /** By cohort code: the first row, and the row after the last. */
  readonly starts: SharedArrayBuffer;
  readonly ends: SharedArrayBuffer;
  readonly arena: SharedArrayBuffer;
  readonly arenaCursor: SharedArrayBuffer;
}

/** The most rows, and the most ids, that a store can hold. */
export const MOST_ROWS = 500_000_000;

const ROWS_PER_EXPECTED_PERSON = 16;
const SPARE_ROWS = 4_000_000;
const ARENA_BYTES_PER_ROW = 16;
/** Node 20 refuses a larger buffer. */
const MOST_BYTES = 4_294_967_296;

const LINE_BYTES = 64;
const LINES_IN_PAGE = 64;

/**
 * Where a column begins in its buffer. Were all to begin on a page, one row of each would compete for the same few
 * places in the processor's first cache, and a loop over sixteen columns would take half as long again.
 */
export const columnOffset = (position: number): number => (position % LINES_IN_PAGE) * LINE_BYTES;

/**
 * Reserves addresses, not memory: a page costs nothing until it is written. The margin is wide because a buffer can
 * never outgrow its reservation, and a run without recycling takes new rows for every change of status.
 */
export function reserveMemory(attributes: Attributes, expectedPersons: number): SharedMemory {
  const rows = Math.min(MOST_ROWS, Math.ceil(expectedPersons) * ROWS_PER_EXPECTED_PERSON + SPARE_ROWS);
  const growable = (bytesPerRow: number, offset = 0): SharedArrayBuffer =>
    new SharedArrayBuffer(offset, { maxByteLength: Math.min(MOST_BYTES, offset + rows * bytesPerRow) });
  return {
    columns: attributes.map(({ type }, position) =>
      growable(COLUMN_TYPES[type].BYTES_PER_ELEMENT, columnOffset(position)),
    ),
    rowOf: growable(4),
    cohortOf: growable(2),
    needed: growable(1),
    starts: new SharedArrayBuffer(COHORT_CODES * 4),
    ends: new SharedArrayBuffer(COHORT_CODES * 4),
    arena: fixedIfPossible(growable(ARENA_BYTES_PER_ROW)),
    arenaCursor: new SharedArrayBuffer(4),
  };
}

/**
 * Views of a buffer that can grow are another kind of array to the compiler, and a loop that sees both those and a
 * thread's own arrays is slower. A fixed buffer is not written either until it is used, but a system may refuse it.
 */
function fixedIfPossible(growable: SharedArrayBuffer): SharedArrayBuffer {
  try {
    return new SharedArrayBuffer(growable.maxByteLength);
  } catch {
    return growable;
  }
}
