import * as Plot from "@observablehq/plot";
import { MUTED } from "./drawing.js";

const SHADE = "#edf1f5";
/** The pixels that a period needs for its name to fit. */
const ROOM = 56;

/** Shades the projection, and names it and the history. `width` is that of the years, in pixels. */
export function periodMarks(
  [first, last]: readonly [number, number],
  lastHistoryYear: number,
  width: number,
): Plot.Markish[] {
  const divide = Math.min(Math.max(lastHistoryYear, first), last);
  const periods = [
    { name: "History", from: first, to: divide },
    { name: "Projection", from: divide, to: last },
  ];
  const named = periods.filter(({ from, to }) => ((to - from) / (last - first)) * width >= ROOM);
  return [
    divide < last ? Plot.rectX([periods[1]], { x1: "from", x2: "to", fill: SHADE, className: "projection" }) : null,
    divide > first && divide < last ? Plot.ruleX([divide], { stroke: MUTED, strokeOpacity: 0.6 }) : null,
    Plot.text(named, {
      x: ({ from, to }) => (from + to) / 2,
      text: "name",
      frameAnchor: "top",
      lineAnchor: "bottom",
      dy: -4,
      fill: MUTED,
    }),
  ];
}
