import { describe, expect, it } from "vitest";
import { defineLink, defineStep, defineUpdate } from "../../../dist/src/index.js";
import { runToy } from "../../support/toy.js";

const mother = defineLink({ name: "mother", description: "Mother", keepsDead: true, sex: "female", olderBy: 10 });
const friend = defineLink({ name: "friend", description: "Friend", keepsDead: false });

/** The persons get ids from 1, and each dies in the year that `dies` gives. */
function run(persons, years = 0) {
  const start = defineStep({
    name: "start",
    writes: [mother, friend],
    run(driver) {
      for (const { sex = "female", birthYear, ...links } of persons) {
        driver.add({ status: "resident", sex, birthYear }, Int32Array.of(0), (columns, row) => {
          columns.mother[row] = links.mother ?? 0;
          columns.friend[row] = links.friend ?? 0;
        });
      }
    },
  });
  const die = defineUpdate({
    name: "die",
    cohorts: { status: "resident" },
    apply: ({ rows, columns, year, move }) =>
      move(
        rows.filter((row) => persons[columns.id[row] - 1].dies === year),
        "dead",
      ),
  });
  return runToy({ attributes: [mother, friend], start: [start], year: [die] }, { years });
}

describe("the end of a year", () => {
  it("keeps the dead for as long as a living person's link needs them", async () => {
    const { years } = await run(
      [
        { birthYear: 1940, dies: 2001 },
        { birthYear: 1970, mother: 1, dies: 2003 },
        { birthYear: 1995, mother: 2 },
        { birthYear: 1950, dies: 2001 },
      ],
      3,
    );
    const statuses = (persons) => Object.fromEntries(persons.map(({ id, status }) => [id, status]));
    expect(statuses(years[2])).toEqual({ 1: "dead_earlier", 2: "resident", 3: "resident" });
    expect(statuses(years[3])).toEqual({ 2: "dead_earlier", 3: "resident" });
  });

  it.each([
    ["mother", "does not exist: person 99 (not in the store)", {}, { mother: 99 }],
    ["mother", "does not exist: person -4", {}, { mother: -4 }],
    ["mother", "is not female: person 1 (resident male born 1940", { sex: "male" }, { mother: 1 }],
    ["mother", "is not at least 10 years older", { birthYear: 1961 }, { mother: 1 }],
    ["friend", "is the same person", {}, { friend: 2 }],
    ["friend", "is dead: person 1 (dead female born 1940", { dies: 2001 }, { friend: 1 }],
  ])("stops and prints the person whose %s %s", async (link, fault, other, links) => {
    const failure = await run(
      [
        { birthYear: 1940, ...other },
        { birthYear: 1970, ...links },
      ],
      1,
    ).catch((error) => error);
    expect(failure.name).toBe("InvariantError");
    expect(failure.message).toContain(
      `the ${link} of person 2 (resident female born 1970, mother ${links.mother ?? 0}`,
    );
    expect(failure.message).toContain(fault);
  });
});
