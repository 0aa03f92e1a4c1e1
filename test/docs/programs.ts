/** What the words of a shown command mean to the real programs. */

import { readFileSync } from "node:fs";
import { harnessProgram } from "../../dist/harness/program.js";
import { mosartProgram } from "../../dist/src/cli/program.js";

const { scripts } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));

export const PROGRAMS = { mosart: mosartProgram, harness: harnessProgram };

/** The shell never runs these as they stand. The last three would work on a checkout, which a page is not given. */
export const INTERCEPTED = [...Object.keys(PROGRAMS), "npx", "npm", "git"];

export const hasScript = (name) => Object.hasOwn(scripts, name);

export const isOurs = ([program]) => Object.hasOwn(PROGRAMS, program);

/** The same command without `npx` or the npm script that stands for it. */
export function unwrapped(words) {
  if (words[0] === "npx") return words.slice(1);
  if (words.join(" ") === "npm start") return unwrapped(scripts.start.split(" "));
  const [npm, run, ...rest] = words.filter((word) => word !== "--silent" && word !== "--");
  return npm === "npm" && run === "run" && isOurs(rest) ? rest : words;
}

const withDescendants = (command) => [command, ...command.commands.flatMap(withDescendants)];

/** Parses a command as its program does, and does none of its work. Throws what the program would complain of. */
export async function parsed([name, ...words]) {
  const program = PROGRAMS[name]();
  let found = { path: name, args: [], options: {} };
  for (const command of withDescendants(program)) {
    command.exitOverride().configureOutput({ writeOut() {}, writeErr() {} });
    if (command.commands.length > 0) continue;
    const path = `${command.parent === program ? name : `${name} ${command.parent.name()}`} ${command.name()}`;
    command.action(() => {
      found = { path, args: command.args, options: command.opts() };
    });
  }
  try {
    await program.parseAsync(words, { from: "user" });
  } catch (error) {
    // --help and --version end in this way.
    if (error.exitCode !== 0) throw error;
  }
  return found;
}
