/** The two files that follow from the regression of log earnings. */

import type { Table } from "../../../io/table.js";
import { readSpline, YEAR } from "../../../projection/defaults/cells.js";
import { valuesAt } from "../../../projection/defaults/spline.js";
import { SEXES } from "../../../projection/dimensions.js";
import type { Years } from "../coverage.js";
import type { Figure, FileEstimate } from "../estimator.js";
import { asWritten, rewritten } from "../figures.js";
import { autocorrelationOf, type Residual } from "../regression/autocorrelation.js";
import type { Observation } from "../regression/instruments.js";
import type { LinearFit } from "../regression/linear.js";
import { withObservedYears, type YearlyFigures } from "../yearly-rows.js";

type Content = Pick<FileEstimate, "figures" | "columns" | "rows">;

export const stratumOf = (year: number, sex: number): number => year * SEXES.length + sex;

const ANY = { least: Number.NEGATIVE_INFINITY, most: Number.POSITIVE_INFINITY };

/** The intercepts are what the old year effects leave unexplained. */
export function yearEffects(table: Table, { intercepts }: LinearFit, [first, last]: Years, least: number): Content {
  const old = readSpline(table, table.rows, ["year", YEAR], { male: ANY, female: ANY });
  const observed: YearlyFigures[] = [];
  for (let year = first; year <= last; year++) {
    const figures = SEXES.flatMap((sex, index): Figure[] => {
      const intercept = intercepts.get(stratumOf(year, index));
      if (!intercept || intercept.observations < least) return [];
      const previous = valuesAt(old, year)[index];
      const [value, standardError] = [previous + intercept.value, intercept.standardError].map(asWritten);
      return [
        { term: `year=${year} & sex=${sex}`, previous, value, standardError, observations: intercept.observations },
      ];
    });
    if (figures.length === SEXES.length) observed.push({ year, figures });
  }
  return withObservedYears(table, [{ rows: table.rows, observed }]);
}

/** As far as the model lets the autocorrelation go. */
const GREATEST = 0.99;

export function persistence(
  table: Table,
  previous: number,
  { data, fit, persons, least }: { data: Iterable<Observation>; fit: LinearFit; persons: number; least: number },
): Content & Pick<FileEstimate, "observations"> {
  function* residuals(): Generator<Residual> {
    for (const each of data)
      yield { person: each.person, year: Math.floor(each.stratum / SEXES.length), value: fit.residualOf(each) };
  }
  const { value, standardError, observations } = autocorrelationOf(residuals(), persons);
  const known = { term: "autocorrelation", previous, observations };
  let figure: Figure = { ...known, value: asWritten(value), standardError: asWritten(standardError) };
  if (observations < least) figure = { ...known, value: previous, kept: "too few work three years on end" };
  else if (!(value >= 0 && value <= GREATEST))
    figure = { ...known, value: previous, kept: `the estimate of ${value.toFixed(2)} is not from 0 to ${GREATEST}` };
  return { observations, ...rewritten(table, "value", [figure]) };
}
