/** What is run in place of a command that a page shows: the same, with a small sample and few years. */

import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { loadJob } from "../../dist/src/index.js";
import { ROOT } from "./pages.js";
import { isOurs, parsed, unwrapped } from "./programs.js";

const EXECUTABLES = { mosart: "dist/bin/mosart.js", harness: "dist/harness/cli.js" };
/** These cannot be made short. CI runs the first two itself, and the others are measurements. */
const TOO_LONG = ["harness check", "harness faults", "harness bench", "harness variance"];
/** Their exit code 1 is an answer: a difference, or a figure that is missed. */
const MAY_FIND = ["mosart diff", "harness compare", "harness validate"];
const TAKE_A_JOB = ["mosart run", "mosart repeat", "mosart project", "mosart person", "harness reestimate"];

/** The pages stop and branch in 2023, the last year of history. */
const [BASE_YEAR, LAST_YEAR] = [2022, 2024];
const LARGEST_SAMPLE = 0.0003;
const SMALL_OPTIONS = {
  "mosart repeat": { "-n": "2", "--replicates": "2" },
  "mosart estimate mortality": { "--path": "1-2" },
  "mosart cost": { "--years": String(LAST_YEAR) },
  "harness compare": { "--seeds": "3" },
};

function smallSettings(job, set = [], cwd) {
  if (job && existsSync(resolve(cwd, job, "run.json"))) return {};
  const given = Object.fromEntries(set.map((pair) => pair.split("=")));
  const folder = job && existsSync(resolve(cwd, job)) ? resolve(cwd, job) : job;
  const parameters = { ...loadJob(folder).parameters, ...given };
  const [baseYear, lastYear] = [Number(parameters.base_year), Number(parameters.sim_end)];
  const years = LAST_YEAR - BASE_YEAR;
  // A register sets its own start and sample. A table of counts may have one year only, and few persons.
  if (parameters.population) return { sim_end: Math.min(lastYear, LAST_YEAR) };
  if (parameters.population_counts || parameters.municipal_counts) return { sim_end: Math.min(lastYear, baseYear + 1) };
  const start = Math.max(baseYear, Math.min(BASE_YEAR, lastYear - years));
  const sample = Math.min(parameters.sample_size, LARGEST_SAMPLE);
  return { base_year: start, sim_end: Math.min(lastYear, start + years), sample_size: sample };
}

function withSettings(words, settings) {
  const isReplaced = (index) => words[index] === "--set" && words[index + 1].split("=")[0] in settings;
  const kept = words.filter((_, index) => !isReplaced(index) && !isReplaced(index - 1));
  return [...kept, ...Object.entries(settings).flatMap(([name, value]) => ["--set", `${name}=${value}`])];
}

function madeSmall(shown, { path, args, options }, cwd) {
  const words = shown.map((word, index) => SMALL_OPTIONS[path]?.[shown[index - 1]] ?? word);
  if (TAKE_A_JOB.includes(path)) return withSettings(words, smallSettings(args[0], options.set, cwd));
  if (path === "mosart estimate mortality" && !options.path) return [...words, "--paths", "20"];
  if (path !== "harness validate" || options.only || options.results) return words;
  // The studies follow whole lives, and have no short form.
  return [...withSettings(words, smallSettings(undefined, options.set, cwd)), "--without-studies"];
}

/** The words to run and the exit codes that pass, or nothing for a command that is only checked. */
export async function smallForm(shown, cwd) {
  const words = unwrapped(shown);
  if (!isOurs(words)) return undefined;
  const command = await parsed(words);
  if (TOO_LONG.includes(command.path) || command.options.slurm) return undefined;
  const [program, ...rest] = madeSmall(words, command, cwd);
  const passing = MAY_FIND.includes(command.path) ? [0, 1] : [0];
  return { words: [process.execPath, join(ROOT, EXECUTABLES[program]), ...rest], passing };
}
