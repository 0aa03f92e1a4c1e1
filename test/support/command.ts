import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

const executable = fileURLToPath(new URL("../../dist/bin/mosart.js", import.meta.url));
const mishaps = new URL("./mishap.js", import.meta.url).href;

/** Starts the `mosart` command. `mishap` is as in mishap.js. */
export function startMosart(words, { mishap, cwd } = {}) {
  const child = spawn(process.execPath, [...(mishap ? ["--import", mishaps] : []), executable, ...words], {
    cwd,
    env: { ...process.env, MISHAP: mishap },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  for (const name of Object.keys(output)) child[name].on("data", (text) => (output[name] += text));
  const ended = new Promise((resolve) => child.on("close", (status, signal) => resolve({ ...output, status, signal })));
  return { child, output, ended };
}

export const runMosart = (words, options) => startMosart(words, options).ended;

export const setting = (changes) => Object.entries(changes).flatMap(([name, value]) => ["--set", `${name}=${value}`]);

export const recordOf = (folder) => JSON.parse(readFileSync(join(folder, "run.json"), "utf8"));
