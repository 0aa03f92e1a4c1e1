import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formatCsv } from "../../src/io/csv.js";
import { formatPrn } from "../../src/io/prn.js";

describe("formatCsv", () => {
  it("quotes only what needs it, and ends lines with LF", () => {
    const rows = [
      ["100+", 1.5],
      ['a "b", c', -0],
      ["x\ny", -2],
    ];
    expect(formatCsv(["age", "n"], rows)).toBe('age,n\n100+,1.5\n"a ""b"", c",0\n"x\ny",-2\n');
  });

  it.each(["=1+1", "+1", "-A1", "@SUM(A1)", " =1", "\tx"])("keeps %j as text, in cells and headers", (text) => {
    expect(parse(formatCsv([text], [[text]]))).toEqual([[`'${text}`], [`'${text}`]]);
  });

  it("writes any number without an exponent, so that it reads back the same", () => {
    expect(formatCsv(["x"], [[1.5e-7], [-1.2e21]])).toBe("x\n0.00000015\n-1200000000000000000000\n");
    fc.assert(
      fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
        const text = formatCsv(["x"], [[value]]).split("\n")[1];
        return /^-?\d+(\.\d+)?$/.test(text) && Number(text) === value;
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  it("stops at NaN and at a row of the wrong width", () => {
    expect(() => formatCsv(["x"], [[Number.NaN]])).toThrow(/NaN/);
    expect(() => formatCsv(["x"], [[1, 2]])).toThrow(/2 cells/);
  });
});

describe("formatPrn", () => {
  it("aligns text to the left and numbers to the right", () => {
    const lines = ["Residents", "", "sex     persons", "male          5", "female   1234.5", ""];
    expect(
      formatPrn(
        "Residents",
        ["sex", "persons"],
        [
          ["male", 5],
          ["female", 1234.5],
        ],
      ),
    ).toBe(lines.join("\n"));
  });

  it("keeps the columns of every line, and formulas as text", () => {
    expect(formatPrn("=A1\nB", ["a", "b", "c"], [["", "x\ny", "=1"]])).toBe(`'=A1 B\n\na   b      c\n""  "x y"  '=1\n`);
  });
});
