/** What the cells of a workbook refer to: its texts, and the styles that change what a number says. */

import { unambiguous } from "../numbers.js";
import { type Attributes, walkXml } from "./xml.js";

/** Gathers a text from its runs. It leaves out raised runs, which are the marks of footnotes, and phonetic guides. */
export class RichText {
  #text = "";
  #isInText = false;
  #isLeftOut = false;

  open(name: string, { val }: Attributes): void {
    this.#isInText = name === "t";
    if (name === "rPh" || (name === "vertAlign" && val === "superscript")) this.#isLeftOut = true;
  }

  text(text: string): void {
    if (this.#isInText && !this.#isLeftOut) this.#text += text;
  }

  close(name: string): void {
    this.#isInText = false;
    if (name === "r" || name === "rPh") this.#isLeftOut = false;
  }

  take(): string {
    const text = this.#text.replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
    this.#text = "";
    return text.normalize("NFC");
  }
}

export function sharedStrings(bytes: Buffer | undefined, file: string): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  walkXml(bytes, file, {
    open: (name, attributes) => rich.open(name, attributes),
    text: (text) => rich.text(text),
    close(name) {
      rich.close(name);
      if (name === "si") strings.push(rich.take());
    },
  });
  return strings;
}

export type NumberStyle = (value: number) => string;

export const plainNumber: NumberStyle = (value) => unambiguous(String(value));

const MILLISECONDS_A_DAY = 86_400_000;
/** Excel's number for 31 December 9999. */
const LAST_DAY = 2_958_465;

/** By the index of a cell's style. A date is shown as one, and a code with the format 0000 gets its zeros. */
export function numberStyles(bytes: Buffer | undefined, file: string, countsFrom1904: boolean): NumberStyle[] {
  const dayZero = countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const asDate: NumberStyle = (days) =>
    days >= 0 && days <= LAST_DAY
      ? new Date(dayZero + days * MILLISECONDS_A_DAY).toISOString().slice(0, 10)
      : plainNumber(days);
  const styleOf = (code: string): NumberStyle => {
    if (/^0{2,20}$/.test(code)) {
      return (value) =>
        Number.isInteger(value) && value >= 0 ? String(value).padStart(code.length, "0") : plainNumber(value);
    }
    return /[dy]|mmm/i.test(code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "")) ? asDate : plainNumber;
  };
  const formats = new Map(["14", "15", "16", "17", "22"].map((id) => [id, asDate]));
  const styles: NumberStyle[] = [];
  let list = "";
  walkXml(bytes, file, {
    open(name, { numFmtId = "0", formatCode = "" }) {
      if (["numFmts", "cellXfs", "cellStyleXfs", "dxfs"].includes(name)) list = name;
      if (name === "numFmt" && list === "numFmts") formats.set(numFmtId, styleOf(formatCode));
      if (name === "xf" && list === "cellXfs") styles.push(formats.get(numFmtId) ?? plainNumber);
    },
  });
  return styles;
}
