import { describe, expect, it } from "vitest";
import { SETTINGS } from "./example-settings.js";
import { PAGES, parsePage } from "./pages.js";
import { examplesIn, runExamples } from "./run-examples.js";

describe("the JavaScript and TypeScript that the docs show", () => {
  const pages = PAGES.filter((page) => examplesIn(page).length > 0 || page.name in SETTINGS);

  it.for(pages.map((page) => [page.name, page]))("has the right types and runs in %s", ([name, page]) => {
    expect(runExamples(page, SETTINGS[name])).toBe("");
  });
});

describe("running examples", () => {
  const pageOf = (...examples) => parsePage("page.md", examples.map((text) => `\`\`\`ts\n${text}\n\`\`\``).join("\n"));

  it.each([
    ['import { runJobs } from "mosart-ts";', "no exported member named 'runJobs'"],
    ['import { runJob } from "mosart-ts";\nawait runJob({ sets: {} });', "'sets' does not exist"],
    ['import { runJob } from "mosart-ts";\nawait runJob({ set: { sim_ends: 2000 } });', 'unknown parameter "sim_ends"'],
  ])("fails on %j", (text, sign) => {
    expect(runExamples(pageOf(text))).toContain(sign);
  });

  it("fails on an example that its page's setting leaves out, and on an edit that no longer applies", () => {
    const page = pageOf("const one = 1;", "const two = 2;");
    expect(() => runExamples(page, (block) => ({ "main.ts": block("one") }))).toThrow("page.md:4 is not run");
    expect(() => runExamples(page, (block) => ({ "main.ts": block("one", { 100: "2" }) }))).toThrow("no longer has");
  });
});
