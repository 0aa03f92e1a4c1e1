import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseHTML } from "linkedom";
import { describe, expect, it } from "vitest";
import { PACKAGE_FOLDER, projectJob, readTable, runJob } from "../../../dist/src/index.js";
import { runDemography } from "../../support/run.js";
import { scratch } from "../../support/scratch.js";

const SHORT = { base_year: 2020, sim_end: 2026, sample_size: 0.001 };
const example = (name) => join(PACKAGE_FOLDER, "fixtures", "examples", name);

function reportIn({ folder }) {
  const source = readFileSync(join(folder, "report.html"), "utf8");
  const { document } = parseHTML(source);
  const texts = (selector) => [...document.querySelectorAll(selector)].map(({ textContent }) => textContent);
  const sections = [...document.querySelectorAll("section")].map(({ id }) => id);
  return { source, texts, sections, data: JSON.parse(texts("#report-data")[0]) };
}

describe("report.html", () => {
  it("has the same bytes on any threads and in any folder, and names no folder", async () => {
    const [one, other] = [
      await runDemography({ ...SHORT, no_of_threads: 0 }),
      await runDemography({ ...SHORT, no_of_threads: 2 }),
    ];
    const report = reportIn(one);
    expect(report.source === reportIn(other).source).toBe(true);
    const shown = report.texts("header, main, footer").join();
    for (const text of [one.folder, PACKAGE_FOLDER]) expect(shown).not.toContain(text);
  });

  it("is written by a projection too, and kept with the results that a later run replaces", async () => {
    const first = await runDemography(SHORT, { command: projectJob });
    const { source, sections, texts } = reportIn(first);
    expect(sections).toEqual(["population", "events", "checks", "inputs", "tables"]);
    expect(texts("dd")).toEqual(["Aggregate projection", "2020-2026", "MMMM"]);
    await projectJob({ job: "demography", set: { ...SHORT, sim_end: 2021 }, out: first.folder });
    const [backup] = readdirSync(join(first.folder, "backup"));
    expect(reportIn({ folder: join(first.folder, "backup", backup) }).source === source).toBe(true);
  });

  it("says that a run was stopped, and after a resume is that of an unbroken run", async () => {
    const set = { ...SHORT, no_of_threads: 0 };
    const stopped = await runDemography({ ...set, last_history_year: 2021 }, { stopAfter: 2022 });
    expect(reportIn(stopped).texts(".notice p")[1]).toBe("The run was stopped after 2022, and has not reached 2026.");
    const resumed = await runDemography(set, { out: stopped.folder, resume: true });
    expect(reportIn(resumed).source === reportIn(await runDemography(set)).source).toBe(true);
  });

  it("says that default results are illustrative, and lists each assumed input", async () => {
    const { texts } = reportIn(await runDemography(SHORT, { command: projectJob }));
    expect(texts(".notice strong")).toEqual(["These results are illustrative, not official."]);
    const { rows } = readTable(join(PACKAGE_FOLDER, "fixtures", "norway", "provenance.csv"));
    const assumed = rows.filter(({ cells }) => cells[1] === "assumed").map(({ cells }) => cells[0]);
    expect(assumed).toContain("Emigration from 2024");
    expect(texts('[aria-label="Assumed inputs"] tbody th')).toEqual(assumed);
  });

  it("lists an assumed parameter only while it stands at its default", async () => {
    const listed = async (set) =>
      reportIn(await runDemography({ ...SHORT, ...set }, { command: projectJob })).texts(
        '[aria-label="Assumed parameters"] tbody th',
      );
    expect(await listed({})).toContain("emigrant_mortality_ratio");
    expect(await listed({ emigrant_mortality_ratio: 1.37 })).not.toContain("emigrant_mortality_ratio");
  });

  it("carries the licences of the libraries in its script", async () => {
    const { source } = reportIn(await runDemography(SHORT, { command: projectJob }));
    for (const name of ["@observablehq/plot", "d3-scale", "d3-geo", "internmap", "isoformat", "binary-search-bounds"]) {
      const licence = readFileSync(join(PACKAGE_FOLDER, "node_modules", name, "LICENSE"), "utf8").trim();
      expect(source.includes(licence), name).toBe(true);
    }
  });

  it("names each pension system for its changes, and warns where only some cohorts are simulated", async () => {
    const job = scratch({
      "parameters.con": "no_of_pension_systems 3\nselect_cohorts 1\nselected_cohorts 1950-1952\n",
      "change_parameters.con":
        "2 include before_2011\n2 accrual.ceiling 9\n3 accrual.rate 0.2 from 2030\n3 care.base 0\n",
    });
    const { texts } = reportIn(await runJob({ job, set: { ...SHORT, sim_end: 2021, no_of_threads: 0 } }));
    expect(texts("#systems tbody th")).toEqual([
      "System 1: current law",
      "System 2: before_2011 + 1 changeaccrual.ceiling 9",
      "System 3: 2 changesaccrual.rate 0.2 from 2030-01; care.base 0",
    ]);
    expect(texts(".notice p")[1]).toContain("Only those born in 1950-1952");
    expect(texts(".warnings li")).toEqual([expect.stringContaining("pensions are too low")]);
  });
});

describe("the end of history", () => {
  it("is the last year of the bundled rates' history, unless the job says otherwise", async () => {
    const { rows } = readTable(join(PACKAGE_FOLDER, "fixtures", "norway", "mortality.csv"));
    const observed = Math.max(
      ...rows.filter(({ cells }) => cells[0] === "history").map(({ cells }) => Number(cells[1])),
    );
    const lastOf = async (set) => reportIn(await runDemography(set, { command: projectJob })).data.lastHistoryYear;
    expect(await lastOf(SHORT)).toBe(observed);
    expect(await lastOf({ ...SHORT, last_history_year: 2021 })).toBe(2021);
    expect(await lastOf({ base_year: 2030, sim_end: 2031 })).toBe(2030);
  });

  it("is the base year of a job with rates of its own, whose files are listed", async () => {
    const result = await projectJob({ job: example("own-tables"), out: scratch() });
    const { data, texts } = reportIn(result);
    expect(data.lastHistoryYear).toBe(result.job.parameters.base_year);
    expect(texts(`[aria-label="The job's own files"] tbody th`).sort()).toEqual([
      "fertility.csv",
      "migration.csv",
      "mortality.csv",
      "population.csv",
    ]);
  });
});
