import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import type { Series } from "./series.js";

/** A is wide and pale and B thin and dark, so that both show where they coincide, even in grey. */
export const COLOURS = { a: "#8fc7ea", b: "#b84a00", difference: "#555" } as const;
/** Up to this many points, each gets a dot. */
const FEW_POINTS = 40;

const { document } = parseHTML("<!doctype html><html><body></body></html>");

/** Two SVG images over one axis: the sides together, and below them B less A, which may be too small to see above. */
export function plotSeries({ along, points }: Series): string {
  const numeric = points.every(({ at }) => typeof at === "number");
  const data = points.map(({ at, values: [a, b] }) => ({ at: numeric ? at : String(at), a, b, difference: b - a }));
  if (numeric) data.sort((one, other) => Number(one.at) - Number(other.at));
  const whole = (value: number): string => (Number.isInteger(value) ? String(value) : "");
  const domain = (numeric ? [data[0], data[data.length - 1]] : data).map(({ at }) => at);
  const x: Plot.ScaleOptions = numeric
    ? { type: "linear", domain, tickFormat: whole, ticks: 6, inset: 8 }
    : { type: "point", domain };
  const frame = { document, width: 500, marginLeft: 58, marginRight: 16, style: { fontSize: "12px" } };
  const y = { grid: true, nice: true, tickFormat: (value: number) => compact.format(value) };
  const dotted = !numeric || data.length <= FEW_POINTS;

  const together = Plot.plot({
    ...frame,
    height: 200,
    marginTop: 12,
    marginBottom: 8,
    x: { ...x, axis: null },
    y: { ...y, ticks: 5, label: null },
    marks: [
      numeric && Plot.line(data, { x: "at", y: "a", stroke: COLOURS.a, strokeWidth: 4.5 }),
      numeric && Plot.line(data, { x: "at", y: "b", stroke: COLOURS.b, strokeWidth: 1.3 }),
      dotted && Plot.dot(data, { x: "at", y: "a", fill: COLOURS.a, r: 4.5 }),
      dotted && Plot.dot(data, { x: "at", y: "b", fill: COLOURS.b, r: 2.2 }),
    ].filter((mark) => mark !== false),
  });
  const apart = Plot.plot({
    ...frame,
    height: 130,
    marginTop: 26,
    marginBottom: 38,
    x: { ...x, label: along, labelAnchor: "center", labelArrow: false },
    y: { ...y, ticks: 3, label: "B − A", labelArrow: false },
    marks: [
      Plot.ruleY([0]),
      Plot.ruleX(data, { x: "at", y: "difference", stroke: COLOURS.difference, strokeWidth: dotted ? 5 : 2 }),
    ],
  });
  return together.outerHTML + apart.outerHTML;
}

const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 5 });
