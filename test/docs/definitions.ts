/** Holds a shown command to the definitions of the commands and parameters, without running it. */

import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { variantNamed } from "../../dist/harness/check/variants.js";
import { scenarioNamed } from "../../dist/harness/scenarios.js";
import { OVERRIDE_PREFIX, overrideMethod } from "../../dist/src/job/parameters/draws.js";
import { DEFINITIONS } from "../../dist/src/job/parameters.js";
import { ROOT } from "./pages.js";
import { hasScript, INTERCEPTED, isOurs, PROGRAMS, parsed, unwrapped } from "./programs.js";

const SETTERS = ["--set", "--set-studies", "--vary"];

function checkParameters(words) {
  for (const [index, word] of words.entries()) {
    // In NAME=VALUE nothing is named, and a shell variable has its value only when it is run.
    if (!SETTERS.includes(words[index - 1]) || /^name=|\$/i.test(word)) continue;
    const [name, value = ""] = word.replace(/\{replicate.*?\}/g, "1").split(/=(.*)/);
    const kind = name.startsWith(OVERRIDE_PREFIX) ? overrideMethod : DEFINITIONS.get(name)?.kind;
    if (!kind) throw new Error(`unknown parameter "${name}"`);
    if (!kind.schema.safeParse(value).success) throw new Error(`${name} must be ${kind.expected}`);
  }
}

/** The harness looks these names up only when it runs, and the commands that take them are too long to be run. */
function checkNames({ path, args, options }) {
  for (const name of path === "harness check" ? args : [options.scenario ?? []].flat()) scenarioNamed(name);
  for (const name of options.variant ?? []) variantNamed(name);
}

function checkFile(path) {
  if (!existsSync(join(ROOT, path))) throw new Error(`there is no ${path}`);
}

function checkScript([first, ...rest]) {
  const script = first === "run" ? rest.find((word) => !word.startsWith("-")) : first;
  if (!["ci", "install"].includes(first) && !hasScript(script)) throw new Error(`there is no script "${script}"`);
}

function checkGit([command]) {
  const known = execFileSync("git", ["--list-cmds=main"], { encoding: "utf8" }).split("\n");
  if (!known.includes(command)) throw new Error(`git has no command "${command}"`);
}

const OTHER_PROGRAMS = {
  git: checkGit,
  npm: checkScript,
  vitest: (words) => words.filter((word) => word.startsWith("test/")).forEach(checkFile),
  bash: ([script]) => checkFile(script),
  node: ([script]) => checkFile(script),
};

function checkOther([program, ...words]) {
  if (program.includes("/")) checkFile(program);
  else if (Object.hasOwn(OTHER_PROGRAMS, program)) OTHER_PROGRAMS[program](words);
  else throw new Error(`"${program}" is neither run nor known, so nothing would check it`);
}

/** A command as it would be typed. One of another program needs no check if the shell is to run it. */
export async function checkWhole(shown, { isRun }) {
  const words = unwrapped(shown);
  if (isOurs(words)) {
    checkNames(await parsed(words));
    checkParameters(words);
  } else if (!isRun || INTERCEPTED.includes(shown[0])) checkOther(words);
}

/** A synopsis, or a mention that may leave out arguments: what it does name must exist. */
export async function checkPart(shown) {
  const words = unwrapped(shown.map((word) => word.replace(/[[\]]|\.\.\./g, "")).filter(Boolean));
  if (!isOurs(words)) return checkOther(words);
  let command = PROGRAMS[words[0]]();
  for (const word of words.slice(1)) {
    if (command.commands.length === 0 || word.startsWith("-")) break;
    const inner = command.commands.find((each) => each.name() === word);
    if (!inner) throw new Error(`unknown command '${word}'`);
    command = inner;
  }
  const known = ["--help", ...command.options.flatMap(({ long, short }) => [long, short])];
  const unknown = words.find((word) => /^--?[a-z]/.test(word) && !known.includes(word.split("=")[0]));
  if (unknown) throw new Error(`unknown option '${unknown}'`);
  checkParameters(words);
}
