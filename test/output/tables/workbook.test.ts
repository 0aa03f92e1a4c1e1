import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { workbookOf } from "../../../src/output/tables/workbook.js";
import { runWith } from "../../support/output.js";

/** Each sheet's rows, read from the XML. */
function sheetsOf(bytes) {
  const files = unzipSync(new Uint8Array(bytes));
  const xml = (path) => strFromU8(files[`xl/${path}.xml`]);
  const plain = (text) => text.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");
  const strings = [...xml("sharedStrings").matchAll(/<t[^>]*>(.*?)<\/t>/gs)].map(([, text]) => plain(text));
  return [...xml("workbook").matchAll(/<sheet [^>]*name="([^"]*)"/g)].map(([, name], index) => {
    const sheet = xml(`worksheets/sheet${index + 1}`);
    expect(sheet).not.toMatch(/<f[ >]/);
    const rows = [...sheet.matchAll(/<row.*?<\/row>/gs)].map(([row]) =>
      [...row.matchAll(/<c([^>]*)><v>(.*?)<\/v>/g)].map(([, marks, value]) =>
        marks.includes('t="s"') ? strings[value] : Number(value),
      ),
    );
    return { name, rows };
  });
}

test("a run's workbook has every table, and a title that looks like a formula is text", async () => {
  const { folder, tables } = await runWith({
    "output.con": 'excel_workbook 1\nstandard_table full_title: "=1+1 <b>&"',
  });
  const [contents, ...sheets] = sheetsOf(readFileSync(join(folder, "tables.xlsx")));
  expect(contents.rows.slice(1).map(([, table]) => table)).toEqual(Object.keys(tables));
  expect(sheets.at(-1).rows).toEqual([["=1+1 <b>&"], ["year", "sex", "persons"], ...tables.r_1_1_b.rows]);
});

test("a table too long for a sheet goes on in the next, and sheets' names are short and different", async () => {
  const table = { title: "t", columns: ["n"], rows: [[1], [2], [3]] };
  const [, ...sheets] = sheetsOf(await workbookOf({ ["x".repeat(50)]: table }, 2));
  expect(sheets.map(({ rows }) => rows.slice(2).flat())).toEqual([[1, 2], [3]]);
  expect(sheets.map(({ name }) => name)).toEqual([`1 ${"x".repeat(29)}`, `2 ${"x".repeat(29)}`]);
});
