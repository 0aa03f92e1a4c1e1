import * as Plot from "@observablehq/plot";
import type { Pyramid } from "../chart.js";
import { colourOf, type Drawing, INK } from "./drawing.js";
import { element, legend } from "./elements.js";
import { formatWhole, scaleFor } from "./numbers.js";

const AGES_A_ROW = 10;
const OUTLINE_STYLE = 2;

const total = (persons: readonly number[]): number => persons.reduce((sum, count) => sum + count, 0);

/** The axes stay as they are from year to year, and the outline of the first year shown stays for comparison. */
export function pyramidDrawing({ years, male, female }: Pyramid, lastHistoryYear: number, redraw: () => void): Drawing {
  const everyYear = [...male, ...female];
  const widest = Math.max(...everyYear.map((persons) => Math.max(0, ...persons)));
  const ages = Array.from({ length: Math.max(...everyYear.map(({ length }) => length)) }, (_, age) => age);
  const scale = scaleFor("persons", widest);
  const start = Math.max(
    0,
    years.findLastIndex((year) => year <= lastHistoryYear),
  );
  const sides = [
    { label: "Men", style: 0, isBar: true, sign: -1, persons: male },
    { label: "Women", style: 1, isBar: true, sign: 1, persons: female },
  ];

  const limits = { min: String(years[0]), max: String(years[years.length - 1]) };
  const slider = element("input", { type: "range", ...limits, value: String(years[start]) });
  const readout = element("p", { className: "readout" });
  let shown = start;
  const summary = (): string => {
    const period = years[shown] <= lastHistoryYear ? "history" : "projection";
    return `${years[shown]} (${period}): ${formatWhole(total(male[shown]) + total(female[shown]))} residents`;
  };
  const follow = (): void => {
    shown = years.findLastIndex((year) => year <= slider.valueAsNumber);
    readout.textContent = summary();
    slider.setAttribute("aria-valuetext", summary());
  };
  follow();
  slider.addEventListener("input", () => {
    follow();
    redraw();
  });

  const tip = (age: number): string =>
    [`Age ${age}`, ...sides.map(({ label, persons }) => `${label}: ${formatWhole(persons[shown][age] ?? 0)}`)].join(
      "\n",
    );
  const sideMarks = ({ style, sign, persons }: (typeof sides)[number]): Plot.Markish[] => {
    const reach = (at: number) => (age: number) => sign * (persons[at][age] ?? 0);
    const bars = { x1: 0, x2: reach(shown), y1: ages, y2: (age: number) => age + 1 };
    const steps = ages.flatMap((age) => [age, age + 1].map((edge) => [reach(start)(age), edge]));
    return [
      Plot.rect(ages, { ...bars, fill: colourOf(style), fillOpacity: 0.8, shapeRendering: "crispEdges" }),
      Plot.line(steps, { stroke: INK, strokeWidth: 1 }),
    ];
  };

  return {
    above: [
      element("label", { className: "control slider" }, "Year", slider),
      readout,
      legend([...sides, { label: `Outline of ${years[start]}`, style: OUTLINE_STYLE }]),
    ],
    plot: (width) => ({
      height: Math.min(640, Math.max(380, width * 1.15)),
      marginTop: 26,
      marginBottom: 38,
      x: {
        domain: [-widest, widest],
        nice: true,
        label: `${scale.label} of each age`,
        labelAnchor: "center",
        labelArrow: false,
        ticks: width / 70,
        tickFormat: (value: number) => scale.format(Math.abs(value)),
      },
      y: { domain: [0, ages.length], label: "Age in years", labelArrow: false, ticks: 10, grid: true },
      marks: [
        sides.map(sideMarks),
        Plot.ruleX([0], { stroke: "white" }),
        Plot.tip(ages, Plot.pointerY({ y: (age: number) => age + 0.5, title: tip })),
      ],
    }),
    description: () =>
      `${summary()}. ${sides.map(({ label, persons }) => `${label}: ${formatWhole(total(persons[shown]))}.`).join(" ")}`,
    figures: () => [
      [`Age in ${years[shown]}`, ...sides.map(({ label }) => label)],
      ...ages
        .filter((age) => age % AGES_A_ROW === 0)
        .map((from) => [
          `${from}-${from + AGES_A_ROW - 1}`,
          ...sides.map(({ persons }) => formatWhole(total(persons[shown].slice(from, from + AGES_A_ROW)))),
        ]),
    ],
  };
}
