// A user's program, compiled and run against the installed package. It uses threads, to prove that the worker ships.
import assert from "node:assert/strict";
import { runJob } from "mosart-ts";

const years: number[] = [];
const result = await runJob({
  job: "reference",
  set: { no_of_threads: 2 },
  out: process.argv[2],
  onYear: ({ year }) => years.push(year),
});

const lastYear: number = result.job.parameters.sim_end;
assert.equal(years.at(-1), lastYear);
assert.equal(result.tables.vital_statistics.rows.at(-1)?.[0], lastYear);

// @ts-expect-error This would compile if the types had decayed to `any`.
assert.equal(result.job.parameters.sim_ends, undefined);
