import { describe, expect, it } from "vitest";
import { defineAttribute } from "../../dist/src/index.js";
import { covariateOf } from "../../dist/src/model/coefficients/covariate.js";
import { countTable } from "../../dist/src/output/count-table.js";
import { populate, runToy } from "../support/toy.js";

const pets = defineAttribute({ name: "pets", type: "uint8", description: "" });
const by = [covariateOf(pets, "any", ["no", "yes"], (value) => Number(value > 0)), covariateOf(pets, "pets", 2)];

describe("a counted table", () => {
  it("weights each combination that holds anyone, from the first age group on", async () => {
    const { columns, step } = countTable({ name: "pets", title: "", ageGroups: [21, 23], by }, 0.5);
    const describe = (columns, row, place) => columns.pets.fill([0, 2, 5][place], row, row + 1);
    const start = [populate({ ages: 6, size: 3, writes: [pets], describe })];
    const { tables } = await runToy({ attributes: [pets], start, yearEnd: [step] }, { years: 0 });
    expect(columns).toEqual(["year", "sex", "age_group", "any", "pets", "persons"]);
    expect(tables.get("pets")).toEqual(
      ["male", "female"].flatMap((sex) => [
        [2000, sex, "21-22", "no", 0, 4],
        [2000, sex, "21-22", "yes", 2, 8],
        [2000, sex, "23+", "no", 0, 6],
        [2000, sex, "23+", "yes", 2, 12],
      ]),
    );
  });

  it.each([[[]], [[30, 20]], [[-1]]])("refuses the age groups %j", (ageGroups) => {
    expect(() => countTable({ name: "pets", title: "", ageGroups, by }, 1)).toThrow("must be rising ages");
  });
});
