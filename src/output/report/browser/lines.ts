import * as Plot from "@observablehq/plot";
import type { Line, LineChart, Values } from "../chart.js";
import { colourOf, type Drawing, dashesOf, MUTED } from "./drawing.js";
import { legend } from "./elements.js";
import { type Scale, scaleFor } from "./numbers.js";
import { periodMarks } from "./periods.js";

const MARGINS = { marginTop: 42, marginRight: 16, marginBottom: 38, marginLeft: 46 };
/** Up to this many years, the table of figures has them all. */
const FEW_YEARS = 20;
const TICKS = 5;
const PIXELS_A_TICK = 90;
/** Round ends would close the gaps between dashes. */
const FLAT_ENDS = { strokeLinecap: "butt" } as const;

function lineMarks({ years, logarithmic }: LineChart, { style, values, band }: Line): Plot.Markish[] {
  const drawn = (all: Values): Values => (logarithmic ? all.map((value) => (value && value > 0 ? value : null)) : all);
  const [colour, y] = [colourOf(style), drawn(values)];
  // A value with no neighbour would be a line of no length.
  const alone = y.map((value, at) => ((y[at - 1] ?? y[at + 1] ?? null) === null ? value : null));
  const bounds = band && { y1: drawn(band.lower), y2: drawn(band.upper) };
  return [
    bounds && Plot.areaY(years, { x: years, ...bounds, fill: colour, fillOpacity: 0.2, className: "band" }),
    Plot.line(years, { x: years, y, stroke: colour, strokeWidth: 2, strokeDasharray: dashesOf(style), ...FLAT_ENDS }),
    alone.some((value) => value !== null) ? Plot.dot(years, { x: years, y: alone, fill: colour, r: 2.5 }) : null,
  ];
}

/** The ticks of a logarithmic axis, whose own are too many to read. */
function powersOfTen(lines: readonly Line[]): number[] {
  const exponents = lines.flatMap(({ values }) =>
    values.flatMap((value) => (value && value > 0 ? Math.log10(value) : [])),
  );
  const [least, most] = [Math.floor(Math.min(...exponents)), Math.ceil(Math.max(...exponents))];
  return Array.from({ length: most - least + 1 }, (_, index) => 10 ** (least + index));
}

function figureAt({ values, band }: Line, at: number, { format }: Scale): string {
  const hasInterval = band !== undefined && band.lower[at] !== null;
  return format(values[at]) + (hasInterval ? ` (${format(band.lower[at])} to ${format(band.upper[at])})` : "");
}

function inWords({ years }: LineChart, line: Line, scale: Scale): string {
  const known = years.flatMap((_, at) => (line.values[at] === null ? [] : [at]));
  const ends = [...new Set([known[0], known[known.length - 1]])];
  return `${line.label}: ${ends.map((at) => `${figureAt(line, at, scale)} in ${years[at]}`).join(", ")}.`;
}

export function lineDrawing(chart: LineChart, lastHistoryYear: number): Drawing {
  const { along, years, unit, logarithmic, lines } = chart;
  const largest = Math.max(...lines.flatMap(({ values }) => values.map((value) => Math.abs(value ?? 0))));
  const scale = scaleFor(unit, logarithmic ? 0 : largest);
  const ticks = logarithmic ? powersOfTen(lines) : TICKS;
  const [first, last] = [years[0], years[years.length - 1]];
  const domain = first === last ? ([first - 1, last + 1] as const) : ([first, last] as const);
  const tip = (year: number, at: number): string =>
    [
      `${year}, in ${scale.label.toLowerCase()}`,
      ...lines.map((line) => `${line.label}: ${figureAt(line, at, scale)}`),
    ].join("\n");
  const isListed = (year: number): boolean =>
    years.length <= FEW_YEARS || year % 10 === 0 || year === first || year === last;

  return {
    above: [legend(lines)],
    plot: (width) => ({
      ...MARGINS,
      height: Math.min(320, Math.max(260, width * 0.58)),
      x: {
        domain,
        label: along,
        labelAnchor: "center",
        labelArrow: false,
        ticks: Math.min(domain[1] - domain[0], width / PIXELS_A_TICK),
        tickFormat: "d",
      },
      y: {
        label: logarithmic ? `${scale.label}, logarithmic scale` : scale.label,
        labelArrow: false,
        ticks,
        tickFormat: scale.format,
        ...(logarithmic ? { type: "log", nice: true } : { zero: true, nice: TICKS }),
      },
      marks: [
        along === "Year"
          ? periodMarks(domain, lastHistoryYear, width - MARGINS.marginLeft - MARGINS.marginRight)
          : null,
        Plot.gridY({ ticks }),
        logarithmic ? null : Plot.ruleY([0], { stroke: MUTED }),
        lines.map((line) => lineMarks(chart, line)),
        Plot.ruleX(years, Plot.pointerX({ x: years, stroke: MUTED })),
        Plot.tip(years, Plot.pointerX({ x: years, title: tip, frameAnchor: "top", lineWidth: 30 })),
      ],
    }),
    description: () => [`${scale.label}.`, ...lines.map((line) => inWords(chart, line, scale))].join(" "),
    figures: () => [
      [`${along}; ${scale.label.toLowerCase()}`, ...lines.map(({ label }) => label)],
      ...years.flatMap((year, at) =>
        isListed(year) ? [[String(year), ...lines.map((line) => figureAt(line, at, scale))]] : [],
      ),
    ],
  };
}
