import { cpSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, join, parse } from "node:path";
import { pathToFileURL } from "node:url";
import { type Extension, listVariables, readRecord } from "../../src/index.js";

/** The file name of the module that declares each draw, by the draw's name. */
export type ModuleDraws = ReadonlyMap<string, string>;

/** What each module last returned, by its path. Only the stand-ins write it. */
export const returned = new Map<string, Extension>();

/** In run.json. The files in a module's own folder have longer names. */
const MODULE = /^extensions\/[^/]+$/;

/**
 * The draws that the modules of a finished run declare. A run does not tell whose a step is, and a name proves nothing,
 * so the model is built once more, with a stand-in for each module that calls it and notes what it returns.
 */
export async function moduleDraws(results: string, folder: string): Promise<ModuleDraws> {
  const inputs = readRecord(join(results, "run.json"))?.inputs ?? [];
  const modules = inputs.flatMap(({ name, file }) => (MODULE.test(name) ? file : []));
  if (modules.length === 0) return new Map();
  mkdirSync(folder);
  for (const module of modules) writeStandIn(module, folder);
  await listVariables({ job: results, set: { extensions: folder } });
  return new Map(modules.flatMap((module) => drawsOf(returned.get(module)).map((draw) => [draw, basename(module)])));
}

function writeStandIn(module: string, folder: string): void {
  const { dir, name } = parse(module);
  const text = `import extend from ${JSON.stringify(pathToFileURL(module).href)};
import { returned } from ${JSON.stringify(import.meta.url)};
export default function (mosart) {
  const extension = extend(mosart);
  returned.set(${JSON.stringify(module)}, extension);
  return extension;
}
`;
  writeFileSync(join(folder, `${name}.mjs`), text);
  // The module's coefficient files are sought beside the stand-in.
  if (existsSync(join(dir, name))) cpSync(join(dir, name), join(folder, name), { recursive: true, dereference: true });
}

function drawsOf({ start, prepare, draws, derive, checks, tables }: Partial<Extension> = {}): string[] {
  const steps = [start, prepare, draws, derive, checks, tables?.map(({ step }) => step)].flatMap((list) => list ?? []);
  return steps.flatMap((step) => step.draws.map(({ name }) => name));
}
