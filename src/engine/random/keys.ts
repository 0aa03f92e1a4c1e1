import seedrandom from "seedrandom";
import type { Key } from "../draws/types.js";

/** The key of a named draw in a year. Nothing else enters, so a new step or table disturbs no other draw. */
export function drawKey(seed: number, name: string, year: number): Key {
  const stream = seedrandom.alea(`${seed}/${name}/${year}`);
  return { high: stream.int32(), low: stream.int32() };
}
