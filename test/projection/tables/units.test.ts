import { describe, expect, it } from "vitest";
import { figures, read } from "../../io/formats/support.js";

const AS_COUNTS = { as: "population_counts" };
const titled = (title) => `${title}\n\nsex,age,population\nm,0,1.5\nf,0,2\n`;

describe("the unit of counts", () => {
  it.each([
    ["millions", "value", 1_500_000],
    ["MIO_PER", "value", 1_500_000],
    ["Personer (mill.)", "value", 1_500_000],
    ["thousands", "population", 1500],
    ["per million", "value", 1.5],
  ])("may be %s, beside a column %s", (unit, column, persons) => {
    expect(figures(`sex,age,unit,${column}\nm,0,${unit},1.5\n`, "", AS_COUNTS)).toEqual([persons]);
  });

  it.each([
    ["Population (thousands)", 1000],
    ["Population by sex, in millions", 1_000_000],
    ["Table 1\nUnit: thousands", 1000],
    ["Folkemengde (1 000 personer)", 1000],
    ["Befolkning i tusen", 1000],
    ["A country of 5.5 million", 1],
    ["Towns of over ten thousand", 1],
    ["Counts for thousands of places", 1],
  ])("is taken from the title %j of a plain table only if that states one", (title, factor) => {
    expect(figures(titled(title), "", AS_COUNTS)).toEqual([1.5 * factor, 2 * factor]);
  });

  it("is taken from the title where sexes or years run across", () => {
    expect(figures("In thousands\n\nage,male,female\n0,1.5,2\n1,3,4\n", "", AS_COUNTS)).toEqual([
      1500, 2000, 3000, 4000,
    ]);
    expect(figures("In thousands\n\nsex,age,2020,2021\nm,0,1.5,2\n", "", AS_COUNTS)).toEqual([1500, 2000]);
  });

  it("is noted, and #per=1 overrules it", () => {
    expect(read(titled("In millions"), "", AS_COUNTS).notes).toEqual([
      expect.stringContaining("multiplied by 1000000"),
    ]);
    expect(figures(titled("In millions"), "#per=1", AS_COUNTS)).toEqual([1.5, 2]);
  });
});

it("a life table's radix in a plain title leaves its rates alone", () => {
  expect(figures("Life table per 100 000 born\n\nage,mx\n0,0.002\n1+,0.01\n", "", { as: "death_rates" })).toEqual([
    0.002, 0.01,
  ]);
});
