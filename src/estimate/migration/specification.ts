import { InputError } from "../../io/input-error.js";
import { didYouMean } from "../../io/suggest.js";
import { cellError, columnIndex, optionalNumberAt, type Row, type Table } from "../../io/table.js";
import { IMMIGRANT_BACKGROUNDS } from "../../projection/defaults/bands.js";
import { integerWithin, labelAt, rowsByLabel } from "../../projection/defaults/cells.js";
import { BACKGROUNDS } from "../../projection/dimensions.js";
import type { ImmigrationSeries } from "./series.js";
import { CONSTANT, DEVIATION, EXPLANATORY, eventTerm, LOG_RATE, NETWORK, type Term } from "./terms.js";

/** The terms of each country group's equation, in the order of IMMIGRANT_BACKGROUNDS. */
export type Specification = readonly (readonly Term[])[];

const GROUP_NAMES = IMMIGRANT_BACKGROUNDS.map((background) => BACKGROUNDS[background]);

/** In the paper only group 3 has a network effect, and it has no rate of unemployment. */
const PAPERS_TERMS = [
  ["log_relative_income", "unemployment", "origin_unemployment"],
  ["log_relative_income", "unemployment", "origin_unemployment"],
  ["log_relative_income", "unemployment", NETWORK],
];

const LONGEST_LAG = 10;

/** The paper's equations, less the variables that the table does not have. */
export function usualSpecification(series: ImmigrationSeries): { terms: Specification; warnings: string[] } {
  const warnings: string[] = [];
  const terms = IMMIGRANT_BACKGROUNDS.map((origin, group) => {
    const isKnown = (name: string): boolean => series.has(origin, EXPLANATORY[name].variable);
    const lacking = PAPERS_TERMS[group].filter((name) => !isKnown(name)).map((name) => EXPLANATORY[name].variable);
    if (lacking.length > 0) {
      warnings.push(
        `${series.file} has no ${lacking.join(", ")} for ${GROUP_NAMES[group]}, whose equation goes without.`,
      );
    }
    const lagged = [LOG_RATE, ...PAPERS_TERMS[group].filter(isKnown)];
    return [{ name: CONSTANT, lag: 0 }, ...lagged.map((name) => ({ name, lag: 1 }))];
  });
  return { terms, warnings };
}

/** Reads the columns background and term, and optionally lag, coefficient, basis and source. */
export function readSpecification(table: Table): Specification {
  return rowsByLabel(table, "background", GROUP_NAMES).map((rows) => {
    const terms = rows.map((row) => termAt(table, row));
    terms.forEach(({ name, lag }, index) => {
      const first = terms.findIndex((other) => other.name === name && other.lag === lag);
      if (first < index) throw cellError(table, rows[index], "term", `as on line ${rows[first].line}. Remove one.`);
    });
    return terms;
  });
}

/** Adds dummies that are written as immigrant_3:2015-2016. */
export function withEvents(specification: Specification, events: readonly string[]): Specification {
  const parsed = events.map((text) => {
    const [name, years = "", ...surplus] = text.toLowerCase().split(":");
    const [group, term] = [(GROUP_NAMES as string[]).indexOf(name), eventTerm(years)];
    if (group >= 0 && term && surplus.length === 0) return { group, term };
    const remedy =
      "write a country group and years, as in immigrant_3:2022, immigrant_3:2015-2016 or immigrant_2:2004+.";
    throw new InputError(remedy, { file: `--event ${text}` });
  });
  return specification.map((terms, group) => [
    ...terms,
    ...parsed.flatMap((one) => (one.group === group ? one.term : [])),
  ]);
}

function termAt(table: Table, row: Row): Term {
  const text = (column: string): string =>
    table.columns.includes(column) ? row.cells[columnIndex(table, column)] : "";
  const name = row.cells[columnIndex(table, "term")].toLowerCase();
  const lagged = [LOG_RATE, ...Object.keys(EXPLANATORY)];
  const names = [CONSTANT, ...lagged, DEVIATION];
  let term = name.startsWith("event_") ? eventTerm(name.slice("event_".length)) : undefined;
  if (lagged.includes(name)) {
    const lags = { least: name === LOG_RATE ? 1 : 0, most: LONGEST_LAG };
    term = { name, lag: text("lag") === "" ? 1 : integerWithin(table, row, "lag", lags) };
  } else if (names.includes(name)) term = { name, lag: 0 };
  if (!term) {
    const listed = `${names.join(", ")}, or a dummy such as event_2015-2016`;
    throw cellError(table, row, "term", `but must be one of ${listed}.${didYouMean(name, names)}`);
  }
  const coefficient = text("coefficient") === "" ? undefined : optionalNumberAt(table, row, "coefficient");
  if (coefficient === undefined) return term;
  if (name === DEVIATION && coefficient < 0) throw cellError(table, row, "coefficient", "but cannot be negative.");
  const basis = text("basis") === "" ? "assumed" : labelAt(table, row, "basis", ["published", "fitted", "assumed"]);
  return { ...term, given: { coefficient, basis, source: text("source") || table.file } };
}
