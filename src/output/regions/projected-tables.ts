import type { TableRow } from "../../engine/index.js";
import type { ProjectedYear } from "../../projection/befinn.js";
import { AGES, SEX_AGES, SEXES } from "../../projection/dimensions.js";
import { befreg, birthSchedule, REGIONAL_FLOWS, type RegionalYear } from "../../projection/regions/befreg.js";
import { type ByPlace, emptySchedules } from "../../projection/regions/cells.js";
import type { Division } from "../../projection/regions/input/division.js";
import { brokenDown } from "../../projection/regions/municipalities.js";
import type { RegionalInputs } from "../../projection/regions/prepare.js";
import { roundedToSum } from "../../projection/regions/rounding.js";
import { total } from "../../projection/sums.js";
import { type RecordRow, type ResultTable, roundedPersons, tablesFrom } from "../result-table.js";
import { PROJECTED_REGIONAL_TABLES } from "./layouts.js";

interface Levels {
  readonly regions: ByPlace;
  readonly municipalities: ByPlace;
}

/** Tables give persons to three decimals. */
const THOUSANDTHS = 1000;

/** Runs BEFREG beside a national projection, which starts from `start`, and gives its tables. */
export function projectedRegionalTables(
  { division, regions: assumptions, municipalities: municipal }: RegionalInputs,
  nation: { readonly start: Float64Array; readonly years: readonly ProjectedYear[] },
  detailedYears: number,
): Record<string, ResultTable> {
  const rows = new Map<string, TableRow[]>();
  const record: RecordRow = (table, row) => rows.get(table)?.push(row) ?? rows.set(table, [row]);
  const { baseYear } = assumptions;
  let levels: Levels = { regions: assumptions.start, municipalities: municipal.start };

  function recordYear(year: number, national: Float64Array, changesOf: (region: number) => number[]): void {
    const [fine, whole] = [THOUSANDTHS, 1].map((units) => rounded(division, levels, national, units));
    const recordCells = (table: string, labels: TableRow, level: keyof Levels, place: number): void => {
      fine[level][place].forEach((count, cell) => {
        const persons = whole[level][place][cell];
        if (count === 0 && persons === 0) return;
        // There are millions of these rows, and `concat` leaves no spare room in them, as spreading would.
        record(table, labels.concat(SEXES[Math.floor(cell / AGES)], cell % AGES, count / THOUSANDTHS, persons));
      });
    };
    division.regions.forEach(({ code, name }, region) => {
      recordCells("regional_population", [year, code], "regions", region);
      const population = total(fine.regions[region]) / THOUSANDTHS;
      record("regional_vital_statistics", [year, code, name, population, ...changesOf(region).map(roundedPersons)]);
      for (const municipality of division.members[region]) {
        const own = division.municipalities[municipality];
        if (year <= baseYear + detailedYears)
          recordCells("municipal_population", [year, code, own.code], "municipalities", municipality);
        const [persons, wholePersons] = [fine, whole].map(({ municipalities }) => total(municipalities[municipality]));
        record("municipal_totals", [year, code, own.code, own.name, persons / THOUSANDTHS, wholePersons]);
      }
    });
  }

  recordYear(baseYear, nation.start, () => [...REGIONAL_FLOWS.map(() => 0), 0]);
  for (const projected of befreg(assumptions, nation.years)) {
    const [opening, step] = [levels, projected.year - baseYear];
    const national = nation.years[step - 1];
    const regions = projected.population;
    const breakdown = { step, opening: opening.municipalities, regions, birthSchedule: birthSchedule(national) };
    levels = { regions, municipalities: brokenDown(division, municipal, breakdown) };
    recordYear(projected.year, national.population, (region) => changes(projected, opening.regions, region));
  }
  return tablesFrom(PROJECTED_REGIONAL_TABLES, rows);
}

/** The flows, and last the part of the year's growth that they leave unexplained. */
function changes(projected: RegionalYear, opening: ByPlace, region: number): number[] {
  const flows = REGIONAL_FLOWS.map((flow) => total(projected[flow][region]));
  const [births, deaths, immigrations, emigrations, inMoves, outMoves] = flows;
  const growth = total(projected.population[region]) - total(opening[region]);
  return [...flows, growth - (births - deaths + immigrations - emigrations + inMoves - outMoves)];
}

/** In whole numbers of `1 / units` persons: the nation is rounded first, then its regions, then their municipalities. */
function rounded({ members }: Division, exact: Levels, nation: Float64Array, units: number): Levels {
  const [regions, municipalities] = [emptySchedules(members.length), emptySchedules(exact.municipalities.length)];
  for (let cell = 0; cell < SEX_AGES; cell++) {
    const parts = exact.regions.map((persons) => persons[cell]);
    roundedToSum(parts, Math.round(nation[cell] * units)).forEach((sum, region) => {
      regions[region][cell] = sum;
      if (sum === 0) return;
      const own = members[region].map((municipality) => exact.municipalities[municipality][cell]);
      for (const [position, count] of roundedToSum(own, sum).entries())
        municipalities[members[region][position]][cell] = count;
    });
  }
  return { regions, municipalities };
}
