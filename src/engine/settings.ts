import type { AlignmentLimits } from "./alignment/types.js";

/** The families of draws that have several methods (Manual, chapter 4). */
export type DrawFamily = "binomial" | "multinomial" | "homogeneous" | "continuous";

/** What decides the results, apart from the model itself. */
export interface DrawSettings {
  readonly seed: number;
  /** Another seed from the start of a year on, so that runs share their history up to it. */
  readonly reseed?: { readonly year: number; readonly seed: number };
  readonly methods: Readonly<Record<DrawFamily, number>>;
  /** Methods by draw name, or by the root of a name before a dot. The longest match holds. */
  readonly overrides: Readonly<Record<string, number>>;
  /** Whether a running sum starts afresh each year, or carries its remainder into the next. */
  readonly restore: boolean;
  readonly limits: AlignmentLimits;
}

/** How a run is carried out. None of it may change a result. */
export interface Execution {
  /** The threads that work on cohorts. With 0 the main thread does it all, and with 1 a single worker. */
  readonly threads: number;
  readonly recycle: boolean;
  /** Take the cohorts of each pass in an order shuffled by this seed, which exposes a race repeatably. */
  readonly shuffleSeed?: number;
  /** Overwrite freed rows with junk, and pack the store every year. */
  readonly junk?: boolean;
}
