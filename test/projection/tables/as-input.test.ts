import { describe, expect, it } from "vitest";
import { read, shown } from "../../io/formats/support.js";
import { cubeOf, WRITERS } from "../../io/formats/writers.js";
import { prepare } from "../example-tables.js";

const lines = (text) => text.replaceAll(" / ", "\n");
const as = (setting, text, choices = "", baseYear = undefined) =>
  shown(lines(text), choices, { as: setting, baseYear }).slice(1);
const population = (...given) => as("population_counts", ...given);
const HMD = "\tLast modified: 01 Jan 2099 / Year Age Female Male Total";

describe("a run", () => {
  const cube = cubeOf(6, [2001, 2002], (sex, age, year) => 1000 * sex + 10 * age + year);
  const tidy = [
    "year,sex,age,population",
    ...cube.cells.map(({ year, sex, age, figure }) => [year, sex.english, age.plain, figure].join()),
  ];

  it.each(Object.entries(WRITERS))("starts from the same population in %s as in a tidy table", (_, write) => {
    expect(prepare({ populationCounts: write(cube) }).start).toEqual(
      prepare({ populationCounts: tidy.join("\n") }).start,
    );
  });

  it("goes past the end of a time series only if it says REPEAT", () => {
    const series = "* year 20-24 25-29 30-34\n2001 0.1 0.1 0.1\n2002 0.1 0.2 0.1\n";
    expect(() => prepare({ fertilityRates: series })).toThrow(/:3: the time series ends in 2002, .* to 2010.* REPEAT/);
    const { assumptionsOf } = prepare({ fertilityRates: `${series}REPEAT\n` });
    const last = prepare({ fertilityRates: "age,asfr\n20-24,0.1\n25-29,0.2\n30-34,0.1" }).assumptionsOf;
    const births = (assumptions) =>
      JSON.stringify(assumptions, (_, part) => (typeof part === "function" ? part(0) : part));
    expect(births(assumptionsOf(2010))).toBe(births(last(2010)));
    expect(births(assumptionsOf(2001))).not.toBe(births(last(2001)));
  });

  it("warns of what was summed", () => {
    const populationCounts = lines("region,sex,age,pop / 03,m,0,1 / 03,f,0,1 / 11,m,0,1");
    expect(prepare({ populationCounts }).warnings).toContainEqual(
      expect.stringMatching(/populationCounts\.csv: .* summed over 2 categories of region\. In 1 of the 2 sums/),
    );
  });
});

describe("a dimension that a run has no use for", () => {
  it("gives its total, if it has one", () => {
    const text = "sivilstand,sex,age,pop / I alt,m,0,10 / Ugift,m,0,7 / Gift,m,0,2";
    expect(population(text)).toEqual(["male|0|10"]);
    expect(as("death_rates", "region,age,mx / 0301 Oslo,0,0.1 / 0 Hele landet,0,0.2")).toEqual(["0|0.2"]);
  });

  it("gives the total that a PC-Axis file names", () => {
    const text = 'STUB="x","alder";VALUES("x")="Kaikki","A";VALUES("alder")="0";ELIMINATION("x")="Kaikki";DATA=5 2;';
    expect(population(text)).toEqual(["0|5"]);
  });

  it("is summed if it is of regions with codes, each person once", () => {
    const text = "region,name,sex,age,pop / 03,A,m,0,5 / 0301,B,m,0,5 / 1103,C,m,0,2 / 1108,D,m,0,1";
    expect(population(text)).toEqual(["male|0|8"]);
    expect(population("county,municipality,sex,age,pop / 11,1103,m,0,2 / 11,1108,m,0,1 / 03,0301,m,0,5")).toEqual([
      "male|0|8",
    ]);
  });

  it("is otherwise refused, with the choices that settle it", () => {
    const text = "geo,sex,age,pop / AA,m,0,5 / BB,m,0,2";
    expect(() => population(text)).toThrow(/:3: .* differ in geo, which has "AA", "BB"\. .*"#geo=AA".*"#sum=geo"/);
    expect([population(text, "#geo=BB"), population(text, "#sum=geo")]).toEqual([["male|0|2"], ["male|0|7"]]);
    expect(() => as("death_rates", "region,age,mx / 03,0,0.1 / 11,0,0.2")).toThrow(
      /"#region=03" or the like after the file's name\.$/,
    );
  });

  it("is not summed over a row that is repeated", () => {
    expect(() => population("region,sex,age,pop / 03,m,0,1 / 11,m,0,1 / 03,m,0,1")).toThrow(/:4: .* counted twice/);
  });
});

describe("a population by background, with its total", () => {
  const notesOn = (parts) =>
    read(lines(`background,sex,age,pop / total,m,0,1000 / ${parts}`), "", { as: "population_counts" }).notes;

  it("is warned of if some backgrounds were not downloaded", () => {
    expect(notesOn("immigrant_1,m,0,50 / immigrant_3,m,0,100")).toEqual([expect.stringMatching(/hold 15\.0 % of/)]);
  });

  it("is not warned of for rounding", () => {
    expect(notesOn("immigrant_1,m,0,50 / rest_of_population,m,0,949")).toEqual([]);
  });
});

describe("contents and units", () => {
  it("picks the rates of a life table, which for both sexes hold for each", () => {
    const text = "Life tables (period 1x1), Total\tLast modified: 2099 / Year Age mx qx / 2000 0 0.2 0.1";
    expect(as("death_rates", text)).toEqual(["2000|0|0.2"]);
    expect(() => as("death_rates", text, "#contents=qx")).toThrow(/the figures are "qx", but death_rate is asked for/);
  });

  it("refuses another of the HMD's tables than the one asked for", () => {
    expect(() => population(`Utopia, Exposure to risk (period 1x1)${HMD} / 2000 0 1 2 3`)).toThrow(
      /"Exposure to risk", but population/,
    );
  });

  it("asks which of several unknown contents is meant", () => {
    const text = "sex,age,contents,value / m,0,A,1 / m,0,B,2";
    expect(() => population(text)).toThrow(/not clear which of "A", "B" .*"#contents=A"/);
    expect(population(text, "#contents=b")).toEqual(["male|0|2"]);
  });

  it("keeps together the figures that belong together", () => {
    const text = "age,contents,value / 20,percent_of_tfr,100 / 20,tfr,1.5 / 20,births,9 / 20,srb,1.05";
    expect(as("fertility_rates", text)).toEqual(["20|1.5|1.05|100"]);
  });

  it("makes plain figures of thousands and of rates per 1,000, exactly, and says so", () => {
    const rates = '"alder";"Levendefødte per 1 000 kvinner 2020" / "20-24 år";33.3';
    expect(as("fertility_rates", rates)).toEqual(["2020|20-24|0.0333"]);
    expect(read(lines(rates), "", { as: "fertility_rates" }).notes).toEqual([expect.stringMatching(/divided by 1000/)]);
    expect(as("fertility_rates", rates, "#per=1")).toEqual(["2020|20-24|33.3"]);
    expect(population("unit,sex,age\\time\t2020 / THS,M,Y1\t1.001")).toEqual(["2020|male|1|1001"]);
    expect(population("SEX,AGE,OBS_VALUE,UNIT_MULT / M,Y1,1.5,3 / F,Y1,7,0")).toEqual(["male|1|1500", "female|1|7"]);
  });

  it.each([
    ["1000", "0.25"],
    ["10 000", "0.025"],
    ["100,000", "0.0025"],
    ["1 000 000", "0.00025"],
  ])("divides rates per %s by just that", (persons, rate) => {
    expect(as("death_rates", `age;unit;value / 0;per ${persons} persons;250`)).toEqual([`0|${rate}`]);
  });
});

describe("years and ages", () => {
  it("starts a year of changed borders from the new territory", () => {
    const text = `Utopia, Population size${HMD} / 1959- 0 1 2 3 / 1959+ 0 4 5 9`;
    expect(population(text)).toEqual(["1959|female|0|4", "1959|male|0|5"]);
  });

  it("starts Eurostat's open group after each year's last age with a figure", () => {
    const text =
      "sex,age\\time\t2021\t2020\t2019 / M,TOTAL\t9\t9\t: / M,UNK\t0\t2\t: / M,Y1\t2\t:\t: / M,Y_LT1\t1\t3\t: / M,Y_OPEN\t6\t4\t:";
    expect(population(text).sort()).toEqual(
      ["2020|male|0|3", "2020|male|1+|4", "2021|male|0|1", "2021|male|1|2", "2021|male|2+|6"].sort(),
    );
    expect(read(lines(text), "", { as: "population_counts" }).notes).toEqual([
      'Years with no figures are left out: "2019".',
      "2 persons of unknown age are left out.",
    ]);
    expect(population(text, "", 2019)).toEqual(["2020|male|0|3", "2020|male|1+|4"]);
  });

  it("takes a dash after the highest age for an open group, and after the lowest for that age or under", () => {
    expect(population("sex,age,pop / m,0-49,7 / m,50-99,5 / m,100 -,1")).toEqual([
      "male|0-49|7",
      "male|50-99|5",
      "male|100+|1",
    ]);
    expect(as("fertility_rates", "age,asfr / 19-,0.1 / 20-44,0.2 / 45-,0")).toEqual(["0-19|0.1", "20-44|0.2", "45+|0"]);
  });

  it("leaves out groups that narrower ones fill, and single ages with no figure inside a group", () => {
    const text = "age,asfr / Y10-14,0.001 / Y14,: / Y15-16,0.2 / Y15,0.1 / Y16,0.3 / Y_GE17,0.1";
    expect(as("fertility_rates", text)).toEqual(["10-14|0.001", "15|0.1", "16|0.3", "17+|0.1"]);
  });

  it.each([
    ["90 år og eldre", "90+"],
    ["19 år eller yngre", "0-19"],
    ["01 0-17 år", "0-17"],
    ["5 - 9 år", "5-9"],
    ["From 15 to 19 years", "15-19"],
    ["Less than 1 year", "0"],
    ["85 years or over", "85+"],
    ["Y15T19", "15-19"],
    ["Y_GT64", "65+"],
    ["7 år¹", "7"],
  ])("reads the age %s", (label, plain) => {
    expect(as("fertility_rates", `age,asfr / ${label},0`)).toEqual([`${plain}|0`]);
  });

  it("does not take a code that is only a position for a sex", () => {
    const text = 'STUB="sex","age";VALUES("sex")="Frauen","Männer";CODES("sex")="1","2";VALUES("age")="0";DATA=1 2;';
    expect(() => population(text)).toThrow(/sex is "Frauen", which is not a known sex/);
  });
});
