// Makes the script and the style sheet that every report.html embeds. The script holds the parts of Plot and D3 that
// it uses, under their licences, so that a run loads neither.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "rolldown";

const SOURCE = "src/output/report/browser";
const STYLES = ["page.css", "figures.css", "tables.css", "print.css"];

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** A package may have its dependencies inlined, where the bundler cannot see them. d3 itself only gathers packages. */
function dependenciesOf(folder) {
  const { resolve } = createRequire(join(folder, "package.json"));
  return Object.keys(manifestOf(folder).dependencies ?? {})
    .filter((name) => name !== "d3")
    .map((name) =>
      resolve
        .paths(name)
        .map((shelf) => join(shelf, name))
        .find((path) => existsSync(path)),
    );
}

function noticeOf(folder) {
  const { name, version } = manifestOf(folder);
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} would be bundled into the report, but has no licence file.`);
  return { name: `${name} ${version}`, text: readFileSync(join(folder, file), "utf8").replaceAll("\r", "").trim() };
}

/** Packages with the same licence text share it. */
function noticesOf(modules) {
  const folders = new Set(modules.flatMap((id) => id.match(/^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/)?.[0] ?? []));
  for (const folder of folders) for (const dependency of dependenciesOf(folder)) folders.add(dependency);
  const names = new Map();
  for (const { name, text } of [...folders].sort().map(noticeOf)) names.set(text, [...(names.get(text) ?? []), name]);
  return [...names].map(([text, list]) => `${list.join(", ")}\n\n${text}`).join("\n\n---\n\n");
}

const { output } = await build({
  input: `${SOURCE}/main.ts`,
  platform: "browser",
  write: false,
  output: { format: "iife", minify: true },
});
const [{ code, moduleIds }] = output;
const script = `/*!\n${noticesOf(moduleIds).replaceAll("*/", "* /")}\n*/\n${code}`;
if (/<\/script|<!--/i.test(script)) throw new Error("The report's script holds text that would end its element.");

writeFileSync("dist/bin/report-script.js", script);
writeFileSync("dist/bin/report.css", STYLES.map((name) => readFileSync(join(SOURCE, name), "utf8")).join(""));
