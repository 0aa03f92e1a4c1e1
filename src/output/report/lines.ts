import type { Line, LineChart, Values, View } from "./chart.js";
import type { Estimate, Series } from "./series.js";

/** More than a chart or its table of figures can show. */
const DIGITS = 7;

export type Axes = Pick<LineChart, "unit" | "logarithmic"> & Partial<Pick<LineChart, "along">>;
export type Labelled = readonly [label: string, series: Series];

export function valuesAt(series: Series, keys: readonly number[], part: keyof Estimate = "value"): Values {
  return keys.map((key) => {
    const value = series.get(key)?.[part] ?? Number.NaN;
    return Number.isFinite(value) ? Number(value.toPrecision(DIGITS)) : null;
  });
}

function lineOf([label, series]: Labelled, style: number, years: readonly number[]): Line {
  const [values, lower, upper] = (["value", "lower", "upper"] as const).map((part) => valuesAt(series, years, part));
  const hasBand = lower.some((bound, index) => bound !== null && upper[index] !== null);
  return { label, style, values, ...(hasBand && { band: { lower, upper } }) };
}

/** A chart of those series that are anywhere other than 0, as the one view of a list; with no such series, no view. */
export function lineView(axes: Axes, series: readonly Labelled[], label = ""): View[] {
  const years = [...new Set(series.flatMap(([, each]) => [...each.keys()]))].sort((a, b) => a - b);
  const lines = series.map((each, style) => lineOf(each, style, years)).filter(({ values }) => values.some(Boolean));
  if (lines.length === 0) return [];
  return [{ label, chart: { kind: "lines", along: "Year", ...axes, years, lines } }];
}
