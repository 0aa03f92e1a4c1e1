/** What a job asks of the pension results. */
export interface ResultSettings {
  /** Those of pension wealth, and of winners and losers. */
  readonly years: readonly number[];
  /** Net of wage growth, as the model's money is. */
  readonly interestRates: readonly number[];
  readonly presentValueYear: number;
}
