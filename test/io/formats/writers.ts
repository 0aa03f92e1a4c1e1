/** Writes one invented table in each format, with no code from the readers. */

import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { workbookOf } from "./workbooks.js";

const SEXES = [
  { code: "1", letter: "M", text: "Menn", english: "Male" },
  { code: "2", letter: "F", text: "Kvinner", english: "Female" },
];

/** Figures by sex, single age and year. The last age is open, and undefined is a missing figure. */
export function cubeOf(ageCount, years, figureOf) {
  const ages = Array.from({ length: ageCount }, (_, age) => {
    const isOpen = age === ageCount - 1;
    return {
      age,
      plain: isOpen ? `${age}+` : `${age}`,
      code: String(age).padStart(3, "0") + (isOpen ? "+" : ""),
      text: isOpen ? `${age} år eller eldre` : `${age} år`,
      sdmx: isOpen ? `Y_GE${age}` : age === 0 ? "Y_LT1" : `Y${age}`,
    };
  });
  const rows = SEXES.flatMap((sex, index) =>
    ages.map((age) => ({ sex, age, figures: years.map((year) => figureOf(index, age.age, year)) })),
  );
  const cells = rows.flatMap(({ sex, age, figures }) =>
    figures.map((figure, index) => ({ sex, age, year: years[index], figure })),
  );
  return { ages, years, rows, cells };
}

const figure = fc.option(
  fc
    .tuple(fc.integer({ min: -99_999, max: 9_999_999 }), fc.constantFrom(0, 0, 1, 3))
    .map(([n, d]) => Number(`${n}e-${d}`)),
  { nil: undefined },
);

export const cubes = fc
  .record({
    ages: fc.integer({ min: 2, max: 5 }),
    first: fc.integer({ min: 1846, max: 2100 }),
    years: fc.integer({ min: 1, max: 4 }),
    figures: fc.array(figure, { minLength: 40, maxLength: 40 }),
  })
  .map(({ ages, first, years, figures }) =>
    // The first age always has a figure, so that no year is empty, and it shows the decimal mark.
    cubeOf(
      ages,
      Array.from({ length: years }, (_, index) => first + index),
      (sex, age, year) => (age === 0 && sex === 0 ? 0.5 : figures[sex * 20 + age * 4 + year - first]),
    ),
  );

const quoted = (texts, separator = ",") => texts.map((text) => `"${text}"`).join(separator);
const lines = (...parts) => `${parts.flat().join("\n")}\n`;
const TITLE = "99001: Oppdiktet befolkning, etter kjønn, alder, statistikkvariabel og år";
const NOTES = [
  [],
  ["Tallene er oppdiktet."],
  [],
  ["Sist endret:"],
  ["20990101 08:00"],
  [],
  ["Referansetid:"],
  ["01.01."],
];

function sheet({ rows, years }, stubsOf) {
  const corner = stubsOf(rows[0]).map(() => "");
  const body = rows.map((row) => [...stubsOf(row), ...row.figures.map((each) => each ?? "..")]);
  return [[TITLE], [], [...corner, "Personer"], [...corner, ...years.map(String)], ...body, ...NOTES];
}
const firstOfBlock = ({ sex, age }) => [age.age === 0 ? sex.text : "", age.text];
const codesAndTexts = ({ sex, age }) => [...(age.age === 0 ? [sex.code, sex.text] : ["", ""]), age.code, age.text];

export const sheetOf = (cube) => sheet(cube, firstOfBlock);

function px({ ages, years, rows }, hasKeys) {
  const keys = hasKeys ? ['KEYS("kjønn")=VALUES;', 'KEYS("alder")=CODES;'] : [];
  const data = rows.map(({ sex, age, figures }) => {
    const text = figures.map((each) => each ?? '"..."').join(" ");
    return hasKeys ? `"${sex.text}","${age.code}",${text}` : text;
  });
  const text = lines(
    'CHARSET="ANSI";\nCODEPAGE="iso-8859-1";\nNOTE="One; two"\n"=three";\nSTUB="kjønn","alder";\nHEADING="år";',
    `VALUES("kjønn")="Menn","Kvin"\n"ner";\nVALUES("alder")=${quoted(
      ages.map((age) => age.text),
      ",\n",
    )};`,
    `VALUES("år")=${quoted(years)};\nCODES("alder")=${quoted(ages.map((age) => age.code))};`,
    keys,
    "DATA=",
    hasKeys ? data.toReversed() : data,
    ";",
  );
  return Buffer.from(text, "latin1");
}

function jsonStat({ ages, years, cells }, version) {
  const dimension = {
    Kjonn: { label: "kjønn", category: { index: { 2: 1, 1: 0 }, label: { 1: "Menn", 2: "Kvinner" } } },
    Alder: {
      category: {
        index: ages.map((age) => age.code),
        label: Object.fromEntries(ages.map((age) => [age.code, age.text])),
      },
    },
    Naar: { category: years.length > 1 ? { index: years.map(String) } : { label: { [years[0]]: `${years[0]}` } } },
  };
  const shape = { id: ["Kjonn", "Alder", "Naar"], size: [2, ages.length, years.length], role: { time: ["Naar"] } };
  const figures = cells.map((cell) => cell.figure);
  return JSON.stringify(
    version === 1
      ? { dataset: { dimension: { ...dimension, ...shape }, value: figures, status: ["a"] } }
      : { version: "2.0", class: "dataset", ...shape, dimension, value: { ...figures }, status: { 0: "p" } },
  );
}

const eurostat = ({ years, rows }) =>
  lines(
    ["freq,sex,age,geo\\TIME_PERIOD", ...years.map((year) => `${year} `)].join("\t"),
    rows.map(({ sex, age, figures }) =>
      [
        `A,${sex.letter},${age.sdmx},XX`,
        ...figures.map((each, index) => `${each ?? ":"} ${["", "bp", "@C", "e"][index % 4]}`),
      ].join("\t"),
    ),
  );

const comma = (each) => String(each ?? "").replace(".", ",");

export const WRITERS = {
  "Statistikkbanken, wide": ({ years, rows }) =>
    Buffer.from(
      lines(
        [`"${TITLE}"`, "", quoted(["kjønn", "alder", ...years.map((year) => `Personer ${year}`)], ";")],
        rows.map(({ sex, age, figures }) =>
          [quoted([sex.text, age.text], ";"), ...figures.map((each) => each ?? ".")].join(";"),
        ),
      ).replaceAll("\n", "\r\n"),
      "latin1",
    ),
  "Statistikkbanken, parted by blanks": ({ years, rows }) =>
    lines(
      quoted(["kjønn", "alder", ...years.map((year) => `${year} Personer`)], " "),
      rows.map(({ sex, age, figures }) =>
        [quoted([sex.text, age.text], " "), ...figures.map((each) => each ?? "..")].join(" "),
      ),
    ),
  "Statistikkbanken, long": ({ cells }) =>
    lines(
      [`"${TITLE}"`, "", quoted(["kjønn", "alder", "år", "Bosatte"], "\t")],
      cells.map(
        ({ sex, age, year, figure }) =>
          `${quoted([`${sex.code} ${sex.text}`, `${age.code} ${age.text}`, year], "\t")}\t${figure ?? ":"}`,
      ),
    ),
  "Statistikkbanken, codes": ({ cells }) =>
    lines(
      quoted(["Kjonn", "Alder", "Tid", "ContentsCode", "99001"]),
      cells.map(({ sex, age, year, figure }) => `${quoted([sex.code, age.code, year, "Personer1"])},${figure ?? ".."}`),
    ),
  "Statistikkbanken, codes and texts": ({ years, rows }) =>
    lines(
      quoted(["Kjonn - kjønn", "Alder - alder", ...years.map((year) => `Personer1 - Personer ${year} - ${year}`)]),
      rows.map(({ sex, age, figures }) =>
        [
          quoted([`${sex.code} - ${sex.text}`, `${age.code} - ${age.text}`]),
          ...figures.map((each) => each ?? ".."),
        ].join(","),
      ),
    ),
  "Statistikkbanken, sex and year across": ({ ages, cells }) => {
    const at = (age) => cells.filter((cell) => cell.age === age);
    return lines(
      quoted(["alder", ...at(ages[0]).map(({ sex, year }) => `${sex.text} Personer ${year}`)]),
      ages.map((age) => [`"${age.text}"`, ...at(age).map(({ figure }) => figure ?? ".")].join(",")),
    );
  },
  "Statistikkbanken, labels on rows of their own": ({ years, rows }) =>
    lines(
      quoted([" ", " ", ...years], ";"),
      rows.flatMap(({ sex, age, figures }) => [
        ...(age.age === 0 ? [`"${sex.text}"`] : []),
        [quoted([" ", age.text], ";"), ...figures.map(comma)].join(";"),
      ]),
    ),
  "a sheet saved as UTF-16": (cube) =>
    Buffer.from(
      `\ufeff${lines(sheetOf(cube).map((cells) => cells.map((cell) => (typeof cell === "number" ? comma(cell) : cell)).join(";")))}`,
      "utf16le",
    ),
  Excel: (cube) => workbookOf({ Om: [["Bare tekst"]], Personer: sheetOf(cube) }),
  "Excel, codes and texts": (cube) => workbookOf({ Personer: sheet(cube, codesAndTexts) }),
  "PC-Axis": (cube) => px(cube, false),
  "PC-Axis with KEYS": (cube) => px(cube, true),
  "JSON-stat 1": (cube) => jsonStat(cube, 1),
  "JSON-stat 2": (cube) => jsonStat(cube, 2),
  "SDMX-CSV 1": ({ cells }) =>
    lines(
      "DATAFLOW,LAST UPDATE,sex,age,TIME_PERIOD,OBS_VALUE,OBS_FLAG",
      cells.map(
        ({ sex, age, year, figure }) =>
          `X:Y(1.0),01/01/99 11:00:00,${sex.letter}:${sex.english}s,${age.sdmx},${year},${figure ?? ""},${figure ? "" : "c"}`,
      ),
    ),
  "SDMX-CSV 2, both in a column": ({ cells }) =>
    lines(
      "STRUCTURE[|];STRUCTURE_ID;ACTION;SEX: Sexe;AGE: Âge;TIME_PERIOD: Période;OBS_VALUE: Valeur;NOTE: Note",
      cells.map(
        ({ sex, age, year, figure }) =>
          `dataflow;X:Y(1.0): Z;I;${sex.letter}: Un, deux;${age.sdmx}: Âge;${year}: ${year};${comma(figure)};a|b`,
      ),
    ),
  "SDMX-CSV 2, names in columns": ({ cells }) =>
    lines(
      "STRUCTURE[;],STRUCTURE_ID,STRUCTURE_NAME,ACTION,SEX,Sex,AGE,Age,TIME_PERIOD,Time period,OBS_VALUE,Observation value",
      cells.map(
        ({ sex, age, year, figure }) =>
          `dataflow,X:Y(1.0),Z;Z,I,${sex.letter},${sex.english},${age.sdmx},${age.text},${year},,${figure ?? "NaN"},`,
      ),
    ),
  "Eurostat TSV": eurostat,
  "Eurostat TSV, compressed": (cube) => gzipSync(eurostat(cube)),
  "HMD text": ({ ages, years, cells }) =>
    lines(
      "Utopia, Population size (abridged)\tLast modified: 01 Jan 2099;  Methods Protocol: v6 (2017)\n",
      "  Year    Age    Female    Male    Total",
      years.flatMap((year) =>
        ages.map((age) => {
          const [men, women] = cells
            .filter((cell) => cell.year === year && cell.age === age)
            .map(({ figure }) => figure ?? ".");
          return `  ${year}   ${age.plain}    ${women}  ${men}   7`;
        }),
      ),
    ),
  "a time series": ({ years, cells }) => {
    const of = (year) => cells.filter((cell) => cell.year === year);
    return lines(
      `* Invented\n* year ${of(years[0])
        .map(({ sex, age }) => `${sex.english}_${age.plain}`)
        .join(" ")}`,
      years.map(
        (year) =>
          `${year}\t ${of(year)
            .map(({ figure }) => figure ?? ".")
            .join("  ")}`,
      ),
      "REPEAT\n* The end",
    );
  },
};
