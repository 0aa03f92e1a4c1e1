import { setFlagsFromString } from "node:v8";
import type { Model } from "./model.js";

/** Persons times attributes. In a smaller run the compiler's extra seconds are more than they save. */
const WORTH_INLINING = 2e8;

/**
 * Lets V8 compile more of the small functions that rules are made of into the loop that calls them. A fraction that is
 * passed to any other call is put on the heap. The setting holds for the whole process, and changes no result.
 */
export function tuneCompilerFor({ expectedPersons, attributes }: Model): void {
  if (expectedPersons * attributes.length < WORTH_INLINING) return;
  setFlagsFromString("--max-inlined-bytecode-size=900");
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=2500");
}
