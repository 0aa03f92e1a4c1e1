/** Tells a file's format from its content, since downloads are named anything. */

import type { Choices } from "../address.js";
import { type Row, splitRows } from "../delimited.js";
import { InputError } from "../input-error.js";
import type { Content } from "../table-shape.js";
import { LARGEST_FILE_BYTES, textOf } from "../text.js";
import { gunzipped, isGzip, isZip, Zip } from "./archive.js";
import { eurostatContent, eurostatDelimiter, isEurostat } from "./eurostat.js";
import { alignedContent, alignedHeaderLine } from "./hmd.js";
import { isJson, jsonStatContent } from "./json-stat.js";
import { isPx, pxCodePage, pxContent } from "./px.js";
import { isSdmx, sdmxContent, sdmxDelimiter } from "./sdmx.js";
import { sheetContent } from "./sheet.js";
import { isTimeSeries, timeSeriesContent } from "./time-series.js";
import { isWorkbook, workbookRows } from "./xlsx.js";

/** An archive can be made to hold itself. */
const MOST_WRAPPINGS = 2;

export function contentOf(bytes: Buffer, file: string, choices: Choices, wrappings = 0): Content {
  const refuse = (cause: string): InputError => new InputError(cause, { file });
  if (wrappings > MOST_WRAPPINGS) throw refuse("this is an archive of archives. Unpack it, and name the table.");
  if (isGzip(bytes)) return contentOf(gunzipped(bytes, file), file, choices, wrappings + 1);
  if (bytes.toString("hex", 0, 4) === "d0cf11e0") {
    throw refuse(
      "this is an old Excel file (.xls), or one with a password. Save it as .xlsx or CSV, with no password.",
    );
  }
  if (!isZip(bytes))
    return textContent(textOf(bytes, file, choices.take("encoding") ?? pxCodePage(bytes)), file, choices);
  const zip = new Zip(bytes, file);
  if (isWorkbook(zip)) {
    const content = rowsContent(workbookRows(zip, file, choices), file, choices);
    return { ...content, format: content.format ? `Excel, ${content.format}` : "Excel" };
  }
  if (zip.names.some((name) => name === "content.xml" || name === "[Content_Types].xml")) {
    throw refuse("this is an office document, but not an .xlsx workbook. Save the table as .xlsx or CSV.");
  }
  const names = zip.names.filter((name) => !/(?:^|\/)(?:\.|__MACOSX\/)/.test(name));
  const member = zip.read(names[choices.one("file", names)], LARGEST_FILE_BYTES) ?? Buffer.alloc(0);
  return contentOf(member, file, choices, wrappings + 1);
}

function textContent(text: string, file: string, choices: Choices): Content {
  if (/^\s*<(?:[?!]|html|\w+[:>])/i.test(text)) {
    const cause = "this is a web page or XML, such as a log-in page that came in place of the table.";
    throw new InputError(`${cause} Download it as CSV, Excel (.xlsx), PC-Axis or JSON-stat.`, { file });
  }
  if (isJson(text)) return jsonStatContent(text, file, choices);
  if (isPx(text)) return pxContent(text, file, choices);
  if (isTimeSeries(text)) return timeSeriesContent(text, file);
  const headerLine = alignedHeaderLine(text);
  if (headerLine !== undefined) return alignedContent(text, headerLine, file);
  const { delimiter, rows } = splitRows(text, file, sdmxDelimiter(text) ?? eurostatDelimiter(text));
  const content = rowsContent(rows, file, choices);
  const hasPoints = delimiter === "," || isUntouchedDownload(text);
  return { decimalMark: hasPoints ? "." : undefined, ...content };
}

/**
 * Statistikkbanken quotes its title, writes decimal points and never groups thousands. But where all whole numbers are
 * below 1,000, a program may since have grouped the others.
 */
function isUntouchedDownload(text: string): boolean {
  return /^"\d{5}: /.test(text) && (/[;\t]-?\d{4,}(?:[;\t]|$)/m.test(text) || !/[;\t]-?\d+(?:[;\t]|$)/m.test(text));
}

const MOST_TITLE_ROWS = 5;

function rowsContent(rows: readonly Row[], file: string, choices: Choices): Content {
  const header = rows.slice(0, MOST_TITLE_ROWS).findIndex((row) => isSdmx(row) || isEurostat(row));
  if (header < 0) return sheetContent(rows, file, choices);
  return (isSdmx(rows[header]) ? sdmxContent : eurostatContent)(rows.slice(header), file);
}
