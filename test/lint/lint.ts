import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { scratch } from "../support/scratch.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const biome = createRequire(import.meta.url).resolve("@biomejs/biome/bin/biome");

/** Lints `files` (contents by path) under a copy of the project's configuration, and returns the errors by path. */
export function lint(files) {
  const plugins = readdirSync(join(root, "ci")).filter((name) => name.endsWith(".grit"));
  const configuration = ["biome.json", ...plugins.map((name) => `ci/${name}`)];
  const folder = scratch({
    ...Object.fromEntries(configuration.map((path) => [path, readFileSync(join(root, path), "utf8")])),
    ...files,
  });
  const options = ["--vcs-enabled=false", "--reporter=json", "--max-diagnostics=none"];
  const { stdout, stderr } = spawnSync(process.execPath, [biome, "lint", ...options, ...Object.keys(files)], {
    cwd: folder,
    encoding: "utf8",
  });
  const report = stdout.startsWith("{") ? JSON.parse(stdout) : undefined;
  if (report?.summary.unchanged !== Object.keys(files).length) throw new Error(`Biome failed:\n${stdout}${stderr}`);
  const errors = {};
  for (const { location, message, severity } of report.diagnostics) {
    const path = location.path.replaceAll("\\", "/");
    if (severity === "error") errors[path] = [...(errors[path] ?? []), message];
  }
  return errors;
}
