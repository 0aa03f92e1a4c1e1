import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { projectJob } from "../../dist/src/index.js";
import { readCsv, runDemography, sumOf } from "../support/run.js";
import { scratch } from "../support/scratch.js";
import { personsOf } from "../support/toy.js";

const RECENT = { base_year: 2010, sim_end: 2020, sample_size: 0.004 };

/** Everyone just before and just after each run of a step. */
async function watch(step, set = RECENT) {
  const seen = [];
  const observer = {
    beforeStep: (snapshot) =>
      snapshot.step.name === step &&
      seen.push({ year: snapshot.year, before: new Map(personsOf(snapshot).map((person) => [person.id, person])) }),
    afterStep: (snapshot) => snapshot.step.name === step && Object.assign(seen.at(-1), { after: personsOf(snapshot) }),
  };
  return { seen, result: await runDemography(set, { audit: { observers: [observer] } }) };
}

describe("births", () => {
  it("link each child to a resident woman, and pass on her country group only from an immigrant", async () => {
    const { seen } = await watch("fertility.births");
    const pairs = seen.flatMap(({ year, before, after }) =>
      after.filter(({ id }) => !before.has(id)).map((child) => ({ year, child, mother: before.get(child.mother) })),
    );
    const inherited = new Set();
    for (const { year, child, mother } of pairs) {
      expect(child).toMatchObject({ birthYear: year, status: "resident", firstImmigrationYear: 0 });
      expect(mother).toMatchObject({ sex: "female", status: "resident" });
      inherited.add(`${[1, 2, 3].includes(mother.background) ? mother.background : "native"}→${child.background}`);
    }
    expect([...inherited].sort()).toEqual(["1→0", "1→4", "2→0", "2→5", "3→0", "3→6", "native→0"]);
    expect(new Set(pairs.map(({ year, mother }) => `${year} ${mother.id}`)).size).toBe(pairs.length);
    const boys = pairs.filter(({ child }) => child.sex === "male").length;
    expect(Math.abs(boys - 0.51369 * pairs.length)).toBeLessThan(seen.length);
  });
});

describe("immigration", () => {
  it("brings back earlier emigrants as themselves, never in the year they left, and reports those it lacks", async () => {
    const { seen, result } = await watch("migration.immigration");
    const returners = seen.flatMap(({ year, before, after }) =>
      after
        .filter(({ id, status }) => status === "resident" && before.get(id)?.status === "abroad")
        .map((person) => ({ year, person, was: before.get(person.id) })),
    );
    expect(returners.length).toBeGreaterThan(100);
    for (const { year, person, was } of returners) {
      expect(person).toEqual({ ...was, status: "resident", immigrationYear: year });
      expect(was.emigrationYear).toBeLessThan(year);
    }
    const log = readCsv(result.folder, "sim.adjust.return_migration");
    expect(sumOf(log, "drawn")).toBe(returners.length);
    expect(log[0]).toMatchObject({ year: 2011, drawn: 0, shortfall: log[0].target });
    expect(log[0].target).toBeGreaterThan(0);
  });
});

describe("emigrants", () => {
  /** 10,000 men of 30, of whom half leave in the first year. Residents die with a probability of 0.2. */
  function emigrants(more = {}) {
    const byAge = (header, value) =>
      [
        header,
        ...["male", "female"].flatMap((sex) =>
          Array.from({ length: 121 }, (_, age) => `${sex},${age},${value(sex, age)}`),
        ),
      ].join("\n");
    const only = (age, persons) => (sex, at) => (sex === "male" && at === age ? persons : 0);
    const folder = scratch({
      "population.csv": byAge("sex,age,population", only(30, 10000)).replace(/\n\w+,120,0/g, ""),
      "deaths.csv": byAge("sex,age,death_probability", (_, age) => (age === 120 ? 1 : 0.2)),
      "abroad.csv": byAge("sex,age,death_probability", (_, age) => (age === 120 ? 1 : 0.9)),
      "net.csv": byAge("sex,age,net_migration", only(31, -5000)).replace(/\n\w+,120,0/g, ""),
    });
    const files = {
      population_counts: "population.csv",
      death_rates: "deaths.csv",
      net_migration: "net.csv",
      ...more.files,
    };
    const paths = Object.entries(files).map(([name, file]) => [name, join(folder, file)]);
    return runDemography({ base_year: 2020, sim_end: 2022, sample_size: 1, ...Object.fromEntries(paths), ...more.set });
  }

  it("stay in the model, and die at their own odds", async () => {
    const { table } = await emigrants({ set: { emigrant_mortality_ratio: 4 } });
    expect(table("emigrants").slice(1)).toEqual([
      { year: 2021, abroad: 5000, emigrations: 5000, returns: 0, deaths_abroad: 0 },
      { year: 2022, abroad: 2500, emigrations: 0, returns: 0, deaths_abroad: 2500 },
    ]);
    expect(table("vital_statistics").map(({ population, deaths }) => [population, deaths])).toEqual([
      [10000, 0],
      [3000, 2000],
      [2400, 600],
    ]);
  });

  it("die by a table of their own where one is given", async () => {
    const { table } = await emigrants({ files: { emigrant_death_rates: "abroad.csv" } });
    expect(table("emigrants")[2].deaths_abroad).toBe(4500);
  });
});

describe("the starting population", () => {
  it.each([0.00003, 0.0137, 1.5])(
    "is within one simulated person of the counts in every cohort at a sample of %s",
    async (sample_size) => {
      const set = { base_year: 1960, sim_end: 1960, sample_size };
      const counts = (await runDemography(set, { command: projectJob })).table("population");
      const sample = (await runDemography(set)).table("population");
      expect(sample.length).toBe(240);
      sample.forEach(({ persons }, index) => {
        expect(Math.abs(persons - counts[index].persons) * sample_size).toBeLessThan(1);
      });
      expect(Math.abs(sumOf(sample, "persons") - sumOf(counts, "persons")) * sample_size).toBeLessThan(1);
    },
  );
});

describe("the simulation beside BEFINN", () => {
  const set = { base_year: 2010, sim_end: 2030, sample_size: 0.05, extra_tables: 1 };

  it.each([-1, 0])("has the same totals and backgrounds, with exogenous_* %i", async (exogenous) => {
    const years = { exogenous_fertility: exogenous, exogenous_mortality: exogenous, exogenous_emigration: exogenous };
    const [simulated, projected] = [
      await runDemography({ ...set, ...years }),
      await runDemography(set, { command: projectJob }),
    ];
    for (const column of ["population", "births", "deaths", "immigrations", "emigrations"]) {
      const [ours, theirs] = [simulated, projected].map(({ table }) => sumOf(table("vital_statistics"), column));
      expect(Math.abs(ours / theirs - 1), column).toBeLessThan(0.005);
    }
    const [ours, theirs] = [simulated, projected].map(({ table }) =>
      table("population_by_background").filter(({ year }) => year === 2030),
    );
    for (const background of new Set(theirs.map((row) => row.background))) {
      const [drawn, expected] = [ours, theirs].map(
        (rows) =>
          sumOf(
            rows.filter((row) => row.background === background),
            "persons",
          ) * set.sample_size,
      );
      expect(Math.abs(drawn - expected), background).toBeLessThan(4 * Math.sqrt(expected));
    }
  });

  it("applies adjustment_* after the last aligned year", async () => {
    const short = { base_year: 2010, sim_end: 2012, sample_size: 0.05 };
    const births = async (more) =>
      (await runDemography({ ...short, ...more })).table("vital_statistics").map((row) => row.births);
    const [aligned, shifted] = [
      await births({}),
      await births({ exogenous_fertility: 2011, adjustment_fertility: -Math.log(2) }),
    ];
    expect(shifted[1]).toBe(aligned[1]);
    // Halved odds give p / (2 - p): from a half up to 0.55 of the births, for probabilities up to 0.18.
    expect(shifted[2] / aligned[2]).toBeGreaterThan(0.5);
    expect(shifted[2] / aligned[2]).toBeLessThan(0.55);
  });
});
