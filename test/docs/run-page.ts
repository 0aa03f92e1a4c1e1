import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";
import { scratch } from "../support/scratch.js";
import { sharedFile } from "../support/shared.js";
import { ROOT } from "./pages.js";
import { INTERCEPTED } from "./programs.js";
import { commandsIn, linesOf } from "./shown.js";
import { smallForm } from "./small.js";

/**
 * Each intercepted program is a function that asks the test, on descriptor 3, what to run in its place. It then reports
 * the exit code, so that no `&&` or pipe in the page can hide a failure.
 */
const PREAMBLE = [
  "set -e",
  `trap 'echo "Failed: $BASH_COMMAND" >&2' ERR`,
  `ask() { { printf '%s\\0' "$@"; echo; } >&3; read -r answer <&3; }`,
  `small() { ask start "$PWD" "$@"; code=0; eval "$answer" 3>&- || code=$?; ask end $code; eval "$answer"; }`,
  ...INTERCEPTED.map((name) => `${name}() { small ${name} "$@"; }`),
];

const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

const runLinesOf = (block) => linesOf(block).flatMap(({ text, isRun }) => (isRun ? text : []));

export const linesToRun = ({ blocks }) => blocks.flatMap(runLinesOf);

function scriptOf(block) {
  if (!block.marks.file) return runLinesOf(block);
  const path = quoted(block.marks.file);
  return [`mkdir -p "$(dirname ${path})"`, `printf '%s\\n' ${quoted(block.lines.join("\n"))} > ${path}`];
}

/** A folder that looks like a checkout to a page. The fixtures are copies, since a page may write among them. */
function sandbox(files) {
  const folder = scratch();
  const cwd = join(folder, "checkout");
  mkdirSync(cwd);
  cpSync(join(ROOT, "fixtures"), join(cwd, "fixtures"), { recursive: true });
  if (existsSync(sharedFile())) symlinkSync(sharedFile(), join(folder, "shared"));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  return cwd;
}

function outcomeOf(form, code) {
  if (form instanceof Error) return `failed: ${form.message}`;
  if (!form) return "checked";
  return form.passing.includes(code) ? "ran" : `failed with ${code}`;
}

/** Answers the shell until it ends, and gives the outcome of each command that it asked about. */
async function serve(channel) {
  const outcomes = [];
  let started = {};
  for await (const line of createInterface({ input: channel })) {
    const [event, value, ...words] = line.split("\0").slice(0, -1);
    if (event === "start") {
      started = { command: words.join(" "), form: await smallForm(words, value).catch((error) => error) };
      channel.write(`${started.form?.words?.map(quoted).join(" ") ?? "true"}\n`);
    } else {
      const outcome = outcomeOf(started.form, Number(value));
      outcomes.push({ command: started.command, outcome });
      channel.write(outcome.startsWith("failed") ? "false\n" : "true\n");
    }
  }
  return outcomes;
}

/** Runs a page's blocks in order, in one shell, and gives what went wrong. `files` stand in for the reader's own. */
export async function runPage(page, files = {}) {
  const script = [...PREAMBLE, ...page.blocks.flatMap(scriptOf)].join("\n");
  const stdio = ["ignore", "ignore", "pipe", "pipe"];
  const shell = spawn("bash", ["-c", script], { cwd: sandbox(files), stdio, detached: true });
  onTestFinished(() => void (shell.exitCode === null && process.kill(-shell.pid, "SIGKILL")));
  let errors = "";
  shell.stderr.on("data", (text) => (errors += text));
  const [outcomes, [status]] = await Promise.all([serve(shell.stdio[3]), once(shell, "close")]);

  const faults = outcomes.flatMap(({ command, outcome }) =>
    outcome.startsWith("failed") ? `${command}: ${outcome}` : [],
  );
  const shown = linesToRun(page)
    .flatMap(commandsIn)
    .filter(([program]) => INTERCEPTED.includes(program));
  if (status !== 0 || faults.length > 0) faults.push(errors.slice(-2000));
  else if (outcomes.length < shown.length)
    faults.push(`Only ${outcomes.length} of ${shown.length} commands were reached.`);
  return { faults, outcomes };
}
