import { expect, it } from "vitest";
import { sumOf } from "../../support/run.js";
import { FAMILY, run, runOn } from "./support.js";

const YEARS = { base_year: 2000, sim_end: 2004, sample_size: 0.002 };
const bornIn = (rows, ...years) => rows.filter(({ year, age }) => years.includes(year - age));

it("a synthetic run holds only the selected cohorts, each at about its size in the whole run", async () => {
  const whole = (await run({ ...YEARS, life_courses: 0 })).table("population");
  const set = { ...YEARS, life_courses: 0, select_cohorts: 1, selected_cohorts: "1970-1971,2002" };
  const part = (await run(set)).table("population");
  const selected = bornIn(part, 1970, 1971, 2002);
  expect(sumOf(selected, "persons")).toBe(sumOf(part, "persons"));
  const sizeIn = (rows, year, born) =>
    sumOf(
      bornIn(rows, born).filter((row) => row.year === year),
      "persons",
    );
  expect(sizeIn(part, 2000, 1970)).toBe(sizeIn(whole, 2000, 1970));
  // About 110 simulated newborns, of whom a dozen have selected mothers. Each total is within a person or two.
  expect(Math.abs(sizeIn(part, 2002, 2002) - sizeIn(whole, 2002, 2002)) * YEARS.sample_size).toBeLessThan(5);
});

it("a mother counts the child whose cohort is not simulated", async () => {
  const latest = [];
  function afterStep({ step, year, cohorts, column }) {
    if (step.name !== "engine.links" || year !== 2004) return;
    for (const { start, end } of cohorts({ status: "resident" }))
      latest.push(...column("youngestChildYear").subarray(start, end));
  }
  const { table } = await run(
    { ...YEARS, sample_size: 0.0005, select_cohorts: 1, selected_cohorts: "1972-1975" },
    { afterStep },
  );
  expect(sumOf(table("vital_statistics"), "births")).toBe(0);
  expect(latest).toContain(2004);
});

it("in a register, links to those left out are cleared, and their parents still count them", async () => {
  const { person, table } = await runOn(FAMILY, { select_cohorts: 1, selected_cohorts: 1990 });
  expect(table("vital_statistics").map(({ population }) => population)).toEqual([1, 1, 1, 1]);
  expect(person("eva", 2021)).toMatchObject({ maritalStatus: "married", partner: 0, spouse: 0, children: 1 });
  expect([person("eva", 2018).father, person("eva", 2019).father]).toEqual([0, "per"]);
});
