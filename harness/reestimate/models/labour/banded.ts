import { coefficientIn, rowsOf } from "../../files/behaviour.js";
import { rangeText } from "../../files/terms.js";
import type { Covariate, Covariates } from "../../records/covariates.js";
import type { Settings } from "../../reestimation.js";

function spanOf(text: string): [number, number] {
  const [first, last = first] = text.split(/[-+]/);
  return [Number(first), last === "" ? Infinity : Number(last)];
}

/**
 * Work and earnings have more patterns of covariates than can be numbered. So each count is cut into the bands that the
 * file tells apart, and the file's terms are written in those bands.
 */
export function banded<Name extends string>(
  settings: Settings,
  path: string,
  given: Covariates<Name>,
): { covariates: Covariates<Name>; coefficients: Record<string, number> } {
  const rows = rowsOf(settings, path);
  const terms = rows.map((row) =>
    row
      .text("term")
      .replace(/\s/g, "")
      .split("&")
      .map((part) => part.split("=")),
  );
  const covariates: Record<string, Covariate<Name>> = { ...given };
  for (const [name, covariate] of Object.entries(given)) {
    if (!("most" in covariate)) continue;
    const conditions = terms.flat().filter(([variable]) => variable === name);
    const edges = conditions
      .flatMap(([, values]) => values.split("|").map(spanOf))
      .flatMap(([from, to]) => [from, to + 1]);
    const starts = [...new Set([0, ...edges])]
      .filter((edge) => edge <= covariate.most)
      .sort((one, other) => one - other);
    const labels = starts.map((start, band) => rangeText(start, (starts[band + 1] ?? Infinity) - 1));
    const bands = Array.from({ length: covariate.most + 1 }, (_, level) =>
      starts.findLastIndex((start) => start <= level),
    );
    covariates[name] = {
      labels,
      of: (before, after, change) => bands[Math.min(covariate.most, +covariate.of(before, after, change))],
    };
    for (const condition of conditions) {
      const spans = condition[1].split("|").map(spanOf);
      condition[1] = labels
        .filter((_, band) => spans.some(([from, to]) => from <= starts[band] && starts[band] <= to))
        .join("|");
    }
  }
  const texts = terms.map((conditions) => conditions.map((condition) => condition.join("=")).join(" & "));
  const coefficients: Record<string, number> = {};
  rows.forEach((row, index) => {
    coefficients[texts[index]] = (coefficients[texts[index]] ?? 0) + coefficientIn(row);
  });
  return { covariates, coefficients };
}
