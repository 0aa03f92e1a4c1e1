import { describe, expect, it } from "vitest";
import { refusal } from "../../job/support.js";
import { AGES, counts, DIVISION, MUNICIPALITIES, project, read, women } from "./support.js";

const uneven = counts((place, age) => 100 * (place + 1) + age);
const startOf = (texts) => project(texts).municipalities.start;

describe("municipal counts", () => {
  it.each([
    ["with names after the codes", (text) => text.replace(/,(0\d01),/g, ",$1 Somewhere,")],
    [
      "with Statistikkbanken's prefix and headings",
      (text) => text.replace(/,(0\d{3}),/g, ",K-$1 By,").replace("municipality", "region"),
    ],
    ["whose leading zeros a spreadsheet has dropped", (text) => text.replace(/,0(\d{3}),/g, ",$1,")],
    ["with rows of totals", (text) => `${text}2021,0101,total,5,999\n2021,0 Hele landet,male,5,999\n`],
    ["with a municipality that is no more", (text) => `${text}2021,0999,male,5,0\n2021,0998,male,5,..\n`],
  ])("are read the same %s", (_, change) => {
    expect(startOf({ municipal_counts: change(uneven) })).toEqual(startOf({ municipal_counts: uneven }));
  });

  it("are read from Statistikkbanken's wide CSV and from JSON-stat", () => {
    const persons = (place, age) => 100 * (place + 1) + age;
    const rows = MUNICIPALITIES.flatMap((code, place) =>
      ["Menn", "Kvinner"].flatMap((sex) =>
        AGES.map((age) => `"${code} By";"${sex}";"${age} år";${persons(place, age)}`),
      ),
    );
    const wide = `"07459: Befolkning, etter region, kjønn, alder, statistikkvariabel og år"\n\n"region";"kjønn";"alder";"Personer 2021"\n${rows.join("\n")}\n`;
    const dimension = (labels) => ({
      category: { index: labels.map(([code]) => code), label: Object.fromEntries(labels) },
    });
    const jsonStat = JSON.stringify({
      version: "2.0",
      class: "dataset",
      id: ["Region", "Kjonn", "Alder", "Tid"],
      size: [5, 2, AGES.length, 1],
      dimension: {
        Region: dimension([["0", "Hele landet"], ...MUNICIPALITIES.map((code) => [code, "By"])]),
        Kjonn: dimension([
          ["1", "Menn"],
          ["2", "Kvinner"],
        ]),
        Alder: dimension(AGES.map((age) => [String(age).padStart(3, "0"), `${age} år`])),
        Tid: dimension([["2021", "2021"]]),
      },
      value: [9, 0, 1, 2, 3].flatMap((place) => [...AGES, ...AGES].map((age) => persons(place, age))),
    });
    for (const municipal_counts of [wide, jsonStat])
      expect(startOf({ municipal_counts })).toEqual(startOf({ municipal_counts: uneven }));
  });

  it("are summed over a municipality's former codes", () => {
    const regional_division = "region,municipality,former_codes\n01,0150,0101 0102\n02,0201,\n03,0301,\n";
    expect(women(startOf({ regional_division, municipal_counts: uneven }), 7)).toEqual([107 + 207, 307, 407]);
  });

  it("warn of ages that have no row", () => {
    const { warnings } = project({ municipal_counts: uneven.replace("2021,0201,male,7,307\n", "") });
    expect(warnings[0]).toMatch(/lacks some ages in 2021 for 0201\. They are taken to hold nobody/);
  });
});

describe("a regional table is refused", () => {
  const changed = (from, to) => ({ municipal_counts: uneven.replace(from, to) });
  it.each([
    [
      changed("2021,0101,male,0,", "2021,0999,male,0,"),
      /counts\.csv:2: municipality is "0999", which is no municipality in .*former_codes/,
    ],
    [changed("male,0,100", "male,0,.."), /counts\.csv:2: population is "\.\.".*not read as zero/],
    [changed("male,0,100", "male,0,-1"), /counts\.csv:2: .*cannot be negative/],
    [changed("male,1,", "male,0-1,"), /counts\.csv:3: the row counts the same persons at age 0-1 as line 2/],
    [changed("male,1,", "other,1,"), /counts\.csv:3: sex is "other"/],
    [changed(/2021,/g, "2019,"), /1 January 2021, which has no counts\. For those of 2019, set base_year to 2018/],
    [changed(/2021,/g, "2024,"), /starts in 2024.*Raise base_year by 3/],
    [changed(/2021,0301,female.*\n/g, ""), /2021 has nobody, or rows for one sex only, in 0301/],
    [{ municipal_counts: "municipality,population\n0101,5\n" }, /no ages/],
    [{ regional_division: `${DIVISION}04,0401\n` }, /2021 has nobody.* in 0401/],
    [{ regional_division: `${DIVISION}04,101\n` }, /division\.csv:6: the code 101 is already used on line 2/],
    [{ regional_division: `${DIVISION}abroad,0401\n` }, /division\.csv:6: .*stands for no region/],
    [{ regional_division: "area,municipality\n01,0101\n" }, /there is no column "region"/],
    [{ regional_deaths: "region,deaths\n01,5\n02,..\n03,5\n" }, /2020 has no figure of deaths for 02/],
    [
      { regional_births: "region,births\n01,5\n02,5\n03,5\n07,5\n" },
      /births\.csv:5: region is "07", which is no region/,
    ],
    [{ moving_matrix: "from,to,moves\n0101,0102,5\n" }, /no move from one region to another/],
    [{ moving_matrix: "from,to,moves\n01,02,5\n02,01,..\n" }, /matrix\.csv:3: moves is "\.\."/],
    [
      { moving_matrix: "from,to,moves\n01,02,5\n01,02,6\n" },
      /matrix\.csv:3: the row counts the same persons as line 2/,
    ],
  ])("with its cause (%#)", (texts, message) => {
    expect(refusal(() => read(texts))).toMatch(message);
  });
});

describe("a moving matrix", () => {
  it("may be of municipalities, whose moves within a region are left out", () => {
    const [ofRegions, ofMunicipalities] = ["01,02,900\n", "0101,0201,500\n0102,0201,400\n0101,0102,77\n"].map((rows) =>
      project({ moving_matrix: `from,to,moves\n${rows}` }),
    );
    expect(women(ofMunicipalities.years[0].inMoves, 25)[1]).toBeCloseTo(women(ofRegions.years[0].inMoves, 25)[1], 9);
    expect(women(ofRegions.years[0].inMoves, 25)[1]).toBeGreaterThan(1);
    expect(ofRegions.warnings.join()).toMatch(/no moves from "abroad".*no domestic move from 02, 03/);
  });
});
