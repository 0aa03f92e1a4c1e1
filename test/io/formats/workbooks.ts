import AdmZip from "adm-zip";

export function zipOf(files) {
  const zip = new AdmZip();
  for (const [name, content] of Object.entries(files)) zip.addFile(name, Buffer.from(content));
  return zip.toBuffer();
}

/** The parts of a workbook. A cell is a number, a text, or `{ xml }` for what follows its reference. */
export function workbookParts(sheets, styles = "") {
  const strings = [];
  const cellXml = (cell, reference) => {
    if (cell === "") return "";
    if (typeof cell === "object") return `<c r="${reference}" ${cell.xml}</c>`;
    if (typeof cell === "number") return `<c r="${reference}"><v>${cell}</v></c>`;
    return `<c r="${reference}" t="s"><v>${strings.push(cell.replaceAll("&", "&amp;")) - 1}</v></c>`;
  };
  const rowXml = (cells, row) =>
    `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, `${String.fromCharCode(65 + column)}${row + 1}`)).join("")}</row>`;
  const names = Object.keys(sheets);
  const link = (id, type, target) => `<Relationship Id="${id}" Type="relationships/${type}" Target="${target}"/>`;
  const parts = names.map((name, index) => [
    `xl/worksheets/s${index}.xml`,
    `<worksheet><sheetData>${sheets[name].map(rowXml).join("")}</sheetData></worksheet>`,
  ]);
  const links = names.map((_, index) => link(`r${index}`, "worksheet", `worksheets/s${index}.xml`));
  return {
    ...Object.fromEntries(parts),
    "xl/workbook.xml": `<workbook><sheets>${names.map((name, index) => `<sheet name="${name}" r:id="r${index}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links.join("")}${link("t", "sharedStrings", "/xl/texts.xml")}${link("s", "styles", "styles.xml")}</Relationships>`,
    "xl/texts.xml": `<sst>${strings.map((text) => `<si><t>${text}</t></si>`).join("")}</sst>`,
    "xl/styles.xml": `<styleSheet>${styles}</styleSheet>`,
  };
}

export const workbookOf = (sheets, styles) => zipOf(workbookParts(sheets, styles));
