// What tsc leaves undone: it keeps the output of sources that are gone, and marks no file as executable.
// Emptying dist/ first would also do, but would pull the files from under a run that is using them.
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join, normalize } from "node:path";

const executables = Object.values(JSON.parse(readFileSync("package.json", "utf8")).bin).map(normalize);

for (const name of readdirSync("dist", { recursive: true })) {
  const output = join("dist", name);
  const source = name.replace(/\.(js|d\.ts)$/, ".ts");
  if (!existsSync(source)) rmSync(output, { recursive: true, force: true });
  else if (executables.includes(output)) chmodSync(output, 0o755);
}
