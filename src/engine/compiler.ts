import { setFlagsFromString } from "node:v8";
import type { Model } from "./model.js";

/** With fewer persons, or in a simpler model, the compiler's extra seconds are more than they save. */
const WORTH_INLINING = { persons: 100_000, attributes: 50 };

/**
 * Lets V8 compile more of the small functions that rules are made of into the loop that calls them. A fraction that is
 * passed to any other call is put on the heap. The setting holds for the whole process, and changes no result.
 */
export function tuneCompilerFor({ expectedPersons, attributes }: Model): void {
  if (expectedPersons < WORTH_INLINING.persons || attributes.length < WORTH_INLINING.attributes) return;
  setFlagsFromString("--max-inlined-bytecode-size=900");
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=2500");
}
