import { describe, expect, it } from "vitest";
import { figures, read, shown } from "./support.js";

const HEAD = 'STUB="sted";\nHEADING="tid";\nVALUES("sted")="Nord","Sør";\nVALUES("tid")="2020","2021";\n';

describe("PC-Axis", () => {
  it("reads dots as missing and a dash as nil, with any separator", () => {
    expect(shown(`${HEAD}DATA=\n"......",1.234;\t"-" -2e3;`)).toEqual([
      "sted|tid|flag|value",
      "Nord|2020||",
      "Nord|2021||1.234",
      "Sør|2020|nil|0",
      "Sør|2021||-2000",
    ]);
  });

  it("takes the rows that KEYS leave out as zero, and says so", () => {
    const text = `${HEAD}KEYS("sted")=VALUES;\nDATA=\n"Sør",3 ".."\n;`;
    expect(figures(text)).toEqual([0, 0, 3, undefined]);
    expect(read(text).notes).toEqual([expect.stringMatching(/leaves out are zero/)]);
  });

  it.each([
    ['TLIST(A1),"2019","2020","2021"', ["2019", "2020", "2021"]],
    ['TLIST(Q1, "20194"-"20202")', ["2019Q4", "2020Q1", "2020Q2"]],
    ['TLIST(M1,"201912-202002")', ["2019M12", "2020M01", "2020M02"]],
  ])("takes the periods of TIMEVAL=%s where there are no VALUES", (list, periods) => {
    const { columns, rows } = read(`HEADING="wann";TIMEVAL("wann")=${list};DATA=1 2 3;`);
    expect([columns[0], ...rows.map(([period]) => period)]).toEqual(["time", ...periods]);
  });

  it("is read in its first language, or in the one chosen", () => {
    const english =
      'STUB[en]="place";HEADING[en]="time";VALUES[en]("place")="North","South";VALUES[en]("time")="2020","2021";';
    const text = `LANGUAGE="no";LANGUAGES="no","en";${HEAD}CODES("sted")="01","02";${english}DATA=1 2 3 4;`;
    expect(shown(text).slice(0, 2)).toEqual(["sted|sted_label|tid|value", "01|Nord|2020|1"]);
    expect(shown(text, "#language=EN").slice(0, 2)).toEqual(["place|place_label|time|value", "01|North|2020|1"]);
    expect(() => read(text, "#language=sv")).toThrow(/must be one of "no", "en"/);
  });

  it.each([
    ['CODEPAGE="iso-8859-15";', [0xa6, 0xa4], "Š€"],
    ['CODEPAGE="windows-1257";', [0xc2, 0xf0], "Āš"],
    ['CODEPAGE="iso-8859-1";', [0xc3, 0xa5], "å"],
    ['CHARSET="ANSI";', [0xe5, 0x96], "å–"],
    ['MATRIX="dos";', [0x86, 0x9b], "åø"],
  ])("decodes a file with %s", (keyword, bytes, label) => {
    const parts = [`${keyword}STUB="a";VALUES("a")="`, bytes, '";DATA=1;'];
    expect(read(Buffer.concat(parts.map((part) => Buffer.from(part)))).rows).toEqual([[label, 1]]);
  });

  it.each([
    [`${HEAD}DATA=\n1 2\n3`, /:7: DATA has 3 figures, but the variables make 4 cells/],
    [`${HEAD}DATA=\n1,5 2 3 4;`, /DATA has 5 figures/],
    [`${HEAD}DATA=\n1 2\nx3 4;`, /:7: "x3" in DATA is neither/],
    [`${HEAD}NOTE="open;\nDATA=1 2 3 4;`, /:5: a quotation mark/],
    [HEAD, /ends before DATA=/],
    [`${HEAD}CODES("sted")="1";DATA=1 2 3 4;`, /2 VALUES and 1 CODES/],
    [`${HEAD}VALUES("sted")="Sør","Nord";DATA=1 2 3 4;`, /:5: .* is given twice/],
    [`${HEAD}KEYS("sted")=VALUES;DATA=\n"Vest",1 2;`, /:6: "Vest" is not a category/],
    [`${HEAD}KEYS("sted")=VALUES;DATA=\n"Sør",1 2\n"Sør",1 2;`, /:7: the row has the keys of an earlier/],
    [`${HEAD}KEYS("sted")=VALUES;DATA=\n"Nord",1 2\n`, /stops before its last row or semicolon/],
  ])("refuses %j", (text, message) => {
    expect(() => read(text)).toThrow(message);
  });
});

describe("JSON-stat", () => {
  const dataset = (more = {}) => ({
    id: ["geo", "time"],
    size: [2, 2],
    dimension: {
      geo: { category: { index: { "0301": 1, 1103: 0 }, label: { "0301": "Oslo", 1103: "Stavanger" } } },
      time: { category: { index: ["2021", "2020"] } },
    },
    value: [1, 2, 3, 4],
    ...more,
  });
  const json = (more) => JSON.stringify(dataset(more));

  it("orders categories by their index, and leaves the gaps of a sparse dataset missing", () => {
    expect(shown(json({ value: { 1: 1.234, 2: "7" }, status: { 0: ":", 2: "p" } }))).toEqual([
      "geo|geo_label|time|flag|value",
      "1103|Stavanger|2021|:|",
      "1103|Stavanger|2020||1.234",
      "0301|Oslo|2021|p|7",
      "0301|Oslo|2020||",
    ]);
  });

  it("takes sizes and places that are quoted", () => {
    expect(figures(json({ size: ["2", "2"] }).replace('"0301":1', '"0301":"1"'), "#geo=Oslo")).toEqual([3, 4]);
  });

  it.each([["e"], [["e"]], [["e", "e", "e", "e"]]])("gives the status %j to every cell", (status) => {
    expect(read(json({ status })).rows.map((row) => row.at(-2))).toEqual(["e", "e", "e", "e"]);
  });

  it("asks which dataset of a bundle or collection is meant", () => {
    const [first, second] = [dataset({ label: "A" }), dataset({ label: "B", value: [5, 6, 7, null] })];
    const bundle = JSON.stringify({ first, second });
    expect(() => read(bundle)).toThrow(/more than one dataset: "first", "second"\. .*"#dataset=first"/);
    expect(figures(bundle, "#dataset=second")).toEqual([5, 6, 7, undefined]);
    const collection = JSON.stringify({ class: "collection", link: { item: [first, second] } });
    expect(figures(collection, "#dataset=B")).toEqual([5, 6, 7, undefined]);
  });

  it.each([
    [json({ value: [1, 2, 3] }), /"value" has 3 entries, but the dimensions make 4/],
    [json({ value: { 4: 1 } }), /positions from 0 to 3/],
    [json({ value: [1, 2, "many", 4] }), /:3: value is "many", which is not a number/],
    [json({ size: [2, 3] }), /"time" has 2 categories/],
    [json().replace('"0301":1', '"0301":0'), /a place of its own/],
    [json().slice(0, -9), /not valid JSON/],
    ['{"error": "no such table"}', /holds no dataset/],
  ])("refuses %s", (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  it("refuses a small file that describes a vast table", () => {
    const axis = { category: { index: Array.from({ length: 1000 }, (_, index) => `c${index}`) } };
    const vast = { id: ["a", "b", "c"], size: [1000, 1000, 1000], dimension: { a: axis, b: axis, c: axis }, value: {} };
    expect(() => read(JSON.stringify(vast))).toThrow(/1000000000 rows .* the limit is 4000000/);
  });
});
