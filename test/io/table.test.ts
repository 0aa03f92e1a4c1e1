import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError } from "../../src/io/input-error.js";
import { columnIndex, integerAt, numberAt, optionalNumberAt, readTable } from "../../src/io/table.js";
import { scratch } from "../support/scratch.js";

const read = (text) => readTable(join(scratch({ "t.csv": text }), "t.csv"));
const numbers = (text) => {
  const table = read(text);
  return table.rows.map((row) => numberAt(table, row, "x"));
};
const column = (values, delimiter = ";") => `a${delimiter}x\n${values.map((x) => `a${delimiter}"${x}"`).join("\n")}`;

describe("readTable", () => {
  it.each([
    ["commas", "sex,age,death_rate\nmale,0,0.5\nfemale,1,0.25\n"],
    ["semicolons and decimal commas", "sex;age;death_rate\nmale;0;0,5\nfemale;1;0,25"],
    ["tabs", "sex\tage\tdeath_rate\nmale\t0\t0,5\nfemale\t1\t0,25\n"],
    ["case and padding", ' Sex , "AGE", Death Rate\n male , 0 , 0.5\nfemale,1,0.25 \n'],
    ["comments and empty rows", '# a "note, open\nsex,age,death_rate\n\n,,\nmale,0,0.5\n  # x\nfemale,1,0.25\n'],
    ["a title", '"07459: Deaths, by sex"\n\n"sex";"age";"death_rate"\nmale;0;0.5\nfemale;1;0.25\n'],
    ["a title as wide as the table", "Death rates, by sex, Norway\n\nsex,age,death_rate\nmale,0,0.5\nfemale,1,0.25\n"],
    ["Excel's sep= line", "sep=;\nsex;age;death_rate\nmale;0;0.5\nfemale;1;0.25\n"],
    ["notes below", "sex,age,death_rate\nmale,0,0.5\nfemale,1,0.25\n\nSource: HMD, 2024\nProvisional\n"],
    ["empty columns at the end", "sex,age,death_rate,,\nmale,0,0.5,,\nfemale,1,0.25,,\n"],
  ])("reads the same table from %s", (_, text) => {
    const table = read(text);
    expect(table.columns).toEqual(["sex", "age", "death_rate"]);
    expect(table.rows.map((row) => [row.cells[0], integerAt(table, row, "age"), numberAt(table, row, 2)])).toEqual([
      ["male", 0, 0.5],
      ["female", 1, 0.25],
    ]);
  });

  it("takes the lower of two header rows when the upper only groups columns", () => {
    expect(read("Details,,,Values\nyear,sex,age,x\n2020,male,0,1\n").columns).toEqual(["year", "sex", "age", "x"]);
  });

  it("numbers each row by the line it starts on", () => {
    const table = read('# note\na,b\n\n1,"two\nlines"\n# note\n2,x\n3,y');
    expect(table.rows.map((row) => row.line)).toEqual([4, 7, 8]);
  });

  it("keeps leading zeros, a # inside a row, and a last row with an empty last cell", () => {
    expect(read('code,n,x\n0301,#1,1\n="0101",2,1\n\nmale,3,').rows.map((row) => row.cells)).toEqual([
      ["0301", "#1", "1"],
      ["0101", "2", "1"],
      ["male", "3", ""],
    ]);
  });

  it.each([
    ["", /t\.csv: the file is empty/],
    ["a,b,A\n1,2,3", /t\.csv:1: the header has "a" twice/],
    ["a,b\n1,0,5\n2,0,25", /t\.csv:2: the row has 3 cells, but the header has 2/],
    ['a,b\n1,2\n3,"x\n4,5', /t\.csv:3: a quotation mark/],
  ])("refuses %j", (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  it("lists the columns when one is missing", () => {
    expect(() => columnIndex(read("yeer,x\n1,2"), "year")).toThrow(/no column "year". The columns are yeer, x/);
  });

  it("gives a table or an InputError for any text", () => {
    const file = join(scratch(), "t.csv");
    const pieces = fc.constantFrom("a", "b c", "1", "0,5", ",", ";", "\t", '"', "\n", "\r\n", "#", " ", "å");
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 30, size: "max" }), (text) => {
        writeFileSync(file, text.join(""));
        try {
          const { columns, rows } = readTable(file);
          return rows.every((row) => row.cells.length === columns.length);
        } catch (error) {
          return error instanceof InputError;
        }
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe("numbers in a table", () => {
  it("reads groups of thousands, exponents and typographic minus signs", () => {
    const texts = ["1 234", "1\u00a0234,5", "1.234.567", "1,234,567.5", "1'234", "−3", "2,5E-3", ".5", "+7"];
    expect(numbers(column(texts))).toEqual([1234, 1234.5, 1234567, 1234567.5, 1234, -3, 0.0025, 0.5, 7]);
  });

  it("settles 1,234 by the rest of the column, and then of the table", () => {
    expect(numbers(column(["1,234", "0,5"]))).toEqual([1.234, 0.5]);
    expect(numbers(column(["1,234", "1,234,567"]))).toEqual([1234, 1234567]);
    expect(numbers("y;x\n0,25;1.234")).toEqual([1234]);
    expect(numbers("y;x\n0.25;1.234")).toEqual([1.234]);
  });

  it("takes a point as decimal in a comma-separated file", () => {
    expect(numbers(column(["1.234"], ","))).toEqual([1.234]);
  });

  it("sees thousands in a long column where only numbers over 999 have a mark", () => {
    const counts = [...Array.from({ length: 10 }, (_, index) => 28_550 + index), 239];
    expect(
      numbers(
        column(
          counts.map((n) => n.toLocaleString("en-US")),
          ",",
        ),
      ),
    ).toEqual(counts);
    expect(numbers(column(counts.map((n) => n.toLocaleString("de-DE"))))).toEqual(counts);
  });

  it.each([
    ["1,230", /t\.csv:2: x is "1,230", which can be read in two ways/],
    ["1.230", /two ways/],
    ["12 34", /x is "12 34", which is not a number/],
    ["0x10", /not a number/],
    ["1e999", /not a number/],
  ])("refuses %s", (text, message) => {
    expect(() => numbers(column([text, "7"]))).toThrow(message);
  });

  it.each(["", ".", "..", ":", "-", "NA", "#N/A"])("never reads the mark %j as zero", (mark) => {
    const table = read(column([mark, "1"]));
    expect(optionalNumberAt(table, table.rows[0], "x")).toBeUndefined();
    expect(() => numberAt(table, table.rows[0], "x")).toThrow(/t\.csv:2: x is .* not read as zero/);
  });

  it("refuses a fraction where a whole number is needed", () => {
    const table = read("a,x\n1,2.5");
    expect(() => integerAt(table, table.rows[0], "x")).toThrow(/not a whole number/);
  });
});
