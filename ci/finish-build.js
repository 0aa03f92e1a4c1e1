// What tsc leaves undone: it keeps the output of sources that are gone, and marks no file as executable.
// Emptying dist/ first would also do, but would pull the files from under a run that is using them.
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join, sep } from "node:path";

const executables = Object.values(JSON.parse(readFileSync("package.json", "utf8")).bin);

for (const name of readdirSync("dist", { recursive: true })) {
  const source = name.replace(/\.(js|d\.ts)$/, ".ts");
  const isBundled = name.split(sep)[0] === "bin";
  if (!isBundled && !existsSync(source)) rmSync(join("dist", name), { recursive: true, force: true });
}
for (const executable of executables) chmodSync(executable, 0o755);
