import { describe, expect, it } from "vitest";
import { AGES_HEADER, runYear } from "./support.js";

const BASIC_AMOUNT = 122_225;
const DEAD = { status: "dead", age: 70 };

describe("saving", () => {
  it("is a share of income at working age, and a fall in wealth in old age", async () => {
    const { values } = await runYear([{ labourIncome: 600_000 }, { age: 70, wealth: 1_000_000, home: 900_000 }]);
    expect(values("wealth")).toEqual([44_987, 980_000]);
    // The worker would buy for 449,866, but has equity for five times her wealth only. The old woman keeps her home.
    expect(values("home")).toEqual([224_935, 900_000]);
  });

  it("closes a quarter of the gap to the wanted home", async () => {
    const { values } = await runYear([{ labourIncome: 600_000, wealth: 1_000_000, home: 1_000_000 }]);
    expect(values("home")).toEqual([1_000_000 + (4 * 449_866 - 1_000_000) / 4]);
  });

  it("takes savings_ratio of another system's difference in disposable income", async () => {
    // So small a pension is free of tax.
    const { values } = await runYear([{ publicPension_ps1: 40_000, publicPension_ps2: 60_000 }]);
    expect([values("wealth", 1), values("wealth", 2)]).toEqual([[4000], [4000 + 10_000]]);
  });

  it("starts entrants by age and income, and immigrants with a share of that", async () => {
    const persons = [{ entryYear: 2024, labourIncome: 50_000, status: "abroad" }, { entryYear: 2020 }];
    const [first, later] = [await runYear(persons), await runYear(persons, { baseYear: 2020 })];
    expect([first.values("wealth", 2), first.values("home", 2)]).toEqual([
      [600_000, 0],
      [900_000, 0],
    ]);
    expect(later.values("wealth")).toEqual([60_000, 0]);
  });

  it.each([
    [["5,0,0,0,0,0,0"], /ages.csv:2: from_age is "5", but the first row must be from age 0/],
    [["0,0,0,0,0,0,0", "0,0,0,0,0,0,0"], /ages.csv:3: .* must rise/],
    [["0,15,0,0,0,0,0"], /saving_rate is "15", but must be from 0 to 1/],
  ])("refuses the rows %j", async (rows, message) => {
    await expect(runYear([], { files: { "incomes/ages.csv": [AGES_HEADER, ...rows] } })).rejects.toThrow(message);
  });
});

describe("an estate", () => {
  it("passes with the home to the partner, before any child", async () => {
    const { values } = await runYear([
      { ...DEAD, wealth: 900_000, home: 800_000, partner: 2 },
      { age: 29, wealth: 100_000, home: 50_000 },
      { age: 20, mother: 1 },
    ]);
    expect(values("inheritance")).toEqual([-900_000, 900_000, 0]);
    expect(values("wealth")).toEqual([0, 1_000_000, 0]);
    expect(values("home")).toEqual([0, 850_000, 0]);
  });

  it("is otherwise shared by the living children, at home or abroad, and the rest is accounted for", async () => {
    const { values, table } = await runYear([
      { ...DEAD, wealth: 1_000_001, home: 700_000, partner: 2 },
      { ...DEAD, sex: "male", wealth: 300_000, partner: 1 },
      { age: 20, mother: 1, father: 2, inheritance: 77 },
      { age: 22, mother: 1, status: "abroad" },
      { ...DEAD, age: 25, mother: 1, wealth: 40_000 },
    ]);
    expect(values("inheritance")).toEqual([-1_000_000, -300_000, 800_000, 500_000, 0]);
    expect(values("wealth")).toEqual([1, 0, 800_000, 500_000, 40_000]);
    expect(values("home")).toEqual([0, 0, 0, 0, 0]);
    expect(table("estates")).toMatchObject([{ estates: 1_340_001, inherited: 1_300_000, without_heir: 40_001 }]);
  });

  it("holds the private pension capital that is left, except that of a lifelong pension", async () => {
    const paying = {
      ...DEAD,
      privateCapital: 10,
      payoutYears: 10,
      startAge: 67 * 12,
      privatePension: BASIC_AMOUNT / 2,
    };
    const { values } = await runYear([
      { ...DEAD, age: 50, privateCapital: 2 },
      paying,
      { ...paying, lifelongPayout: 1 },
      { ...paying, age: 80, privatePension: 0 },
    ]);
    expect(values("wealth")).toEqual([2 * BASIC_AMOUNT, 7 * BASIC_AMOUNT, 0, 0]);
  });
});
