import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { estimateBehaviour, PACKAGE_FOLDER, runJob } from "../../../dist/src/index.js";
import { scratch } from "../../support/scratch.js";

/** The control file that the manual gives. */
const CONTROL = /```\n(abroad[^`]*)```/.exec(
  readFileSync(join(PACKAGE_FOLDER, "docs", "estimate-behaviour.md"), "utf8"),
)[1];

const estimate = (from, more = {}) => estimateBehaviour({ from, out: scratch(), ...more });

it("gives the estimates of the same run's register, in CSV and in Parquet", async () => {
  const job = scratch({
    "parameters.con": "base_year 2005\nsim_end 2009\nsample_size 0.0005\nno_of_pension_systems 0\nwrite_register -1\n",
    "model_population_file.con": CONTROL,
    "model_population_file_2.con": `${CONTROL}parquet 1\ndead_previous_years 1\n`,
  });
  const { folder } = await runJob({ job });
  const { files } = await estimate(join(folder, "register"));
  expect(files.flatMap(({ figures }) => figures).filter(({ kept }) => !kept).length).toBeGreaterThan(300);
  for (const name of ["population.csv", "population_2.parquet"])
    expect((await estimate(join(folder, "population", name))).files).toEqual(files);
});

const HEADER = "id,year,sex,age,birth_year,reg_status,marital_status,partner,spouse,union_year";
const ROWS = [
  "a,2010,female,30,1980,resident,unmarried,b2,,2008",
  "b2,2010,male,31,1979,resident,unmarried,a,,2008",
  "a,2011,female,31,1980,resident,married,b2,b2,2008",
  "b2,2011,male,32,1979,resident,married,a,a,2008",
];
const fileOf = (rows, header = HEADER) => join(scratch({ "people.csv": [header, ...rows].join("\n") }), "people.csv");

it("takes the themes whose columns are there, and says which are not", async () => {
  const warnings = [];
  const { files, unchanged } = await estimate(fileOf(ROWS), { onWarning: (text) => warnings.push(text) });
  expect(files.find(({ path }) => path === "couples/wedding.csv")).toMatchObject({ observations: 1, events: 1 });
  expect(unchanged).toContainEqual({ path: "sector/changes.csv", reason: "the data have no sector in 2011 or later" });
  expect(warnings.join("\n")).toMatch(
    /gives no data on education, since it lacks completed_education, ongoing_education/,
  );
  expect(warnings.join("\n")).toMatch(/identify none of the chosen models/);
});

it.each([
  ["rows by person", [ROWS[0], ROWS[2], ROWS[1], ROWS[3]], /people.csv:4: year is "2010", .* Sort the file by year/],
  ["a year left out", ROWS.map((row) => row.replace(",2011,", ",2015,")), /people.csv:4: .* for every year/],
  ["one year", ROWS.slice(0, 2), /people.csv: the data hold 2010 alone/],
  ["a partner left out", [ROWS[0], ROWS[2]], /people.csv:2: partner is "b2", but no row has that id/],
  [
    "a resident who vanishes",
    [...ROWS.slice(0, 2), "", "c,2010,male,80,1930,resident,widowed,,,", ...ROWS.slice(2)],
    /people.csv:5: the person "c" is resident in 2010, .*\n.*abroad 1 and dead 1/,
  ],
  ["an unknown status", [ROWS[0].replace("resident", "away"), ...ROWS.slice(1)], /people.csv:2: reg_status is "away"/],
])("refuses a file with %s, by its own name and line", async (_, rows, message) => {
  await expect(estimate(fileOf(rows))).rejects.toThrow(message);
});

it("tells a register's table from a model population", async () => {
  await expect(estimate(fileOf([], "id,year,status"))).rejects.toThrow(/give the register's folder/);
});
