import { describe, expect, it } from "vitest";
import { familyTables } from "../../dist/src/output/family-tables.js";
import { mortalityTable } from "../../dist/src/output/mortality-table.js";
import { couple, man, moving, runFamilies, woman } from "../support/families.js";

describe("the family tables", () => {
  it("count residents by status, partner and children, weighted to the whole", async () => {
    const persons = [
      ...couple(1),
      woman(34),
      woman(45, { children: 6, maritalStatus: "widowed" }),
      man(14),
      man(90, { status: "abroad" }),
    ];
    const { tables } = await runFamilies(persons, { yearEnd: [familyTables(0.1)], years: 0 });
    expect(tables.get("marital_status")).toEqual([
      [2000, "male", "30-34", "unmarried", 10, 10],
      [2000, "female", "30-34", "unmarried", 20, 10],
      [2000, "female", "40-49", "widowed", 10, 0],
    ]);
    expect(tables.get("children_at_45").map((row) => row[3])).toEqual([0, 0, 0, 0, 10]);
  });
});

describe("deaths by education", () => {
  it("count those who began the year as residents, and no death abroad", async () => {
    const abroad = man(60, { status: "abroad", emigrationYear: 1990, count: 2 });
    const persons = [man(60, { count: 3 }), abroad, man(110, { completedEducation: "phd" })];
    const year = [moving({ 2001: { 1: "dead", 2: "abroad", 4: "dead", 5: "resident" } })];
    const { tables } = await runFamilies(persons, { year, yearEnd: [mortalityTable(0.5, 2000)] });
    expect(tables.get("deaths_by_education")).toEqual([
      [2001, "male", "60-64", "lower_secondary", 6, 2],
      [2001, "male", "100+", "master", 2, 0],
    ]);
  });
});
