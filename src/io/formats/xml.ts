import { InputError } from "../input-error.js";
import { markedEncoding } from "../text.js";
import { damaged, load } from "./archive.js";

export type Attributes = Readonly<Record<string, string | undefined>>;

interface XmlListener {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** Goes through a part of a workbook, if it is there. Names come without their prefixes, and no entity is expanded. */
export function walkXml(bytes: Buffer | undefined, file: string, listener: XmlListener): void {
  if (!bytes) return;
  const { SaxesParser }: typeof import("saxes") = load("saxes");
  const parser = new SaxesParser({ xmlns: false, position: false } as const);
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  parser.on("opentag", ({ name, attributes }) => listener.open?.(local(name), attributes));
  parser.on("text", (text) => listener.text?.(text));
  parser.on("cdata", (text) => listener.text?.(text));
  parser.on("closetag", ({ name }) => listener.close?.(local(name)));
  try {
    parser.write(new TextDecoder(markedEncoding(bytes) ?? "utf-8").decode(bytes)).close();
  } catch (error) {
    throw error instanceof InputError ? error : damaged(error, file);
  }
}
