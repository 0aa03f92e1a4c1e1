import { expect, it } from "vitest";
import { projectJob } from "../../../dist/src/index.js";
import { readCsv, runDemography, sumOf } from "../../support/run.js";
import { personsOf } from "../../support/toy.js";

const SAMPLE = 0.002;
const SET = { base_year: 2015, sim_end: 2021, sample_size: SAMPLE, life_courses: 1, no_of_threads: 0 };
const NEEDED = ["id", "deathYear", "emigrationYear", "partner", "livesWith", "mother"];

it("splits no family at the border in Norway's years, and meets BEFINN's numbers", async () => {
  const moved = { couples: 0, children: 0, split: [] };
  const afterStep = (snapshot) => {
    if (snapshot.step.name !== "migration.immigration") return;
    const { year } = snapshot;
    const attributes = snapshot.attributes.filter(({ name }) => NEEDED.includes(name));
    const living = personsOf({ ...snapshot, attributes }).filter(({ deathYear }) => deathYear === 0);
    const byId = new Map(living.map((person) => [person.id, person]));
    for (const person of living) {
      const age = year - person.birthYear;
      const carer = age < 18 && byId.get(person.livesWith || (age === 0 && person.mother));
      const other = byId.get(person.partner) ?? carer;
      if (!other) continue;
      if (other.status !== person.status) moved.split.push(person);
      if (person.emigrationYear === year) moved[person.partner ? "couples" : "children"]++;
    }
  };
  const simulated = await runDemography(SET, { audit: { observers: [{ afterStep }] } });
  expect(moved.split).toEqual([]);
  expect(Math.min(moved.couples, moved.children)).toBeGreaterThan(30);

  const log = readCsv(simulated.folder, "sim.adjust.emigration");
  const projected = (await runDemography(SET, { command: projectJob })).table("vital_statistics");
  for (const [index, { year, emigrations, immigrations }] of simulated.table("vital_statistics").entries()) {
    const ofYear = log.filter((row) => row.year === year);
    expect(sumOf(ofYear, "drawn")).toBe(emigrations * SAMPLE);
    expect(Math.abs(sumOf(ofYear, "target") - emigrations * SAMPLE)).toBeLessThan(1);
    expect(Math.abs(emigrations - projected[index].emigrations) * SAMPLE).toBeLessThan(2);
    expect(Math.abs(immigrations - projected[index].immigrations) * SAMPLE).toBeLessThan(1);
  }
});
