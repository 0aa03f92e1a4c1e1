import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { figures, read, shown } from "./support.js";
import { workbookOf, zipOf } from "./workbooks.js";

const table = (figure) => [
  ["year", "x"],
  [2020, figure],
];

describe("a workbook", () => {
  it("asks which sheet is meant when several hold figures", () => {
    const book = workbookOf({ About: [["Text"]], Low: table(1), High: table(1.234) });
    expect(() => read(book)).toThrow(/more than one sheet: "Low", "High"\. .*"#sheet=Low"/);
    expect([figures(book, "#sheet=high"), figures(book, "#sheet=2")]).toEqual([[1.234], [1]]);
  });

  it("shows codes with their zeros and dates as dates, and leaves out raised footnote marks", () => {
    const styles =
      '<numFmts><numFmt numFmtId="164" formatCode="0000"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>' +
      '<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs>';
    const raised = '<r><t>5-9</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>1</t></r>';
    const row = ['s="1"><v>301</v>', 's="2"><v>43831</v>', `t="inlineStr"><is>${raised}</is>`, "><f>1+1</f><v>2</v>"];
    const book = workbookOf(
      { A: [[], ["", "region", "date", "age", "value"], ["", ...row.map((xml) => ({ xml }))]] },
      styles,
    );
    expect(shown(book)).toEqual(["region|date|age|value", "0301|2020-01-01|5-9|2"]);
  });

  it("spreads each heading over its columns, and stops at the notes", () => {
    const rows = [
      ["", "Menn", "", "Kvinner"],
      ["", 2020, 2021, 2020, 2021],
      ["0301 Oslo", 1, "2*", ":", 4],
      [],
      ["Kode:", 7],
    ];
    expect(shown(workbookOf({ A: rows }))).toEqual([
      "region|sex|year|flag|value",
      "0301 Oslo|Menn|2020||1",
      "0301 Oslo|Menn|2021|*|2",
      "0301 Oslo|Kvinner|2020||",
      "0301 Oslo|Kvinner|2021||4",
    ]);
  });

  it.each([
    ["><f>1+1</f>", /:2: B2 has a formula with no result/],
    ['t="s"><v>99</v>', /damaged.*the text of B2 is lost/],
    ["><v>&big;</v>", /damaged/],
  ])("refuses the cell %s", (xml, message) => {
    expect(() => read(workbookOf({ A: table({ xml }) }))).toThrow(message);
  });

  it("says how to convert the formats that it does not read", () => {
    expect(() => read(Buffer.from("d0cf11e0a1b11ae1", "hex"))).toThrow(/old Excel file .* Save it as \.xlsx/);
    expect(() => read(zipOf({ "content.xml": "<a/>" }))).toThrow(/not an \.xlsx workbook/);
  });
});

describe("an archive", () => {
  /** The size unpacked stands 22 bytes into an entry's own header, and 24 into that of the directory. */
  function claiming(zip, size) {
    zip.writeUInt32LE(size, 22);
    zip.writeUInt32LE(size, zip.lastIndexOf("PK\x01\x02") + 24);
    return zip;
  }

  it("gives its only table, or the one chosen", () => {
    expect(figures(zipOf({ "a.csv": "year,x\n2020,1", "__MACOSX/._a.csv": "" }))).toEqual([1]);
    const two = zipOf({ "a.csv": "year,x\n2020,1", "in/b.csv": "year,x\n2020,2" });
    expect(() => read(two)).toThrow(/more than one file/);
    expect(figures(two, "#file=in/b.csv")).toEqual([2]);
  });

  it("is not unpacked beyond the limit, whatever size it claims", () => {
    const megabyte = Buffer.alloc(1_000_000, "1");
    expect(() => read(Buffer.concat(new Array(65).fill(gzipSync(megabyte))))).toThrow(/more than the limit of 64 MB/);
    expect(() => read(claiming(zipOf({ "a.csv": megabyte }), 65_000_000))).toThrow(/more than the limit of 64 MB/);
    expect(() => read(claiming(zipOf({ "xl/workbook.xml": megabyte }), 201_000_000))).toThrow(/limit of 200 MB/);
    expect(() => read(claiming(zipOf({ "a.csv": megabyte }), 100))).toThrow(/damaged/);
    expect(() => read(gzipSync(gzipSync(gzipSync("year,x\n2020,1"))))).toThrow(/an archive of archives/);
  });

  it("is refused if it is cut short", () => {
    expect(() => read(gzipSync("year,x\n2020,1").subarray(0, -6))).toThrow(/damaged, cut short/);
    expect(() => read(workbookOf({ A: table(1) }).subarray(0, -30))).toThrow(/damaged, cut short/);
  });
});
