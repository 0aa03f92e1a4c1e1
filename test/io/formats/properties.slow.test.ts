import { writeFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError } from "../../../src/io/input-error.js";
import { readCells } from "../../../src/job/read.js";
import { saved } from "./support.js";
import { workbookParts, zipOf } from "./workbooks.js";
import { cubeOf, cubes, sheetOf, WRITERS } from "./writers.js";

const RUNS = Number(process.env.FUZZ_RUNS ?? 100);
const SMALL = cubeOf(3, [2020, 2021], (sex, age, year) => (age === 1 ? undefined : year + sex + age / 4));

const PIECES = [
  ...'";,\t\n =.:-*#\\|()[]{}<>0129eé\0'.split(""),
  "",
  "REPEAT",
  "DATA=",
  "null",
  "1e999",
  "99999999999",
  "__proto__",
];
const edits = fc.array(
  fc.tuple(fc.nat(1 << 16), fc.constantFrom(0, 0, 1, 1, 4, 30, 5000), fc.constantFrom(...PIECES)),
  {
    minLength: 1,
    maxLength: 4,
  },
);

function edited(content, changes) {
  return changes.reduce((bytes, [place, cut, piece]) => {
    const start = place % (bytes.length + 1);
    return Buffer.concat([bytes.subarray(0, start), Buffer.from(piece), bytes.subarray(start + cut)]);
  }, Buffer.from(content));
}

/** Damages a file in many ways. Gives how many of them were refused. */
function fuzz(damage) {
  const file = saved("");
  let refused = 0;
  const attempt = (changes) => {
    writeFileSync(file, damage(changes));
    for (const as of [undefined, "population_counts"]) {
      try {
        const { columns, rows } = readCells(file, { as });
        const isWhole = (row) =>
          row.length === columns.length && (row.at(-1) === undefined || Number.isFinite(row.at(-1)));
        if (!rows.every(isWhole)) return false;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        refused++;
      }
    }
    return true;
  };
  fc.assert(fc.property(fc.noBias(edits), attempt), { seed: 2, numRuns: RUNS });
  return refused;
}

describe.each(Object.entries(WRITERS))("%s", (_, write) => {
  it("gives back every figure of any table, at its year, sex and age", () => {
    const file = saved("");
    const roundTrip = (cube) => {
      writeFileSync(file, write(cube));
      const { columns, rows } = readCells(file, { as: "population_counts" });
      const expected = cube.cells.map(({ year, sex, age, figure }) => [
        year,
        sex.english.toLowerCase(),
        age.plain,
        figure,
      ]);
      expect(columns).toEqual(["year", "sex", "age", "population"]);
      expect(rows.map(String).sort()).toEqual(expected.map(String).sort());
    };
    fc.assert(fc.property(cubes, roundTrip), { seed: 1, numRuns: RUNS / 5 });
  });

  it("gives a table or an InputError however it is damaged", () => {
    const whole = write(SMALL);
    expect(fuzz((changes) => edited(whole, changes))).toBeGreaterThan(0);
  });
});

it.each(Object.keys(workbookParts({ A: [] })))("a workbook gives a table or an InputError with %s damaged", (name) => {
  const styles = '<numFmts><numFmt numFmtId="164" formatCode="0000"/></numFmts><cellXfs><xf numFmtId="0"/></cellXfs>';
  const parts = workbookParts({ A: sheetOf(SMALL) }, styles);
  expect(fuzz((changes) => zipOf({ ...parts, [name]: edited(parts[name], changes) }))).toBeGreaterThan(0);
});
