/** An Excel workbook (Office Open XML). */

import { posix } from "node:path";
import type { Choices } from "../address.js";
import type { Row } from "../delimited.js";
import { isNumeric } from "../numbers.js";
import { MEGABYTE } from "../text.js";
import type { Zip } from "./archive.js";
import { sheetRows } from "./xlsx-sheet.js";
import { numberStyles, sharedStrings } from "./xlsx-values.js";
import { walkXml } from "./xml.js";

const WORKBOOK = "xl/workbook.xml";
/** A cell takes some 40 bytes of XML. */
const LARGEST_WORKBOOK_BYTES = 200 * MEGABYTE;

export function isWorkbook(zip: Zip): boolean {
  return zip.names.includes(WORKBOOK);
}

/** The rows of the sheet that is chosen, or else of the only visible one with figures in it. */
export function workbookRows(zip: Zip, file: string, choices: Choices): Row[] {
  const part = (name: string | undefined): Buffer | undefined => zip.read(name ?? "", LARGEST_WORKBOOK_BYTES);
  const [byId, byType] = [new Map<string | undefined, string>(), new Map<string, string>()];
  walkXml(part("xl/_rels/workbook.xml.rels"), file, {
    open(_, { Id, Type = "", Target = "" }) {
      const path = posix.resolve("/xl", Target).slice(1);
      byId.set(Id, path);
      byType.set(posix.basename(Type), path);
    },
  });
  const sheets: { name: string; path: string | undefined; isVisible: boolean }[] = [];
  let countsFrom1904 = false;
  walkXml(part(WORKBOOK), file, {
    open(element, attributes) {
      const { name = "", state = "visible", date1904 } = attributes;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      if (element === "sheet") sheets.push({ name, path: byId.get(id), isVisible: state === "visible" });
      if (element === "workbookPr") countsFrom1904 = date1904 === "1" || date1904 === "true";
    },
  });
  const strings = sharedStrings(part(byType.get("sharedStrings")), file);
  const styles = numberStyles(part(byType.get("styles")), file, countsFrom1904);
  const rowsOf = ({ path }: (typeof sheets)[number]): Row[] => sheetRows(part(path), file, strings, styles);

  const chosen = choices.among(
    "sheet",
    sheets.map(({ name }) => name),
  );
  if (chosen !== undefined || sheets.length === 1) return rowsOf(sheets[chosen ?? 0]);
  let rows: Row[] = [];
  const withFigures = sheets.filter((sheet) => {
    const own = sheet.isVisible ? rowsOf(sheet) : [];
    const hasFigures = own.some(({ cells }) => cells.slice(1).some(isNumeric));
    if (hasFigures) rows = own;
    return hasFigures;
  });
  if (withFigures.length === 1) return rows;
  throw choices.needed(
    "sheet",
    withFigures.map(({ name }) => name),
  );
}
