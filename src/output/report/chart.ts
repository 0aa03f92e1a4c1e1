/** What the page hands to the browser to draw. It travels as JSON, so a missing value is null. */

export type Values = readonly (number | null)[];

export interface Line {
  readonly label: string;
  /** Picks the colour and the dashes, so that a group looks the same in every chart. */
  readonly style: number;
  readonly values: Values;
  readonly band?: { readonly lower: Values; readonly upper: Values };
}

export interface LineChart {
  readonly kind: "lines";
  /** Only calendar years divide into history and projection. */
  readonly along: "Year" | "Year of birth";
  /** Ascending, with a value of each line for each. */
  readonly years: readonly number[];
  /** In lower case, since the browser may put "Million" before it. */
  readonly unit: string;
  readonly logarithmic?: boolean;
  readonly lines: readonly Line[];
}

export interface Pyramid {
  readonly kind: "pyramid";
  readonly years: readonly number[];
  /** Persons, by year and then by age from 0. */
  readonly male: readonly (readonly number[])[];
  readonly female: readonly (readonly number[])[];
}

/** Percentages of each decile. */
export interface WinnersChart {
  readonly kind: "winners";
  readonly deciles: readonly number[];
  readonly winners: Values;
  readonly losers: Values;
}

export type Chart = LineChart | Pyramid | WinnersChart;

/** One of a figure's charts. The reader chooses between them by their labels. */
export interface View {
  readonly label: string;
  readonly chart: Chart;
}

export interface PageData {
  readonly lastHistoryYear: number;
  /** By the id of the figure's element. */
  readonly figures: Readonly<Record<string, readonly View[]>>;
}

export const DATA_ELEMENT = "report-data";
