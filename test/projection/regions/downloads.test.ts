import { describe, expect, it } from "vitest";
import { refusal } from "../../job/support.js";
import { csv, read } from "./support.js";

const byRegion = (header, ...rows) =>
  csv(
    `region,${header}`,
    ["01", "02", "03"].flatMap((code) => rows.map((row) => [code, row])),
  );
const deathsIn = (regional_deaths, others) => read({ regional_deaths, ...others }).deaths.byRegion;

describe("the contents of a regional table", () => {
  it.each(["Levendefødte", "Live births", "Befolkning 1.1.", "Innflytting", "Døde per 1 000 innbyggere"])(
    "are refused as deaths if they are %s",
    (contents) => {
      expect(refusal(() => deathsIn(byRegion("contents,value", `${contents},7`)))).toContain(
        `the figures are "${contents}", but a count of deaths is asked for`,
      );
    },
  );

  it.each(["Døde", "Deaths", "Personer", "Kuolleet"])("pass as deaths if they are %s", (contents) => {
    expect(deathsIn(byRegion("contents,value", `${contents},7`)).map(({ value }) => value)).toEqual([7, 7, 7]);
  });

  it("must be chosen among, if there are several", () => {
    expect(refusal(() => deathsIn(byRegion("contents,value", "Fødte,9", "Døde,7")))).toContain("#contents=Døde");
  });
});

describe("a regional table", () => {
  it("may give each age group by its start, and the last is open", () => {
    const deaths = deathsIn(byRegion("age_start,deaths", "0,1", "40,2", "80,3"));
    expect(deaths.slice(0, 3).map(({ ages, value }) => [ages.first, ages.last, value])).toEqual([
      [0, 39, 1],
      [40, 79, 2],
      [80, Infinity, 3],
    ]);
  });

  it("may give its unit in a title", () => {
    expect(deathsIn(`Deaths (thousands)\n\n${byRegion("deaths", "1.5")}`)[0].value).toBe(1500);
  });

  it("has a total in T, unless the division has a place of that code", () => {
    const regional_division = "region,municipality\nS,0101\nS,0102\nT,0201\nU,0301\n";
    const values = (...given) => deathsIn(...given).map(({ value }) => value);
    expect(values("region,deaths\nS,1\nT,2\nU,4\n", { regional_division })).toEqual([1, 2, 4]);
    expect(values(`${byRegion("deaths", "1")}T,3\n`)).toEqual([1, 1, 1]);
  });
});
