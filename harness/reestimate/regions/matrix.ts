import { basename } from "node:path";
import { sumOf } from "../demography/schedule.js";
import { type CsvRow, readCsv } from "../files/csv.js";
import { type Geography, shares } from "./geography.js";
import { around, type Periods, type Rates, rakedPull, remembered, usualMobility } from "./rates.js";
import { CELLS, cellsOf, groupOf, rowsByYear, WOMEN } from "./tables.js";

const ABROAD = "abroad";
const WINDOW = { reach: 1, oldest: 69, sexesApartFrom: 15 };

/** The rates that a table of moves gives. */
export function matrixRates(file: string, geography: Geography): Periods {
  const years = [...rowsByYear(readCsv(file), geography.settings.parameters.base_year, 10)];
  const tenYears = ratesOver(years, geography);
  return { source: basename(file), lastYear: ratesOver(years.slice(-1), geography, tenYears), tenYears };
}

function ratesOver(years: readonly [number, CsvRow[]][], geography: Geography, wider?: Rates): Rates {
  const { division } = geography;
  const [movers, persons] = [0, 1].map(() => division.codes.map(() => new Float64Array(CELLS)));
  const margins = new Map<string, number[]>();
  const margin = (...labels: string[]): number[] => {
    const values = margins.get(labels.join()) ?? division.codes.map(() => 0);
    margins.set(labels.join(), values);
    return values;
  };
  for (const [year, rows] of years) {
    const atRisk = geography.atRisk(year);
    for (const [region, own] of atRisk.entries()) for (const cell of own.keys()) persons[region][cell] += own[cell];
    for (const row of rows) {
      const [from, to] = ["from", "to"].map((end) => {
        const column = row.table.columns.find((name) => name.split("_")[0] === end) ?? end;
        return row.text(column) === ABROAD ? ABROAD : division.regionIn(row, column);
      });
      if (to === ABROAD || to === from) continue;
      const cells = cellsOf(row);
      const parts = shares(cells.map((cell) => atRisk[from === ABROAD ? to : from][cell] * usualMobility(cell)));
      cells.forEach((cell, index) => {
        const moves = row.number("moves") * parts[index];
        // A trace of each move counts in every group, for those in which nobody was seen to move.
        for (const [group, weight] of [
          [groupOf(cell), 1],
          ["any", 1e-9],
        ] as const) {
          margin("to", from === ABROAD ? ABROAD : division.areas[from], group)[to] += weight * moves;
          if (from !== ABROAD) margin("from", division.areas[from], group)[from] += weight * moves;
        }
        if (from !== ABROAD) movers[from][cell] += moves;
      });
    }
  }
  const totals = (end: string, area: string, cell: number): number[] =>
    margin(end, area, groupOf(cell)).map((moves, region) => moves + margin(end, area, "any")[region]);
  const pulls = new Map<string, number[]>();
  return {
    leaving: (region, cell) =>
      cell % WOMEN > WINDOW.oldest
        ? 0
        : Math.min(1, around(movers[region], cell, WINDOW) / (around(persons[region], cell, WINDOW) || Infinity)),
    pull: remembered((origin, cell) => {
      const area = division.areas[origin];
      const key = `${area} ${groupOf(cell)}`;
      const pull = pulls.get(key) ?? rakedPull(totals("from", area, cell), totals("to", area, cell));
      pulls.set(key, pull);
      return wider && sumOf(pull) === 0 ? wider.pull(origin, cell) : pull;
    }),
    immigrants: (cell) => (sumOf(totals("to", ABROAD, cell)) > 0 ? shares(totals("to", ABROAD, cell)) : undefined),
  };
}
