import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { createJob, PACKAGE_FOLDER, projectJob, runJob } from "../../../dist/src/index.js";
import { harness } from "../../support/harness.js";
import { scratch } from "../../support/scratch.js";

const job = join(PACKAGE_FOLDER, "fixtures", "examples", "regions");
const SMALL = { sim_end: 2024, sample_size: 0.002, life_courses: 0 };

const run = (set, options = {}) => runJob({ job, set: { ...SMALL, ...set }, out: scratch(), ...options });
const project = (set) => projectJob({ job, set: { ...SMALL, ...set }, out: scratch() });

const objects = ({ columns, rows }) =>
  rows.map((row) => Object.fromEntries(columns.map((name, at) => [name, row[at]])));
const vitalOf = ({ tables }) => objects(tables.regional_vital_statistics);

/** Calls `look` with each living person at the end of each year. */
const everyYear = (look) => ({
  observers: [
    {
      afterStep(snapshot) {
        if (snapshot.step.name !== "check.regions") return;
        const at = (name, row) => snapshot.column(name)[row];
        const of = (name, id) => at(name, snapshot.people.rowOf(id));
        for (const { start, end, age, status } of snapshot.cohorts({ status: ["resident", "abroad"] }))
          for (let row = start; row < end; row++) look({ own: (name) => at(name, row), of, age, status, snapshot });
      },
    },
  ],
});

describe("persons' regions", () => {
  it.each([0, 1])(
    "follow BEFREG within a few simulated persons, with life_courses %d",
    async (life_courses) => {
      const seen = { newborn: 0, immigrant: 0, returner: 0, emigrant: 0, familyMove: 0, wrong: 0 };
      const audit = everyYear(({ own, of, age, status, snapshot }) => {
        seen.wrong += Number((own("region") === 0) !== (status === "abroad"));
        if (status === "abroad") return seen.emigrant++;
        if (own("immigrationYear") === snapshot.year) return seen[own("emigrationYear") ? "returner" : "immigrant"]++;
        if (age === 0 && own("mother")) seen.newborn += Number(own("region") === of("region", own("mother")));
        const carer = life_courses ? own("livesWith") : 0;
        if (carer) seen.wrong += Number(own("region") !== of("region", carer));
        if (age < 5 && own("mother") && own("previousRegion") !== own("region")) seen.familyMove++;
      });
      const [simulated, projected] = [vitalOf(await run({ life_courses }, { audit })), vitalOf(await project())];
      expect(simulated.map(({ year, region }) => [year, region])).toEqual(
        projected.map(({ year, region }) => [year, region]),
      );
      // A region has some 2,000 simulated persons, whose number would otherwise stray by about 45.
      const gaps = simulated.map(({ population }, row) => Math.abs(population - projected[row].population) * 0.002);
      expect(Math.max(...gaps)).toBeLessThan(10);
      expect(seen.wrong).toBe(0);
      for (const kind of ["newborn", "immigrant", "returner", "emigrant", "familyMove"])
        expect(seen[kind]).toBeGreaterThan(5);
    },
    120_000,
  );

  it("are an attribute whose labels are the division's codes", async () => {
    let labels: unknown;
    const audit = everyYear(({ snapshot }) => {
      labels ??= snapshot.attributes.find(({ name }) => name === "region").categories;
    });
    await run({ sim_end: 2020 }, { audit });
    expect(labels).toEqual(["none", "01", "02", "03", "04", "05"]);
  });

  it("are variables of the table language", async () => {
    const folder = join(scratch(), "job");
    createJob(folder, job);
    const table =
      "year_table t:1 full_title: Movers year_list: 2021 front_row: region subset: equal=01:previous_region variable_list: persons";
    appendFileSync(join(folder, "output.con"), `\n${table}\n`);
    const result = await run({ sim_end: 2021 }, { job: folder });
    const rows = objects(result.tables.ry_movers).filter(
      ({ sex = "all", region }) => sex === "all" && /^0[2-5]$/.test(region),
    );
    expect(rows.reduce((sum, { persons }) => sum + persons, 0)).toBe(vitalOf(result)[5].out_moves);
  }, 60_000);

  it("never change under an alternative with no domestic moves", async () => {
    const rows = vitalOf(await run({ projection_alternative: "MM00" }));
    expect(new Set(rows.map(({ in_moves }) => in_moves))).toEqual(new Set([0]));
  });

  it("change no national result", async () => {
    const dated = { sim_end: 2022 };
    const bothSexes = join(scratch({ "counts.csv": COUNTS_OF_BOTH_SEXES }), "counts.csv");
    const [withRegions, without] = [
      await run({ ...dated, municipal_counts: bothSexes }),
      await run({ ...dated, municipal_counts: "none" }),
    ];
    expect(withRegions.tables.population).toEqual(without.tables.population);
    expect(withRegions.tables.regional_population).toBeDefined();
    expect(without.tables.regional_population).toBeUndefined();
  });

  it("can be used by an extension, on threads", async () => {
    const extensions = join(scratch({ "homes.mjs": EXTENSION }), "homes.mjs");
    const { tables } = await run({ extensions, sim_end: 2021, no_of_threads: 2 });
    const counted = tables.in_capital.rows.map(([, persons]) => persons / SMALL.sample_size);
    expect(counted).toEqual(
      vitalOf({ tables }).flatMap(({ region, population }) => (region === "01" ? population : [])),
    );
  }, 60_000);

  it("pass their re-estimation where the flows are derived", () => {
    const set = ["life_courses=0", "sim_end=2023", "sample_size=0.005", "moving_matrix=none"];
    const { status, stdout } = harness("reestimate", job, "--brief", ...set.flatMap((pair) => ["--set", pair]));
    for (const step of ["homes", "moves", "alignment"]) expect(stdout).toMatch(new RegExp(`ok +regions\\.${step} `));
    expect(status).toBe(0);
  }, 120_000);
});

describe("a job with regions", () => {
  it("accounts for each region's growth by its flows, but for a small calibration", async () => {
    const rows = vitalOf(await project());
    rows.slice(5).forEach((now, row) => {
      const flows = now.births - now.deaths + now.immigrations - now.emigrations + now.in_moves - now.out_moves;
      expect(rows[row].population + flows + now.calibration).toBeCloseTo(now.population, 0);
      expect(Math.abs(now.calibration)).toBeLessThan(1e-4 * now.population);
    });
  });

  it("gives municipalities by sex and age for municipal_table_years, and their totals for all", async () => {
    const { tables } = await project({ municipal_table_years: 1 });
    expect([tables.municipal_population.rows.at(-1)[0], tables.municipal_totals.rows.at(-1)[0]]).toEqual([2021, 2024]);
  });

  it("is refused without its counts", async () => {
    const set = { moving_matrix: join(job, "moves.csv") };
    await expect(projectJob({ job: "demography", set, out: scratch() })).rejects.toThrow("municipal_counts is not");
  });
});

const COUNTS_OF_BOTH_SEXES = `municipality,age,population\n${[
  "0101",
  "0201",
  "0202",
  "0301",
  "0302",
  "0401",
  "0402",
  "0501",
]
  .map((code) => `${code},0-49,400000\n${code},50+,250000\n`)
  .join("")}`;

const EXTENSION = `export default ({ attributes: { region }, codeOf, defineStep }) => ({
  after: "regions",
  tables: [{ name: "in_capital", title: "T", columns: ["year", "persons"], step: defineStep({
    name: "tables.in_capital",
    reads: [region],
    passes: { count: ({ rows, columns }) => rows.filter((row) => columns.region[row] === codeOf(region, "01")).length },
    async run({ year, visit, cohorts, record }) {
      const counts = await visit("count", cohorts({ status: "resident" }));
      record("in_capital", [year, counts.reduce((sum, count) => sum + count, 0)]);
    },
  }) }],
});`;
