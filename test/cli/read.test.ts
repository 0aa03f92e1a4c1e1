import { spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { createJob, PACKAGE_FOLDER, projectJob } from "../../dist/src/index.js";
import { workbookOf } from "../io/formats/workbooks.js";
import { scratch } from "../support/scratch.js";

const mosart = (cwd, ...words) =>
  spawnSync(process.execPath, [join(PACKAGE_FOLDER, "dist", "bin", "mosart.js"), ...words], { cwd, encoding: "utf8" });

describe("mosart read", () => {
  it("prints long CSV, with a missing figure empty and a formula as text", () => {
    const folder = scratch({
      "a#b=c.xlsx": workbookOf({
        A: [
          ["region", 2020, 2021],
          ["0301", 1e-7, ".."],
          ["=1+1", -2, 3],
        ],
      }),
    });
    const { status, stdout, stderr } = mosart(folder, "read", "a#b=c.xlsx");
    expect(stdout).toBe("region,year,value\n0301,2020,0.0000001\n0301,2021,\n'=1+1,2020,-2\n'=1+1,2021,3\n");
    expect([status, stderr]).toEqual([0, "Read as Excel, wide table. Rows: 4, with a missing figure: 1.\n"]);
    expect(mosart(folder, "read", "a#b=c.xlsx#year=2020#region=0301").stdout).toBe(
      "region,year,value\n0301,2020,0.0000001\n",
    );
  });

  it.each([
    [["a.csv"], /^a\.csv:4: value is "x1", which is not a number\.\n$/],
    [["gone.csv#sheet=1"], /^gone\.csv: there is no such file/],
    [["a.csv", "--as", "births"], /^--as births: .* population_counts, death_rates/],
  ])("prints nothing but the cause for %j", (words, message) => {
    const { status, stdout, stderr } = mosart(
      scratch({ "a.csv": "year,value\n2020,1\n2021,2\n2022,x1" }),
      "read",
      ...words,
    );
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(message);
  });
});

it("a job's choices follow its table into a copy of the job, and into the record of the run", async () => {
  const rates = (rate) => [
    ["age", "asfr"],
    ["20-39", rate],
  ];
  const source = scratch({
    "a.con": 'base_year 2020\nsim_end 2021\nprojection_alternative MM00\nfertility_rates "rates.xlsx#sheet=No births"',
    "rates.xlsx": workbookOf({ Some: rates(0.1), "No births": rates(0) }),
  });
  const { folder } = createJob(join(scratch(), "copy"), source);
  rmSync(join(source, "rates.xlsx"));
  const { tables, folder: results } = await projectJob({ job: folder });
  const { columns, rows } = tables.vital_statistics;
  expect(rows.at(-1)[columns.indexOf("births")]).toBe(0);
  const { parameters, inputs } = JSON.parse(readFileSync(join(results, "run.json"), "utf8"));
  expect(parameters.fertility_rates).toBe(join(folder, "input", "rates.xlsx#sheet=No births"));
  expect(inputs).toContainEqual(expect.objectContaining({ file: join(folder, "input", "rates.xlsx") }));
});
