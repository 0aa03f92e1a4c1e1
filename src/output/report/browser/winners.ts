import * as Plot from "@observablehq/plot";
import type { WinnersChart } from "../chart.js";
import { colourOf, type Drawing, INK } from "./drawing.js";
import { legend } from "./elements.js";

const ALL_DECILES = Array.from({ length: 10 }, (_, index) => index + 1);

const percent = (share: number | null): string => (share === null ? "–" : `${share.toFixed(1)} %`);

/** Winners above the axis, and losers below it. */
export function winnersDrawing({ deciles, winners, losers }: WinnersChart): Drawing {
  const sides = [
    { label: "Paid more", style: 0, isBar: true, sign: 1, shares: winners },
    { label: "Paid less", style: 1, isBar: true, sign: -1, shares: losers },
  ];
  const [up, down] = sides.map(({ shares }) => Math.max(1, ...shares.map((share) => share ?? 0)));
  const inWords = (decile: number, at: number): string =>
    [`Decile ${decile}`, ...sides.map(({ label, shares }) => `${label}: ${percent(shares[at])}`)].join("\n");
  return {
    above: [legend(sides)],
    plot: () => ({
      height: 290,
      marginTop: 30,
      marginBottom: 38,
      marginLeft: 46,
      x: { type: "band", domain: ALL_DECILES, label: "Decile of income, from lowest to highest", labelArrow: false },
      y: {
        domain: [-down, up],
        nice: true,
        grid: true,
        label: "Per cent of the decile",
        labelArrow: false,
        ticks: 6,
        tickFormat: (share: number) => String(Math.abs(share)),
      },
      marks: [
        sides.map(({ style, sign, shares }) =>
          Plot.barY(deciles, { x: deciles, y: shares.map((share) => sign * (share ?? 0)), fill: colourOf(style) }),
        ),
        Plot.ruleY([0], { stroke: INK }),
        Plot.tip(deciles, Plot.pointerX({ x: deciles, title: inWords, frameAnchor: "top" })),
      ],
    }),
    description: () => deciles.map((decile, at) => `${inWords(decile, at).replaceAll("\n", ", ")}.`).join(" "),
    figures: () => [
      ["Decile", ...sides.map(({ label }) => label)],
      ...deciles.map((decile, at) => [String(decile), ...sides.map(({ shares }) => percent(shares[at]))]),
    ],
  };
}
