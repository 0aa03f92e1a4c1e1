/** What decides the replicates' results, found without building the model. Files count by their content alone. */

import { createHash } from "node:crypto";
import { closeSync, openSync, readdirSync, readSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { splitAddress } from "../../io/address.js";
import { BUNDLED_NORWAY, packageVersion } from "../bundled.js";
import { type Facts, statedParameters } from "../checkpoints/past-parameters.js";
import type { Setting } from "../control/control-file.js";
import { otherLines, ownControlFiles } from "../control/other-lines.js";
import { entryAt, withFileErrors } from "../file-errors.js";
import { companionsOf } from "../inputs/extension-files.js";
import { type Job, statedOverrides } from "../load-job.js";
import { DEFINITIONS, type Parameters } from "../parameters.js";
import { RECORD } from "../results/names.js";
import { LOCKS } from "./folder.js";

const DIGITS = 16;
const PIECE_BYTES = 1 << 20;

/** The mark # keeps a message from showing the value. */
export const digestOf = (value: unknown): string =>
  `#${createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, DIGITS)}`;

/** The job is looked at again before each replicate, and a register can take a minute to read. */
const known = new Map<string, { stamp: string; digest: string }>();

function fileDigest(file: string, stamp: string): string {
  const earlier = known.get(file);
  if (earlier?.stamp === stamp) return earlier.digest;
  const [hash, piece, descriptor] = [createHash("sha256"), Buffer.allocUnsafe(PIECE_BYTES), openSync(file, "r")];
  try {
    for (let size = readSync(descriptor, piece); size > 0; size = readSync(descriptor, piece)) {
      hash.update(piece.subarray(0, size));
    }
  } finally {
    closeSync(descriptor);
  }
  const digest = digestOf(hash.digest("hex"));
  known.set(file, { stamp, digest });
  return digest;
}

/** An input folder may be the job's own, and so hold results, notes and the control files as well. */
const isOutput = (folder: string): boolean => [RECORD, LOCKS].some((name) => entryAt(join(folder, name)));
const NO_INPUT = /^\.|^(node_modules|Thumbs\.db|desktop\.ini)$|\.(md|log|out)$|(?<!^manifest)\.con$|~$/i;

function contentFacts(label: string, path: string, above: readonly string[] = []): Facts {
  const entry = entryAt(path);
  if (entry?.isFile()) return { [label]: fileDigest(path, `${entry.ino}/${entry.size}/${entry.ctimeMs}`) };
  if (!entry?.isDirectory() || above.includes(realpathSync(path))) return {};
  const names = readdirSync(path).sort();
  // Of a baseline's results only the shifts are read.
  const isRead = isOutput(path)
    ? (name: string) => above.length === 0 && name.startsWith("sim.adjust.")
    : (name: string) => !NO_INPUT.test(name);
  const within = [...above, realpathSync(path)];
  return Object.assign(
    {},
    ...names.filter(isRead).map((name) => contentFacts(`${label}/${name}`, join(path, name), within)),
  );
}

function inputFacts(name: string, address: string): Facts {
  const { file: path, pairs } = splitAddress(address);
  const choices = pairs.length > 0 ? { [`the part of ${name} that is read`]: digestOf(pairs) } : {};
  const paths = [path, ...(name === "extensions" ? companionsOf(path) : [])];
  const read = (): Facts[] => paths.map((each) => contentFacts(`the input ${name}`, each));
  return Object.assign(choices, ...withFileErrors(`read ${path}`, "Check its permissions.", read));
}

export function jobFacts(job: Job): Facts {
  const { parameters, changes } = job;
  const inputs = [...DEFINITIONS].map(([name, { kind }]) => {
    const path = parameters[name as keyof Parameters];
    return kind.path && typeof path === "string" ? inputFacts(name, path) : {};
  });
  return {
    ...statedParameters(parameters),
    ...statedOverrides(job),
    "the changes to the pension rules": digestOf(changes.map(({ place: _, ...change }) => change)),
    "the layout of output in the control files": digestOf(otherLines(ownControlFiles(job))),
    ...Object.assign({}, ...inputs),
    "the bundled parameters and rules": digestOf(inputFacts("", BUNDLED_NORWAY)),
    "the version of mosart-ts": packageVersion(),
  };
}

export function variationFacts(settings: readonly Setting[]): Facts {
  const facts = settings.map(({ name, text }) => {
    const kind = DEFINITIONS.get(name)?.kind;
    if (kind?.path && text !== kind.path.unset) return inputFacts(name, text);
    return { [name]: kind?.path ? text : String(kind?.schema.parse(text) ?? text) };
  });
  return Object.assign({}, ...facts);
}
