import { inverseNormal, type Sex } from "../../../../src/index.js";
import { coefficientIn, rowsOf } from "../../files/behaviour.js";
import { type CsvRow, Unreadable } from "../../files/csv.js";
import { parseTerm, SEXES } from "../../files/terms.js";
import { type Covariates, Patterns } from "../../records/covariates.js";
import type { Reestimation, Settings } from "../../reestimation.js";

/** Straight between the points, which stand in rising order, and constant outside them. */
export function between(points: readonly (readonly [number, number])[], at: number): number {
  const next = points.findIndex(([x]) => x > at);
  if (next <= 0) return points[next === 0 ? 0 : points.length - 1][1];
  const [[x0, y0], [x1, y1]] = [points[next - 1], points[next]];
  return y0 + ((y1 - y0) * (at - x0)) / (x1 - x0);
}

export function pointsOf(rows: readonly CsvRow[], across: string, column: string): [number, number][] {
  return rows.map((row) => [row.number(across), row.number(column)]);
}

/** From a value of a file's distribution to the standard normal one of the same rank. */
export function normalScores(settings: Settings, path: string, column: string): (value: number) => number {
  const points = pointsOf(rowsOf(settings, path), column, "share_below");
  if (points.some(([value], index) => value === points[index + 1]?.[0]))
    throw new Unreadable(`${column} has a repeated value, so a person's rank cannot be told.`, { file: path });
  const [least, most] = [points[0][0], points[points.length - 1][0]];
  return (value) => (value < least || value > most ? Number.NaN : inverseNormal(between(points, value)));
}

interface Place {
  readonly year: number;
  readonly sex: Sex;
  readonly age: number;
}

/** The sum of a file's coefficients, term by term. `levelOf` gives a covariate's level by its position. */
export function sumOfTerms<Name extends string>(
  settings: Settings,
  path: string,
  covariates: Covariates<Name> = {},
): (place: Place, levelOf?: (covariate: number) => number) => number {
  const scales = Object.values(covariates).map((scale) => new Patterns({ scale }).scales[0]);
  // Terms need only the names and scales, and these covariates combine in too many ways to be numbered.
  const named = { names: Object.keys(covariates), scales } as unknown as Patterns;
  const terms = rowsOf(settings, path).map((row) => ({
    ...parseTerm(row.text("term"), named, (cause) => row.fault(cause)),
    value: coefficientIn(row),
  }));
  return ({ year, sex, age }, levelOf = () => 0) => {
    let sum = 0;
    for (const term of terms) {
      if (term.year?.[year] === 0 || term.age?.[age] === 0 || term.sex?.[SEXES.indexOf(sex)] === 0) continue;
      if (term.conditions.every(({ covariate, mask }) => mask[Math.min(mask.length - 1, levelOf(covariate))]))
        sum += term.value;
    }
    return sum;
  };
}

/** A model that needs the job's files before it can say what it reads from the records. */
export function fromFiles(
  source: string,
  declared: Omit<Reestimation, "start">,
  build: (declared: Omit<Reestimation, "start">, settings: Settings) => Reestimation,
): Reestimation {
  return {
    ...declared,
    start(settings, draws) {
      const collector = build(declared, settings).start(settings, draws);
      const { trials } = collector;
      return { source, trials, observe: (change) => collector.observe(change), evidence: () => collector.evidence() };
    },
  };
}
