import type { ParameterFiles } from "../coefficients/parameter-files.js";

/**
 * The unit of the model's money. Amounts are deflated with the average basic amount (grunnbeløp), so in every year one
 * basic amount is `basicAmount` of them.
 */
export interface PriceBase {
  readonly year: number;
  /** That year's average, in kroner. */
  readonly basicAmount: number;
}

export function priceBaseOf(files: ParameterFiles): PriceBase {
  const figures = files.figures("earnings/price-base.csv", { year: [1800, 2500], basic_amount: [100, 1e9] });
  return { year: figures.year, basicAmount: figures.basic_amount };
}
