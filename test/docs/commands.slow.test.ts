import { describe, expect, it } from "vitest";
import { describeWithShared } from "../support/shared.js";
import { MADE_UP, WITH_PUBLISHED } from "./own-files.js";
import { PAGES, parsePage } from "./pages.js";
import { linesToRun, runPage } from "./run-page.js";

const TIMEOUT_MS = 600_000;

const needsShared = (page) =>
  page.name in WITH_PUBLISHED || linesToRun(page).some((line) => /\.\.\/shared|harness validate/.test(line));

function runEach(pages) {
  it.for(pages.map((page) => [page.name, page]))("work in %s", { timeout: TIMEOUT_MS }, async ([name, page]) => {
    const { faults } = await runPage(page, (MADE_UP[name] ?? WITH_PUBLISHED[name])?.());
    expect(faults).toEqual([]);
  });
}

const withCommands = PAGES.filter((page) => linesToRun(page).length > 0);

describe("the commands that the docs show", () => runEach(withCommands.filter((page) => !needsShared(page))));

describeWithShared("the commands that the docs show on published data", () =>
  runEach(withCommands.filter(needsShared)),
);

describe("running a page", () => {
  const run = (...lines) => runPage(parsePage("page.md", lines.join("\n")));

  it("writes the files that it shows, for the commands after them", async () => {
    const { faults, outcomes } = await run(
      ...["```json file=lives/it's.json", '{ "person": { "born": "1964" } }', "```"],
      ...["```sh", "cd lives", "```", "```sh", `npm ci && npx mosart calc "it's.json"`, "```"],
    );
    expect(faults).toEqual([]);
    expect(outcomes.map(({ outcome }) => outcome)).toEqual(["checked", "ran"]);
  });

  it.each([
    ["mosart calc absent.json", "failed with 2"],
    ["mosart calc absent.json | cat", "failed with 2"],
    ["mosart calc absent.json && echo done\necho after", "failed with 2"],
    ["mosart run absent | cat", "neither a job folder nor"],
    ["false && mosart --version\necho after", "Only 0 of 1"],
    ["cat results/absent.csv", "Failed: cat results/absent.csv"],
  ])("fails on %j", async (script, sign) => {
    const { faults } = await run("```sh", script, "```");
    expect(faults.join("\n")).toContain(sign);
  });
});
