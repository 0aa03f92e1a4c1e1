import { describe, expect, it } from "vitest";
import { csv, forEachOf, prepare, range, sum } from "../example-tables.js";

const read = (fertilityRates, year = 2001) => prepare({ fertilityRates }).assumptionsOf(year);
const births = (text, year?) => read(text, year).birthProbability[0];
const byAge = (values) => Float64Array.from({ length: 121 }, (_, age) => values[age] ?? 0);

describe("fertility", () => {
  it("at an age at birth is shared by the two cohorts that pass through it", () => {
    const { birthProbability, birthsPerWomanYear } = read("age,fertility_rate\n29,0.125\n30,0.25");
    expect(birthProbability[0]).toEqual(byAge({ 29: 0.0625, 30: 0.1875, 31: 0.125 }));
    expect(birthsPerWomanYear).toBe(true);
  });

  it("in the open groups 12- and 14+ is that of single ages", () => {
    expect(births("age,asfr\n12-,0.5\n13,0\n14+,0.25")).toEqual(byAge({ 12: 0.25, 13: 0.25, 14: 0.125, 15: 0.125 }));
  });

  it("given as probabilities is taken bit for bit", () => {
    const { birthProbability, birthsPerWomanYear } = read(`age,birth_probability\n30,${1 / 3}\n31,${1 / 7}`);
    expect(birthProbability[0]).toEqual(byAge({ 30: 1 / 3, 31: 1 / 7 }));
    expect(birthsPerWomanYear).toBe(false);
  });

  it("in five-year shares sums to the total fertility rate, with one peak", () => {
    const rows = [
      ["15-19", 10],
      ["20-24", 25],
      ["25-29", 40],
      ["30-34", 20],
      ["35-39", 5],
    ].map((row) => [...row, 1.8]);
    const found = births(csv("age_group,percent_of_tfr,tfr", rows));
    expect(sum(found)).toBeCloseTo(1.8, 12);
    const peak = found.indexOf(Math.max(...found));
    expect([27, 28]).toContain(peak);
    expect(range(15, 41).every((age) => found[age] > found[age - 1] === age <= peak)).toBe(true);
  });

  it("takes the share of boys from the sex ratio, or else from the settings", () => {
    expect(read("age,fertility_rate,sex_ratio_at_birth\n30,0.1,1.5").boyShare).toBe(0.6);
    expect(prepare({}, { boyShare: 0.52 }).assumptionsOf(2001).boyShare).toBe(0.52);
  });

  it.each([[["2001-2006", "2006-2011"]], [["2001-2005", "2006-2010"]]])(
    "in the periods %j follows their trend, and then stays at the last period's level",
    (periods) => {
      const text = csv(
        "period,age,fertility_rate",
        forEachOf(periods, (period) => [[30, period === periods[0] ? 0.13 : 0.18]]),
      );
      const { assumptionsOf } = prepare({ fertilityRates: text });
      const expected = [0.11, 0.12, 0.13, 0.14, 0.15, 0.16, 0.17, 0.18, 0.19, 0.2, 0.18];
      expect(range(2001, 2011).map((year) => sum(assumptionsOf(year).birthProbability[0]))).toEqual(
        expected.map((rate) => expect.closeTo(rate, 12)),
      );
    },
  );
});
