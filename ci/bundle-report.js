// Makes the script and the style sheet that every report.html embeds. The script holds the parts of Plot and D3 that
// it uses, under their licences, so that a run loads neither.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "rolldown";

const SOURCE = "src/output/report/browser";
const STYLES = ["page.css", "figures.css", "tables.css", "print.css"];

function noticeOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} would be bundled into the report, but has no licence file.`);
  return { name: `${name} ${version}`, text: readFileSync(join(folder, file), "utf8").replaceAll("\r", "").trim() };
}

/** Packages with the same licence text share it. */
function noticesOf(modules) {
  const folders = new Set(modules.flatMap((id) => id.match(/^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/)?.[0] ?? []));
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
