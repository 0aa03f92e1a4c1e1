/** Reading run.json. */

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod/v3";
import { InputError } from "../../io/input-error.js";
import { entryAt } from "../file-errors.js";
import { RECORD } from "./names.js";

export const RUN_FORMAT = "mosart-ts/run";
export const RUN_FORMAT_VERSION = 1;

/** What comparisons need of run.json. Other fields pass, since a run may be of a newer release. */
const recordSchema = z.object({
  format: z.literal(RUN_FORMAT),
  status: z.string(),
  error: z.string().optional(),
  command: z.string().default("run"),
  tables: z.array(z.string()).default([]),
  job: z.object({ name: z.string(), folder: z.string(), bundled: z.boolean() }).optional(),
  parameters: z.record(z.union([z.string(), z.number(), z.null()])).default({}),
  control_files: z.array(z.object({ file: z.string(), sha256: z.string() })).default([]),
  inputs: z.array(z.object({ name: z.string(), file: z.string(), sha256: z.string() })).default([]),
  provenance: z.array(z.object({ basis: z.string() })).default([]),
  versions: z.object({ revision: z.string().nullish() }).default({}),
});

export type RunRecord = z.infer<typeof recordSchema>;
export type ParameterValue = RunRecord["parameters"][string];

export function reading<Content>(file: string, read: () => Content): Content {
  try {
    return read();
  } catch (error) {
    throw new InputError(`cannot read this: ${error instanceof Error ? error.message : error}`, { file });
  }
}

export function readRecord(file: string): RunRecord | undefined {
  if (!existsSync(file)) return undefined;
  const { data, error } = recordSchema.safeParse(reading(file, () => JSON.parse(readFileSync(file, "utf8"))));
  if (data) return data;
  const [{ path, message }] = error.issues;
  throw new InputError(`this is not the record of a mosart run (${[...path, message].join(": ")}).`, { file });
}

/** The folder's run.json, if it is ours. */
export function recordIn(folder: string): Readonly<Record<string, unknown>> | undefined {
  const file = join(folder, RECORD);
  if (!entryAt(file)?.isFile()) return undefined;
  try {
    const record = JSON.parse(readFileSync(file, "utf8"));
    const isOurs = record.format === RUN_FORMAT && record.format_version === RUN_FORMAT_VERSION && "status" in record;
    return isOurs ? record : undefined;
  } catch {
    return undefined;
  }
}
