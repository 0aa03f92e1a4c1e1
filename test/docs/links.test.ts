import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { describe, expect, it } from "vitest";
import { PAGES, parsePage, ROOT } from "./pages.js";

/** The anchors that GitHub gives a page's headings. A repeated one is numbered. */
function anchorsOf({ prose }) {
  const slugs = [...prose.matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .replace(/\]\(.*?\)/g, "")
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((each) => each === slug).length;
    return earlier > 0 ? `${slug}-${earlier}` : slug;
  });
}

function linksOf({ name, prose }) {
  const targets = [...prose.replace(/`[^`]*`/g, "").matchAll(/\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]: (\S+)/gm)];
  return targets
    .map(([, inline, defined]) => inline ?? defined)
    .filter((target) => !/^[a-z]+:/.test(target))
    .map((target) => {
      const [path, anchor] = target.split("#");
      return { target, anchor, file: path ? posix.join(posix.dirname(name), decodeURI(path)) : name };
    });
}

function brokenIn(page, pages) {
  const leadsSomewhere = ({ file, anchor }) => {
    const other = pages.find(({ name }) => name === file);
    return other ? !anchor || anchorsOf(other).includes(anchor) : !anchor && existsSync(join(ROOT, file));
  };
  return linksOf(page).flatMap((link) => (leadsSomewhere(link) ? [] : link.target));
}

describe("the links of the docs", () => {
  it.for(PAGES.map((page) => [page.name, page]))("lead to a file and a heading in %s", ([, page]) => {
    expect(brokenIn(page, PAGES)).toEqual([]);
  });

  it("lead from the README to every page", () => {
    const [readme, ...others] = PAGES;
    const linked = linksOf(readme).map(({ file }) => file);
    expect(others.map(({ name }) => name).filter((name) => !linked.includes(name))).toEqual([]);
  });

  it("are found broken where the file or the heading is not there", () => {
    const text = "# A `run.json`\n## Twice\n## Twice\n```\n# Code\n```\n";
    const links = ["#a-runjson", "a.md#twice-1", "../LICENSE", "#twice-2", "#code", "b.md"];
    const page = parsePage("docs/a.md", text + links.map((link) => `[here](${link})`).join(" "));
    expect(brokenIn(page, [page])).toEqual(["#twice-2", "#code", "b.md"]);
  });
});
