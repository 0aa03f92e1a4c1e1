import { cellError, columnIndex, integerAt, type Row, type Table } from "../../io/table.js";
import { BACKGROUNDS } from "../dimensions.js";
import { IMMIGRANT_BACKGROUNDS } from "./bands.js";
import { integerWithin, numberWithin, rowsByLabel, SHARE, YEAR } from "./cells.js";

const FORMAT_VERSION = 1;

/** The figures that vary with neither year nor age. */
export interface Settings {
  readonly firstYear: number;
  readonly boyShare: number;
  /** By the mother's background. */
  readonly immigrantFatherShare: readonly number[];
}

export function readSettings(table: Table): Settings {
  checkVersion(table);
  const fatherNames = IMMIGRANT_BACKGROUNDS.map((background) => `immigrant_father_share_${background}`);
  const names = ["format_version", "first_year", "boy_share", ...fatherNames];
  const [, firstYear, boyShare, ...fathers] = rowsByLabel(table, "name", names).map((rows) => onlyRow(table, rows));
  const immigrantFatherShare = BACKGROUNDS.map(() => 0);
  IMMIGRANT_BACKGROUNDS.forEach((background, index) => {
    immigrantFatherShare[background] = numberWithin(table, fathers[index], "value", SHARE);
  });
  return {
    firstYear: integerWithin(table, firstYear, "value", YEAR),
    boyShare: numberWithin(table, boyShare, "value", SHARE),
    immigrantFatherShare,
  };
}

/** Comes first, since another version may have other names, and a complaint about those would mislead. */
function checkVersion(table: Table): void {
  const row = table.rows.find(({ cells }) => cells[columnIndex(table, "name")].toLowerCase() === "format_version");
  if (row && integerAt(table, row, "value") !== FORMAT_VERSION) {
    const remedy = "Start from a copy of the bundled folder.";
    throw cellError(table, row, "value", `but this release reads format version ${FORMAT_VERSION}. ${remedy}`);
  }
}

function onlyRow(table: Table, rows: readonly Row[]): Row {
  if (rows.length > 1) throw cellError(table, rows[1], "name", `which line ${rows[0].line} also sets. Remove one.`);
  return rows[0];
}
