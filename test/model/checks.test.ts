import { describe, expect, it } from "vitest";
import { defineStep, defineUpdate } from "../../dist/src/index.js";
import {
  background,
  emigrationYear,
  firstImmigrationYear,
  immigrationYear,
} from "../../dist/src/model/migration/attributes.js";
import { deathYear } from "../../dist/src/model/mortality/attributes.js";
import { lifeCheck, migrationCheck, stockCheck } from "../../dist/src/model/population/checks.js";
import { populate, runToy } from "../support/toy.js";

const attributes = [deathYear, background, firstImmigrationYear, immigrationYear, emigrationYear];
const start = { ...populate({ size: 3 }), name: "population.start" };

const run = (step, years = 1) =>
  runToy({ attributes, start: [start], year: [step], yearEnd: [stockCheck, lifeCheck, migrationCheck] }, { years });

/** A step that does something to person 5. */
const meddle = (name, change) =>
  defineUpdate({
    name,
    cohorts: { status: "resident", sex: "female" },
    writes: attributes,
    apply: (context) => change(context, context.people.rowOf(5)),
  });

const set =
  (name, value) =>
  ({ columns }, row) => {
    columns[name][row] = value;
  };
const moveTo =
  (status) =>
  ({ move }, row) =>
    move(Int32Array.of(row), status);

describe("the yearly checks", () => {
  it.each([
    [
      "the step stray moved 1 from resident to abroad. The first is person 5 (abroad female born 1980",
      "stray",
      moveTo("abroad"),
    ],
    ["the step mortality.deaths moved 1 from resident to outside", "mortality.deaths", moveTo("gone")],
    ["person 5 (dead female born 1980, deathYear 0,", "mortality.deaths", moveTo("dead")],
    ["has the wrong year of death", "stray", set("deathYear", 1999)],
    ["lives elsewhere than the latest move says", "migration.emigration", moveTo("abroad")],
    [
      "background immigrant_2, firstImmigrationYear 0, immigrationYear 0, emigrationYear 0) has an impossible",
      "stray",
      set("background", 2),
    ],
  ])("stop the run: %s", async (message, name, change) => {
    await expect(run(meddle(name, change))).rejects.toThrow(message);
  });

  it("stop the run when a cohort's size is not what the flows give", async () => {
    const lostBirth = defineStep({
      name: "fertility.births",
      run({ flows, cohorts }) {
        flows.push({
          step: "fertility.births",
          from: 0,
          to: cohorts({ status: "resident" })[0].code,
          persons: 1,
          firstId: 1,
        });
      },
    });
    await expect(run(lostBirth)).rejects.toThrow(
      "step check.stocks, year 2001: resident male born 1980 holds 3, but last year's stock and the flows give 4. The last to join is person 3",
    );
  });

  it("stop the run when someone lives to 120, and not before", async () => {
    const nothing = meddle("nothing", () => {});
    expect((await run(nothing, 99)).persons).toHaveLength(6);
    await expect(run(nothing, 100)).rejects.toThrow("is alive at the age of 120");
  });
});
