import { type Audit, didYouMean, InputError } from "../../src/index.js";

/** A way to run a scenario that must not change a byte of its tables or digests. */
export interface Variant {
  readonly name: string;
  readonly set: Readonly<Record<string, number>>;
  readonly audit?: Audit;
  /** Whether it writes tables beyond the golden ones. */
  readonly addsTables?: boolean;
  /** Whether it computes one more pension system, with the rules of system 1. */
  readonly addsSystem?: boolean;
  /** Whether it stops a year before the end, and takes the last year from a checkpoint. */
  readonly resumes?: boolean;
}

const PLAIN = { no_of_threads: 0, recycle_objects: 1 };

/** The first is the one that `--accept` takes its files from, and in which the steps' declarations are checked. */
export const VARIANTS: readonly Variant[] = [
  ...[0, 1, 2, 7].flatMap((threads) => [
    { name: `threads-${threads}`, set: { no_of_threads: threads, recycle_objects: 1 } },
    { name: `threads-${threads}-no-recycling`, set: { no_of_threads: threads, recycle_objects: 0 } },
  ]),
  { name: "shuffled", set: PLAIN, audit: { shuffleSeed: 1 } },
  { name: "junk", set: PLAIN, audit: { junk: true } },
  { name: "resume", set: PLAIN, resumes: true },
  { name: "extra-tables", set: { ...PLAIN, extra_tables: 1 }, addsTables: true },
  { name: "duplicate-system", set: PLAIN, addsSystem: true },
];

function singleNamed(name: string): Variant {
  const names = VARIANTS.map((variant) => variant.name);
  const variant = VARIANTS[names.indexOf(name)];
  if (variant) return variant;
  throw new InputError(`unknown variant "${name}".${didYouMean(name, names) || ` Choose from ${names.join(", ")}.`}`);
}

/** Variants that are joined with a plus are taken in one run. The first of them decides its threads and recycling. */
export function variantNamed(name: string): Variant {
  const parts = name.split("+").map(singleNamed).reverse();
  return {
    ...Object.assign({}, ...parts),
    name,
    set: Object.assign({}, ...parts.map(({ set }) => set)),
    audit: Object.assign({}, ...parts.map(({ audit }) => audit)),
  };
}

/** Every number of threads and every other disturbance, in half as many runs as they take one by one. */
export const USUAL_VARIANTS: readonly Variant[] = [
  "threads-0",
  "threads-0-no-recycling+resume",
  "threads-1-no-recycling",
  "threads-2+junk",
  "threads-7+extra-tables",
  "shuffled+duplicate-system",
].map(variantNamed);
