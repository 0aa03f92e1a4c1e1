/** PC-Axis, as Statistics Sweden's "PX-file format specification" of 2013 has it. */

import type { Choices } from "../address.js";
import { InputError } from "../input-error.js";
import { shown } from "../suggest.js";
import { type Content, checkSize, withNote } from "../table-shape.js";
import { type Axis, cellCount, cubeContent } from "./cube.js";
import { cellsByKey, cellsInOrder } from "./px-data.js";
import { Keywords } from "./px-keywords.js";

export function isPx(text: string): boolean {
  return (
    /^\s*[A-Z][\w-]*(?:\[[\w-]+\])? *= *(?:"|\w+ *;)/i.test(text) && /\b(?:STUB|HEADING|DATA|MATRIX) *=/i.test(text)
  );
}

/** The code page that a file declares. One that declares neither it nor CHARSET is from DOS, by the specification. */
export function pxCodePage(bytes: Buffer): string | undefined {
  const start = bytes.toString("latin1", 0, 1 << 16);
  if (!isPx(start)) return undefined;
  const isDos = !/\bCHARSET *= *"ANSI"/i.test(start) && !/[\xc0-\xff]/.test(start);
  return /\bCODEPAGE *= *"([^"]{1,40})"/i.exec(start)?.[1] ?? (isDos ? "cp850" : undefined);
}

export function pxContent(text: string, file: string, choices: Choices): Content {
  const keywords = new Keywords(text, file);
  const first = keywords.text("LANGUAGE") ?? "";
  const languages = [...new Set([first, ...(keywords.list("LANGUAGES") ?? [])])].filter((code) => code !== "");
  const chosen = choices.among("language", languages);
  const language = chosen === undefined || languages[chosen] === first ? "" : languages[chosen];
  const variablesIn = (code: string): string[] =>
    ["STUB", "HEADING"].flatMap((side) => keywords.list(side, code) ?? []);
  const [variables, translated] = [variablesIn(""), variablesIn(language)];
  if (variables.length === 0) throw new InputError("there is no STUB or HEADING. Download the file again.", { file });
  if (new Set(variables.map((name) => name.toLowerCase())).size < variables.length) {
    throw new InputError("STUB and HEADING name a variable twice. Download the file again.", { file });
  }
  const own = variables.map((variable) => axisOf(keywords, variable, file));
  const axes = own.map((axis, index) => {
    if (language === "") return axis;
    const labels = translated.length === own.length ? keywords.list("VALUES", language, translated[index]) : undefined;
    if (labels?.length === axis.labels.length) {
      const codes = axis.codes === axis.labels ? labels : axis.codes;
      const total = axis.total === undefined ? undefined : codes[axis.codes.indexOf(axis.total)];
      return { ...axis, names: [translated[index], ...axis.names], codes, labels, total };
    }
    const cause = `the VALUES of ${shown(variables[index])} are not all there in ${shown(language)}.`;
    throw new InputError(`${cause} Choose another language.`, { file });
  });
  checkSize(cellCount(axes), axes.length + 1, file);

  const keys = (keywords.list("STUB") ?? []).flatMap((variable, index) => {
    const kind = keywords.text("KEYS", "", variable)?.toUpperCase();
    return kind === undefined ? [] : [kind === "CODES" ? own[index].codes : own[index].labels];
  });
  const data = { text, file, ...keywords.data, count: cellCount(axes) };
  const content = {
    ...cubeContent(axes, keys.length > 0 ? cellsByKey(data, keys) : cellsInOrder(data), file),
    format: "PC-Axis",
    title: keywords.text("TITLE", language) ?? keywords.text("DESCRIPTION", language),
  };
  return keys.length > 0 ? withNote(content, "Rows that a PC-Axis file with KEYS leaves out are zero.") : content;
}

function axisOf(keywords: Keywords, variable: string, file: string): Axis {
  const times = keywords.written("TIMEVAL", "", variable);
  const labels = keywords.list("VALUES", "", variable) ?? (times === undefined ? undefined : periodsOf(times));
  if (!labels?.length) {
    throw new InputError(`the variable ${shown(variable)} has no VALUES. Download the file again.`, { file });
  }
  const codes = keywords.list("CODES", "", variable) ?? labels;
  if (codes.length !== labels.length) {
    const cause = `the variable ${shown(variable)} has ${labels.length} VALUES and ${codes.length} CODES.`;
    throw new InputError(`${cause} Check the commas and quotation marks of both lists.`, { file });
  }
  const isContents = keywords.text("CONTVARIABLE") === variable;
  const total = keywords.text("ELIMINATION", "", variable);
  return {
    names: [variable, keywords.text("VARIABLECODE", "", variable) ?? variable],
    role: times !== undefined ? "year" : isContents ? "contents" : undefined,
    codes,
    labels,
    total: total === undefined ? undefined : codes[labels.indexOf(total)],
  };
}

const PERIODS_A_YEAR: Readonly<Record<string, number>> = { A: 1, H: 2, Q: 4, M: 12 };
const MOST_PERIODS = 5000;

/** `TLIST(A1),"2020","2021"`, or the range `TLIST(Q1,"20201"-"20214")`. */
function periodsOf(written: string): string[] {
  const [, scale = "", inside = "", after = ""] = /^TLIST\s*\(\s*(\w)1([^)]*)\)([\s\S]*)$/i.exec(written) ?? [];
  const unit = scale.toUpperCase();
  const [listed, range] = [after, inside].map((part) => part.match(/\d{4}[A-Z]?\d{0,2}/gi) ?? []);
  const perYear = PERIODS_A_YEAR[unit];
  if (listed.length > 0 || range.length !== 2 || perYear === undefined) return listed;
  const [first, last] = range.map(
    (period) => Number(period.slice(0, 4)) * perYear + Number(period.slice(4).replace(/\D/, "") || 1) - 1,
  );
  return Array.from({ length: last - first < MOST_PERIODS ? last - first + 1 : 0 }, (_, index) => {
    const [year, part] = [Math.floor((first + index) / perYear), ((first + index) % perYear) + 1];
    return unit === "A" ? String(year) : `${year}${unit}${String(part).padStart(unit === "M" ? 2 : 1, "0")}`;
  });
}
