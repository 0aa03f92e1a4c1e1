import { inverseNormal } from "../../../../src/index.js";
import { rowsOf } from "../../files/behaviour.js";
import { type CsvRow, Unreadable } from "../../files/csv.js";
import type { Settings } from "../../reestimation.js";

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
