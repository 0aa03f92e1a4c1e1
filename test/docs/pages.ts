import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

const FENCE = /^( *)(`{3,}|~{3,})(.*)$/;

/** A page's fenced blocks, and its other lines with the blocks blanked out. Lines count from 1. */
export function parsePage(name, text) {
  const blocks = [];
  let open: RegExpExecArray | null = null;
  const prose = text.split("\n").map((line, index) => {
    const fence = FENCE.exec(line);
    if (!open) {
      if (!fence) return line;
      open = fence;
      const info = fence[3].trim().split(/\s+/);
      const marks = Object.fromEntries(info.filter((word) => word.includes("=")).map((word) => word.split("=")));
      blocks.push({ language: info[0].includes("=") ? "" : info[0], marks, line: index + 1, lines: [] });
    } else if (fence?.[2].startsWith(open[2]) && fence[3].trim() === "") open = null;
    else blocks.at(-1).lines.push(line.startsWith(open[1]) ? line.slice(open[1].length) : line);
    return "";
  });
  if (open) throw new Error(`${name}:${blocks.at(-1).line}: this block is never closed.`);
  return { name, blocks, prose: prose.join("\n") };
}

const inDocs = readdirSync(join(ROOT, "docs"), { recursive: true }).filter((name) => name.endsWith(".md"));

export const PAGES = ["README.md", ...inDocs.sort().map((name) => `docs/${name}`)].map((name) =>
  parsePage(name, readFileSync(join(ROOT, name), "utf8")),
);
