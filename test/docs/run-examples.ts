/** Type-checks and runs the JavaScript and TypeScript that a page shows, against the built package. */

import { spawnSync } from "node:child_process";
import { chmodSync, cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { scratch } from "../support/scratch.js";
import { ROOT } from "./pages.js";

const LANGUAGES = ["js", "mjs", "javascript", "ts", "typescript"];
const TIMEOUT_MS = 100_000;
const COMPILER = { target: "es2023", module: "nodenext", types: ["node"], strict: true, skipLibCheck: true };

const textOf = ({ lines }) => `${lines.join("\n")}\n`;

/** One that the page writes as a file is run by the page's commands. */
export const examplesIn = ({ blocks }) =>
  blocks.filter(({ language, marks }) => LANGUAGES.includes(language) && !marks.file);

/** A page with no setting has one example, which is a whole program. */
const AS_IT_STANDS = (block) => ({ "main.ts": block("") });

function edited(text, [find, replacement]) {
  if (!text.includes(find)) throw new Error(`The example no longer has "${find}".`);
  return text.replace(find, replacement);
}

function filesOf(page, setting) {
  const left = new Set(examplesIn(page));
  const files = setting((sign, edits = {}) => {
    const found = examplesIn(page).filter((block) => textOf(block).includes(sign));
    if (found.length !== 1) throw new Error(`${found.length} examples have "${sign}". See example-settings.ts.`);
    left.delete(found[0]);
    return Object.entries(edits).reduce(edited, textOf(found[0]));
  });
  for (const { line } of left) throw new Error(`${page.name}:${line} is not run. Add it to example-settings.ts.`);
  return files;
}

/** Links all that `built` holds, but for the folders in which an example lies, so that nothing is written to the build. */
function linkInto(path, built) {
  if (!existsSync(path)) return symlinkSync(built, path);
  for (const name of readdirSync(built)) linkInto(join(path, name), join(built, name));
}

/** A project in which the package is installed, with the files that the page shows and `harness/` as in a checkout. */
function projectOf(page, files) {
  const shown = page.blocks.flatMap((block) => (block.marks.file ? [[block.marks.file, textOf(block)]] : []));
  const sources = Object.keys(files).filter((name) => /\.(ts|mjs)$/.test(name));
  const compilerOptions = { ...COMPILER, checkJs: true, rootDir: ".", outDir: "built" };
  const folder = scratch({
    ...Object.fromEntries(shown),
    ...files,
    "package.json": JSON.stringify({ type: "module" }),
    "tsconfig.json": JSON.stringify({ compilerOptions, files: sources }),
  });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules", "mosart-ts"));
  symlinkSync(join(ROOT, "node_modules", "@types"), join(folder, "node_modules", "@types"));
  linkInto(join(folder, "harness"), join(ROOT, "dist", "harness"));
  for (const name of Object.keys(files)) if (name.startsWith("bin/")) chmodSync(join(folder, name), 0o755);
  return folder;
}

/** What went wrong, or "". A program under `bin/` stands in for the system's of that name. */
export function runExamples(page, setting = AS_IT_STANDS) {
  const cwd = projectOf(page, filesOf(page, setting));
  const env = { ...process.env, PATH: [join(cwd, "bin"), process.env.PATH].join(delimiter) };
  const faultOf = (program, ...words) => {
    const { status, stdout, stderr } = spawnSync(program, words, { cwd, env, encoding: "utf8", timeout: TIMEOUT_MS });
    return status === 0 ? "" : `Failed with ${status}:\n${stdout}${stderr}`;
  };
  const mistyped = faultOf(join(ROOT, "node_modules", ".bin", "tsc"));
  if (mistyped) return mistyped;
  // A module is run as the page shows it, and not as the compiler writes it.
  cpSync(join(cwd, "built"), cwd, { recursive: true, force: false });
  return faultOf(process.execPath, "main.js");
}
