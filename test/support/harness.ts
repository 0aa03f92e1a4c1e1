import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const executable = fileURLToPath(new URL("../../dist/harness/cli.js", import.meta.url));

/** Runs the built `harness` command. */
export function harness(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [executable, ...args], { encoding: "utf8" });
  return { status, stdout, stderr };
}
