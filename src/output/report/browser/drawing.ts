import type { PlotOptions } from "@observablehq/plot";

/** A chart as the figure shows it. */
export interface Drawing {
  /** What stands above the plot: a legend, and any controls. */
  readonly above: readonly Node[];
  plot(width: number): PlotOptions;
  /** The same in words, for those who cannot see it. */
  description(): string;
  /** The same in figures: a row of headings, and then the rows. */
  figures(): readonly (readonly string[])[];
}

export const INK = "#1d2329";
export const MUTED = "#535d68";

/** After Okabe and Ito's colours, which those with a colour deficiency can tell apart, darkened to show on white. */
const COLOURS = ["#0072b2", "#d55e00", "#1d2329", "#008a65", "#b8569a", "#b07c00", "#3f9fd6", "#7a7a7a"];
/** Lines differ in grey print too. Their number shares no factor with that of the colours. */
const DASHES = ["none", "7 3", "none", "2 3", "10 3 2 3"];

export const colourOf = (style: number): string => COLOURS[style % COLOURS.length];
export const dashesOf = (style: number): string => DASHES[style % DASHES.length];
