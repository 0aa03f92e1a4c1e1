import { describe, expect, it } from "vitest";
import { figures, read, shown } from "./support.js";

const DATED = "Last modified: 01 Jan 2099";

describe("HMD and HFD text", () => {
  it("keeps open ages and territorial years as written, and reads a dot as missing", () => {
    const text = `Utopia, Population size\t${DATED}\n\nYear Age Female Male\n1959- 12- 1.250 .\n1959+ 110+ 3 4\n`;
    expect(shown(text)).toEqual([
      "year|age|contents|sex|value",
      "1959-|12-|Population size|Female|1.25",
      "1959-|12-|Population size|Male|",
      "1959+|110+|Population size|Female|3",
      "1959+|110+|Population size|Male|4",
    ]);
  });

  it("takes the sex of each life table in a file from its title, and tells lx from Lx", () => {
    const table = (sex, lx) => `Utopia, Life tables (period 1x1), ${sex}\t${DATED}\n\nYear Age lx Lx\n2000 0 ${lx} 9\n`;
    expect(shown(table("Males", 1) + table("Females", 2), "#contents=lx")).toEqual([
      "year|age|sex|contents|value",
      "2000|0|Males|lx|1",
      "2000|0|Females|lx|2",
    ]);
  });

  it("reads cohorts and country codes as labels", () => {
    expect(shown(`Rates\n${DATED}\nCode Year Age Cohort ASFR\nUTO 2000 55+ . 0.1\n`)[1]).toBe(
      "UTO|2000|55+|.|ASFR|0.1",
    );
  });

  it("refuses a row with a cell left out", () => {
    expect(() => read(`A\n${DATED}\nYear Age ASFR\n2000 20 0.1\n2000 0.2\n`)).toThrow(/:5: the row has 2 cells/);
  });
});

describe("Eurostat TSV", () => {
  it("parts flags from figures, whichever dimension runs across", () => {
    expect(shown("unit,time\\geo\tAA \tBB \tCC\nNR,2020 \t1.234 bep\t: z\t0 n\n")).toEqual([
      "unit|time|geo|flag|value",
      "NR|2020|AA|bep|1.234",
      "NR|2020|BB|z|",
      "NR|2020|CC|n|0",
    ]);
  });

  it("refuses a row that is cut short", () => {
    expect(() => read("unit,geo\\time\t2020\t2021\nNR,AA\t1\t2\nNR,BB\t1")).toThrow(
      /:3: the row has 2 codes and 1 fig/,
    );
  });
});

describe("SDMX-CSV", () => {
  it("gives a row for each of several measures", () => {
    const text = "STRUCTURE,STRUCTURE_ID,ACTION,OBS_VALUE1,OBS_VALUE2,GEO\ndataflow,A:B,I,1,2,01\n";
    expect(shown(text)).toEqual(["structure_id|geo|contents|value", "A:B|01|OBS_VALUE1|1", "A:B|01|OBS_VALUE2|2"]);
  });

  it("leaves out a row that holds only attributes", () => {
    expect(figures("DATAFLOW,GEO,TIME_PERIOD,OBS_VALUE,NOTE\nA:B,XX,,,hello\nA:B,XX,2020,5,\nA:B,XX,2021,,\n")).toEqual(
      [5, undefined],
    );
  });

  it("refuses a list of deletions", () => {
    expect(() => read("STRUCTURE,STRUCTURE_ID,ACTION,GEO,OBS_VALUE\ndataflow,A:B,D,XX,-\n")).toThrow(
      /:2: the row deletes/,
    );
  });
});

describe("a time series of the original", () => {
  it.each([
    "* Births\n*\n2020  1234   0.5\n\n* revised\n2021\t2345 0.25 ! new\nREPEAT\n",
    "2020;1 234;0,5\r\n2021;2 345;0,25\r\nrepeat;;\r\n",
  ])("reads %j", (text) => {
    expect(shown(text).slice(1)).toEqual([
      "2020|series_1|1234",
      "2020|series_2|0.5",
      "2021|series_1|2345",
      "2021|series_2|0.25",
    ]);
    expect(read(text).notes).toEqual(["REPEAT: the figures of 2021 hold for all later years."]);
  });

  it("names its columns from a comment", () => {
    expect(shown("* År births deaths\n* in persons\n2020 1 2\n")).toEqual([
      "year|contents|value",
      "2020|births|1",
      "2020|deaths|2",
    ]);
  });

  it.each([
    ["2020 1\n2022 1\nREPEAT", /:2: the line starts with "2022", where 2021 is due/],
    ["2020 1\n2020 2\nREPEAT", /:2: .* 2021 is due/],
    ["2020 1\n2021 1 2\n", /:2: the row has 3 cells/],
    ["2020 1\nREPEAT\n2021 1", /:3: only comments may follow REPEAT/],
  ])("refuses %j", (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  it("is not seen in a table with a starred footnote", () => {
    expect(read("year;x\n2000;1\n2010;2\n* provisional\n").format).toBe("delimited text");
  });
});

describe("delimited text", () => {
  it("gives a row for each figure of a tidy table, and keeps codes and remarks as labels", () => {
    expect(shown("year,area,deaths,rate,source\n2020,0301,3,,x\n")).toEqual([
      "year|area|source|contents|value",
      "2020|0301|x|deaths|3",
      "2020|0301|x|rate|",
    ]);
  });

  it("takes a column of numbers as labels if the title or the user says so", () => {
    const body = "sted;næring;Ansatte\nNord;10;5\n";
    const expected = ["sted|næring|contents|value", "Nord|10|Ansatte|5"];
    expect(shown(`99001: Ansatte, etter sted og næring\n\n${body}`)).toEqual(expected);
    expect(shown(body, "#labels=2")).toEqual(expected);
  });

  it("does not take municipalities across the table for years", () => {
    expect(shown('"år";"1804 Bodø";"1806 Narvik"\n"2020";1;2\n')[1]).toBe("2020|1804 Bodø|1");
  });

  it("reads a short long table with more lines of metadata than of figures", () => {
    const notes = "\nKilde:\nIngen\n\nReferansetid:\n01.01.\nMåleenhet:\npersoner\n";
    expect(figures(`99001: A\n\når;Personer\n2020;1 234\n2021;5\n${notes}`)).toEqual([1234, 5]);
  });

  it("is settled by the choices for numbers", () => {
    const text = "sex;x\nm;1,234\nf;-\n";
    expect(() => read(text)).toThrow(/two ways.*#decimal=comma/);
    expect(figures(text, "#decimal=comma")).toEqual([1.234, undefined]);
    expect(figures(text, "#decimal=point#dash=zero#per=1000")).toEqual([1.234, 0]);
  });

  it("takes points as decimal in a download, unless they may group thousands", () => {
    const download = '"99001: A"\n\n"år";"Tall"\n"2020";1.484\n';
    expect(figures(download)).toEqual([1.484]);
    expect(() => read(`${download}"2021";0\n`)).toThrow(/two ways/);
  });

  it("finds the figures in the first column, and a table below a user's own rows", () => {
    expect(shown("persons,year,sex\n5,2020,m\n")).toEqual(["year|sex|contents|value", "2020|m|persons|5"]);
    const sheet = "Saved by;me\n99001: A, etter sted og år\n\n;2020\nNord;5\n";
    expect(shown(sheet)).toEqual(["sted|år|value", "Nord|2020|5"]);
  });

  it.each(["#N/A", "#REF!", "#DIV/0!"])("does not take a row that starts with %s for a comment", (error) => {
    expect(figures(`# note, here\nplace,x\n"a\n${error},b",1\n${error},2\n#c,3\n`)).toEqual([1, 2]);
  });

  it("keeps the decimal mark that the rows left out showed", () => {
    expect(figures("sex;x\nm;1,234\nf;0,5\n", "#sex=menn")).toEqual([1.234]);
  });

  it("selects by code or name, and sums without totals or parts of parts", () => {
    const text = "fylke,x\n0 Hele landet,100\n03 Oslo,60\n0301 Oslo by,60\n1103 Stavanger,30\n";
    expect(figures(text, "#region=0301#region=stavanger")).toEqual([60, 30]);
    expect(figures(text, "#sum=region")).toEqual([90]);
    expect(figures(`${text}1108 Sandnes,..\n`, "#sum=region")).toEqual([undefined]);
    expect(() => read(text, "#region=301")).toThrow(/no row has "301" as its fylke. There are "0 Hele landet"/);
    expect(() => read(text, "#sheet=2")).toThrow(/"sheet" .* neither a choice for this format nor a column/);
  });

  it("does not take Hvaler, 3011, for a part of Oslo when 0301 has lost its zero", () => {
    expect(figures("kommune,x\n301,700\n3011,5\n1103,140\n", "#sum=region")).toEqual([845]);
  });

  it.each([150, 1200])("sums all of %i regions that are merely numbered", (count) => {
    const rows = Array.from({ length: count }, (_, index) => `${index + 1},1\n`);
    expect(figures(`region,x\n${rows.join("")}`, "#sum=region")).toEqual([count]);
  });

  it.each([
    ["a few numbered regions", "1,1 10,2 101,4", 7],
    ["Oslo in its own county and not in Viken, when zeros are lost", "3,700 30,5 301,700 3011,5", 705],
    ["Oslo beside Viken, when zeros are lost", "30,5 301,700 3011,5", 705],
    ["districts of three digits in states of two", "05,9 051,9 10,2 100,2", 11],
    ["T among regions with a letter each", "S,1 T,2 U,4", 7],
    ["T as the total of others", "NO,1 SE,2 T,3", 3],
  ])("counts everyone once with %s", (_, rows, sum) => {
    expect(figures(`region,x\n${rows.replaceAll(" ", "\n")}\n`, "#sum=region")).toEqual([sum]);
  });

  it("names the regions that a sum leaves out as parts of others", () => {
    const { notes } = read("region,x\nNO0,9\nNO02,4\nSE1,3\n", "#sum=region");
    expect(notes).toEqual([expect.stringMatching(/2 categories of region\. Left out, .*: "NO02"\.$/)]);
  });

  it.each([
    ["a,b\nx,y\n", /no column holds figures/],
    ["unit,geo\\time\t2020\n", /a header but no rows/],
    ["a,2020\nx,1\ny,2\nz,1o\n", /:4: value is "1o", which is not a number/],
    ["<!DOCTYPE html><p>Log in", /a web page or XML/],
  ])("refuses %j", (text, message) => {
    expect(() => read(text)).toThrow(message);
  });
});
