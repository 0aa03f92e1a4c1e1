import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { projectJob, readCells, runJob } from "../../../dist/src/index.js";
import { readCsv, runDemography } from "../../support/run.js";
import { describeWithShared, sharedFile } from "../../support/shared.js";

const raw = (name) => sharedFile("data", "raw-formats", name);
const twin = (name) => readCsv(sharedFile("data", `${name}.csv`));
const figures = (address) => readCells(raw(address)).rows.map((row) => row.at(-1));
const linesOf = (name) => readFileSync(raw(name), "latin1").trim().split(/\r?\n/);
const numbers = (words) => words.map((word) => (/\d/.test(word) ? Number.parseFloat(word) : undefined));
const cut = (lines, separator, from, to) =>
  numbers(lines.flatMap((line) => line.trim().split(separator).slice(from, to)));
const afterData = (name) =>
  numbers(
    linesOf(name)
      .join(" ")
      .split("DATA=")[1]
      .match(/[^\s;]+/g),
  );
const values = (name, of = (json) => json) =>
  Object.values(of(JSON.parse(readFileSync(raw(name), "utf8"))).value).map((value) => value ?? undefined);

/** Each sample's figures in order, cut out of it in the plainest way that fits that one file. */
const CUT_OUT = {
  "eurostat-tec00001.jsonstat2.json": values,
  "eurostat-tps00001.tsv": (name) => cut(linesOf(name).slice(1), "\t", 1),
  "eurostat-tps00199.sdmx1.csv": (name) => cut(linesOf(name).slice(1), ",", -3, -2),
  "hfd-NORasfrRR.txt": (name) => cut(linesOf(name).slice(3), /\s+/, 2),
  "hmd-AUS-mltper_5x1.txt": (name) => cut(linesOf(name).slice(3), /\s+/, 3),
  "hmd-NOR-Births.txt": (name) => cut(linesOf(name).slice(3), /\s+/, 1),
  "ssb-07459-wide.csv": (name) => cut(linesOf(name).slice(3), ";", 2),
  "ssb-07459.jsonstat2.json": values,
  "ssb-10211-long.csv": (name) => cut(linesOf(name).slice(3), ";", 3),
  "ssb-10484-excel-saved.csv": (name) =>
    cut(
      linesOf(name).filter((line) => /^\d{4};/.test(line)),
      ";",
      1,
    ),
  "ssb-11327.px": afterData,
  "ssb-11820.px": afterData,
  "ssb-population-change.jsonstat1.json": (name) => values(name, ({ dataset }) => dataset),
  "statfin-multilingual.px": afterData,
};

describeWithShared("the publishers' own files", () => {
  it.each(Object.entries(CUT_OUT))("%s gives every figure", (name, cutOut) => {
    expect(figures(name)).toEqual(cutOut(name));
  });

  it("are all tested here", () => {
    expect(readdirSync(raw("")).sort()).toEqual([...Object.keys(CUT_OUT), "ssb-13599.xlsx"].sort());
  });

  it("put the workbook's figures at the year, sex, age and background of its tidy twin", () => {
    const tidy = twin("ssb_projection_2022_immigrant_groups_67plus");
    const { rows } = readCells(raw("ssb-13599.xlsx"), { as: "population_counts" });
    const expected = tidy.filter(({ group }) => group !== "all").map((row) => Object.values(row).join());
    expect(rows.map((row) => row.join().replace("+", "")).sort()).toEqual(expected.sort());
    const totals = tidy.filter(({ group }) => group === "all").map(({ population }) => population);
    expect(figures("ssb-13599.xlsx#innvandringskategori_landbakgrunn=Hele befolkningen").sort()).toEqual(totals.sort());
  });

  it("put births and migration at the labels of their tidy twins", () => {
    const women = twin("hmd_births").filter(({ sex }) => sex === "female");
    expect(figures("hmd-NOR-Births.txt#sex=female").slice(-women.length)).toEqual(women.map(({ births }) => births));
    const quarters = [1, 2, 3, 4].map((quarter) => `#kvartal=2011K${quarter}`).join("");
    const byCitizenship = figures(`ssb-11327.px#contents=Utvandring${quarters}#statsborgerskap=Sverige#sum=kvartal`);
    const swedes = twin("ssb_migration_by_citizenship").find(
      (row) => row.year === 2011 && row.citizenship === "Sverige",
    );
    expect(byCitizenship).toEqual([swedes.emigration]);
  });

  it.each([
    ["simulated", runJob],
    ["projected", projectJob],
  ])("give the same bytes as the HFD's tidy twin when %s", async (_, command) => {
    const tablesFrom = async (fertility_rates) => {
      const set = { base_year: 2015, sim_end: 2025, sample_size: 0.002, fertility_rates };
      const tables = join((await runDemography(set, { command })).folder, "tables");
      return readdirSync(tables).map((name) => readFileSync(join(tables, name), "utf8"));
    };
    const fromRaw = await tablesFrom(raw("hfd-NORasfrRR.txt"));
    expect(fromRaw).toEqual(await tablesFrom(sharedFile("data", "hfd_fertility.csv")));
    expect(fromRaw).not.toEqual(await tablesFrom("none"));
  });
});
