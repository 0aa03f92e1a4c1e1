import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseHTML } from "linkedom";
import { describe, expect, it } from "vitest";
import { seriesOf } from "../../../harness/compare/report/series.js";
import { parseTable } from "../../../harness/compare/tables/parse.js";
import { scratch } from "../../support/scratch.js";
import { harnessIn } from "./support.js";

const MARKUP = "<img src=x onerror=alert(1)>&amp;";

describe("the page of a comparison", () => {
  it("plots old and new together, fetches nothing, and keeps users' text as text", () => {
    const groups = (value) => `${MARKUP},${MARKUP}2\n${MARKUP},${value}\n\u001b[2J,NaN\nother,${value}\n`;
    const folder = scratch({
      "a/tables/population.csv": "year,persons\n2000,10\n2001,20\n2002,30\n",
      "b/tables/population.csv": "year,persons\n2000,10\n2001,25\n2002,30\n",
      "a/tables/a&lt;b.csv": groups(1),
      "b/tables/a&lt;b.csv": groups(2).replace("NaN", "3"),
    });
    const { status, stdout } = harnessIn(folder, ["compare", "a", "b", "--html", "out/page.html"]);
    expect(status).toBe(1);
    expect(stdout).toContain("[2J");
    expect(stdout).not.toContain("\u001b");

    const { document } = parseHTML(readFileSync(join(folder, "out", "page.html"), "utf8"));
    expect(document.querySelectorAll("img, script, link, [src], [href], [onerror]")).toHaveLength(0);
    expect([...document.querySelectorAll("h2")].map((heading) => heading.textContent)).toEqual([
      "population: differs",
      "a&lt;b: differs",
    ]);
    expect([...document.querySelectorAll("svg text")].map((text) => text.textContent)).toContain(MARKUP);

    const heights = [...document.querySelector("figure").querySelectorAll('[aria-label="line"] path')].map((path) =>
      [...path.getAttribute("d").matchAll(/,([\d.]+)/g)].map(([, height]) => Number(height)),
    );
    const [[low, , high]] = heights;
    const values = heights.map((line) => line.map((height) => Math.round(10 + (20 * (height - low)) / (high - low))));
    expect(values).toEqual([
      [10, 20, 30],
      [10, 25, 30],
    ]);
  });

  it("cuts through the largest difference by year and by age, with a gap where a side has no row", () => {
    const table = (rows) => parseTable(`year,sex,age,persons\n${rows}`, "table");
    const tables = [
      table("2000,male,0,1\n2000,male,1,2\n2000,female,1,3"),
      table("2000,male,0,1\n2000,male,1,9\n2001,male,1,4"),
    ];
    const key = { year: "2000", sex: "male", age: "1" };
    expect(seriesOf(tables, { column: "persons", largestAbsolute: { key } })).toMatchObject([
      {
        along: "year",
        points: [
          { at: 2000, values: [2, 9] },
          { at: 2001, values: [Number.NaN, 4] },
        ],
      },
      {
        along: "age",
        points: [
          { at: 0, values: [1, 1] },
          { at: 1, values: [2, 9] },
        ],
      },
    ]);
  });
});
