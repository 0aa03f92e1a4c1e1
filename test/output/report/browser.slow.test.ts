import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { chromiumPath, launchChromium } from "../../../ci/chromium.js";
import { PACKAGE_FOLDER, projectJob } from "../../../dist/src/index.js";
import { formatReport } from "../../../src/output/report/report.js";
import { readCsv, sumOf } from "../../support/run.js";
import { scratch } from "../../support/scratch.js";
import { inputWith, MARKUP, table } from "./support.js";

const BUILT = join(PACKAGE_FOLDER, "dist", "bin");

if (!chromiumPath) {
  if (process.env.CI) throw new Error("The report's tests need chromium on PATH, which must be present in CI.");
  console.warn("Skipped the report's tests in a browser: there is no chromium on PATH.");
}

describe.skipIf(!chromiumPath)("the report in Chromium", () => {
  let browser: Browser;
  let reference: string;

  beforeAll(async () => {
    reference = mkdtempSync(join(tmpdir(), "mosart-test-"));
    // The first cohorts' lives are complete in 2050.
    const set = ["sample_size=0.0003", "sim_end=2052", "no_of_threads=0"].flatMap((pair) => ["--set", pair]);
    execFileSync(process.execPath, [join(BUILT, "mosart.js"), "run", ...set, "--out", reference]);
    browser = await launchChromium();
  });

  afterAll(async () => {
    await browser?.close();
    rmSync(reference, { recursive: true, force: true });
  });

  /** Opens a folder's report. `mishaps` gathers all that the console says, every error, and every other request. */
  async function open(folder, width = 1200) {
    const page = await browser.newPage({ viewport: { width, height: 900 } });
    onTestFinished(() => page.close());
    const address = pathToFileURL(join(folder, "report.html")).href;
    const mishaps = [];
    page.on("console", (message) => mishaps.push(`console: ${message.text()}`));
    page.on("pageerror", (error) => mishaps.push(`error: ${error.message}`));
    page.on("request", (request) => request.url() === address || mishaps.push(`request: ${request.url()}`));
    await page.goto(address);
    return { page, mishaps };
  }

  function openInput(changes) {
    const asset = (name) => readFileSync(join(BUILT, name), "utf8");
    const assets = { script: asset("report-script.js"), style: asset("report.css") };
    return open(scratch({ "report.html": formatReport(inputWith(changes), assets) }));
  }

  const tableOf = (name) => readCsv(reference, "tables", `${name}.csv`);
  const each = (page, selector, read) => page.locator(selector).evaluateAll(read);

  it("follows the slider with the table's population, with no console error and no request", async () => {
    const { page, mishaps } = await open(reference);
    const slider = page.getByRole("slider", { name: "Year" });
    const population = tableOf("population");
    const expectYear = async (year, period) => {
      const rows = population.filter((row) => row.year === year);
      const residents = Math.round(sumOf(rows, "persons")).toLocaleString("en");
      expect(await page.textContent("#pyramid .readout")).toBe(`${year} (${period}): ${residents} residents`);
      const [men, women] = await each(page, '#pyramid [aria-label="rect"]', (sides) =>
        sides.map((side) => [...side.children].map((bar) => bar.width.baseVal.value)),
      );
      const pixelsAPerson = [...men, ...women].reduce((sum, width) => sum + width) / sumOf(rows, "persons");
      for (const { sex, age, persons } of rows)
        expect((sex === "male" ? men : women)[age] ?? 0).toBeCloseTo(persons * pixelsAPerson, 2);
    };
    await expectYear(2023, "history");
    await slider.press("ArrowRight");
    await expectYear(2024, "projection");
    await slider.press("End");
    await expectYear(2052, "projection");
    await slider.click({ position: { x: 1, y: 16 } });
    await expectYear(1960, "history");
    expect(mishaps).toEqual([]);
  });

  it("draws every section's charts, each with a unit, a description and a link to a table that exists", async () => {
    const { page } = await open(reference);
    const figures = await each(page, "figure", (all) =>
      all.map((figure) => ({
        id: figure.id,
        section: figure.closest("section").id,
        labels: [...figure.querySelectorAll('[aria-label$="axis label"]')].map((label) => label.textContent).join(),
        marks: figure.querySelectorAll('[aria-label="line"] path, [aria-label="bar"] rect').length,
        description: figure.querySelector("svg[role=img]").getAttribute("aria-label"),
        link: figure.querySelector(".foot a").getAttribute("href"),
      })),
    );
    const drawn = ["population", "events", "education", "labour", "pensions", "rates", "systems"];
    expect([...new Set(figures.map(({ section }) => section))]).toEqual(drawn);
    expect(figures.map(({ id }) => id)).toEqual(expect.arrayContaining(["winners", "lifetime-winners"]));
    for (const { id, labels, marks, description, link } of figures) {
      expect(labels, id).toMatch(/persons|per cent|kroner at 2024 wages|man-years/i);
      expect(marks, id).toBeGreaterThan(0);
      expect(description, id).toMatch(/\d/);
      expect(description, id).not.toMatch(/NaN|undefined/);
      expect(link, id).toMatch(/^\.\/tables\/\w+\.csv$/);
    }
    const links = await each(page, "a", (all) =>
      all.map(({ href, hash }) => ({ href, isLost: hash && !document.querySelector(hash) })),
    );
    expect(links.filter(({ href, isLost }) => isLost || !existsSync(fileURLToPath(href)))).toEqual([]);
    const { tables } = JSON.parse(readFileSync(join(reference, "run.json"), "utf8"));
    expect(await page.locator(".tables li > a").allTextContents()).toEqual(tables.map((name) => `${name}.csv`));
  });

  it("shades the years after 2023, and no others", async () => {
    const { page } = await open(reference);
    const { shade, line } = await page.locator("#residents").evaluate((figure) => {
      const edges = ({ x, width }) => [x, x + width];
      const of = (selector) => edges(figure.querySelector(selector).getBBox());
      return { shade: of(".projection rect"), line: of('[aria-label="line"] path') };
    });
    const yearAt = (pixel) => 1960 + ((pixel - line[0]) / (line[1] - line[0])) * (2052 - 1960);
    expect(shade.map(yearAt)).toEqual([expect.closeTo(2023, 1), expect.closeTo(2052, 1)]);
    expect(await page.locator('#residents [aria-label="text"] text').allTextContents()).toEqual([
      "History",
      "Projection",
    ]);
  });

  it("gives the chosen system's figures in a table, and under the pointer", async () => {
    const { page, mishaps } = await open(reference);
    const figure = page.locator("#expenditure-resident");
    await figure.getByText("Figures").click();
    for (const system of [1, 2]) {
      await figure.getByLabel("Show").selectOption({ index: system - 1 });
      const { expenditure } = tableOf("pensions").find(
        (row) => [row.year, row.pension_system, row.scheme, row.residence].join() === `2052,${system},old_age,resident`,
      );
      const billions = String(Number((expenditure / 1e9).toPrecision(4)));
      expect(await figure.locator("tbody tr:last-child td").first().textContent()).toBe(billions);
      const image = figure.getByRole("img");
      await image.hover({ position: { x: (await image.boundingBox()).width - 14, y: 150 } });
      await expect
        .poll(() => figure.locator('[aria-label="tip"]').textContent(), { timeout: 20_000 })
        .toContain(`Old age: ${billions}`);
    }
    expect(mishaps).toEqual([]);
  });

  it("fits a phone without shrinking its charts' text, also when the window narrows", async () => {
    const { page, mishaps } = await open(reference);
    await page.setViewportSize({ width: 360, height: 700 });
    const shrunk = () =>
      each(
        page,
        ".canvas > svg",
        (all) => all.filter((image) => Number(image.getAttribute("width")) > image.clientWidth).length,
      );
    await expect.poll(shrunk, { timeout: 20_000 }).toBe(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(mishaps).toEqual([]);
  });

  it("draws a run of the base year alone, and of one year more", async () => {
    for (const sim_end of [2020, 2021]) {
      const { folder } = await projectJob({ job: "demography", set: { base_year: 2020, sim_end }, out: scratch() });
      const { page, mishaps } = await open(folder);
      const dotted = sim_end === 2020 ? "#residents" : "#births-and-deaths";
      expect(await page.locator(`${dotted} circle`).count()).toBe(sim_end - 2019);
      expect(await page.locator(".projection").count()).toBe(0);
      expect(mishaps).toEqual([]);
    }
  });

  it("draws a band from a line's lower bound to its upper", async () => {
    const rows = [2000, 2001, 2002].map((year) => [year, 60, 50, 90]);
    const vital_statistics = table("year population population_lower population_upper", ...rows);
    const { page, mishaps } = await openInput({ tables: { vital_statistics } });
    const [band, line] = await each(page, '.band path, [aria-label="line"] path', (paths) =>
      paths.map((path) => ({ top: path.getBBox().y, height: path.getBBox().height })),
    );
    expect((line.top - band.top) / band.height).toBeCloseTo((90 - 60) / (90 - 50), 2);
    expect(await page.getByRole("img").getAttribute("aria-label")).toContain("60 (50 to 90) in 2002");
    expect(await page.textContent("figcaption")).toContain("A band is the table's interval");
    expect(mishaps).toEqual([]);
  });

  it("keeps a user's text as text", async () => {
    const columns = "year pension_system scheme residence recipients expenditure";
    const name = "../a #b?<c>";
    const { page, mishaps } = await openInput({
      job: MARKUP,
      warnings: [MARKUP],
      cautions: [MARKUP],
      ownFiles: [{ name: MARKUP, file: MARKUP }],
      provenance: [{ name: MARKUP, basis: "assumed", source: MARKUP }],
      systems: [1, 2].map(() => ({ name: MARKUP, changes: [MARKUP] })),
      tables: {
        [name]: { ...table("year", [2000]), title: MARKUP },
        pensions: table(columns, ...[1, 2].map((system) => [2000, system, "old_age", "resident", 1, 1])),
      },
    });
    expect(await page.title()).toBe(`${MARKUP}: mosart-ts report`);
    const whole = [
      "h1",
      ".warnings li",
      ".notice p + p",
      "#inputs tbody th",
      "#inputs td",
      "#systems small",
      ".tables span",
    ];
    for (const selector of whole) expect(await page.locator(selector).first().textContent(), selector).toBe(MARKUP);
    for (const selector of ["option", "#old-age-by-system .legend li"])
      expect(await page.locator(selector).first().textContent()).toBe(`System 1: ${MARKUP}`);
    expect(await page.locator(".tables a").first().getAttribute("href")).toBe("./tables/..%2Fa%20%23b%3F%3Cc%3E.csv");
    expect([await page.locator("script").count(), await page.locator("img").count()]).toEqual([2, 0]);
    expect(mishaps).toEqual([]);
  });
});
