import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { mean, sum } from "../numbers.js";

/** By year, then age. */
export type LogRates = readonly (readonly number[])[];

export interface Component {
  /** b(x). Its squares sum to 1, and its own sum is not negative. */
  readonly byAge: readonly number[];
  /** k(t), which sums to 0. */
  readonly index: readonly number[];
  /** The index's mean yearly step, which is the estimate of the drift of a random walk. */
  readonly drift: number;
}

/** log m(x, t) = a(x) + Σ b(x) k(t) + u(x, t). */
export interface LeeCarter {
  readonly meanByAge: readonly number[];
  readonly components: readonly Component[];
  readonly residuals: LogRates;
}

/** Lee and Carter's model (1992) by least squares with a weight for each age, which a singular value decomposition solves. */
export function fitLeeCarter(logRates: LogRates, components: number, weights?: readonly number[]): LeeCarter {
  const meanByAge = logRates[0].map((_, age) => mean(logRates.map((ofYear) => ofYear[age])));
  const centred = logRates.map((ofYear) => ofYear.map((value, age) => value - meanByAge[age]));
  const scales = meanByAge.map((_, age) => Math.sqrt(weights?.[age] ?? 1));
  const scaled = centred.map((ofYear) => ofYear.map((value, age) => value * scales[age]));
  const patterns = new SingularValueDecomposition(new Matrix(scaled), { autoTranspose: true }).rightSingularVectors;
  const fitted = Array.from({ length: components }, (_, component): Component => {
    const pattern = patterns.getColumn(component);
    const unscaled = pattern.map((value, age) => value / scales[age]);
    const length = Math.sqrt(sum(unscaled.map((value) => value * value))) * (sum(unscaled) < 0 ? -1 : 1);
    const byAge = unscaled.map((value) => value / length);
    const index = scaled.map((ofYear) => length * sum(ofYear.map((value, age) => value * pattern[age])));
    return { byAge, index, drift: (index[index.length - 1] - index[0]) / (index.length - 1) };
  });
  const residuals = centred.map((ofYear, year) =>
    ofYear.map((value, age) => value - sum(fitted.map(({ byAge, index }) => byAge[age] * index[year]))),
  );
  return { meanByAge, components: fitted, residuals };
}

export interface ProductRatio {
  /** Of the square root of men's rate times women's. */
  readonly product: LeeCarter;
  /** Of the square root of men's rate over women's. */
  readonly ratio: LeeCarter;
}

/** Both sexes in one model, by the method of Hyndman, Booth and Yasmeen (2013), as in Notater 2016/14, section 4.1. */
export function fitProductRatio(
  male: LogRates,
  female: LogRates,
  components: number,
  weights?: readonly number[],
): ProductRatio {
  const [product, ratio] = [1, -1].map((sign) =>
    fitLeeCarter(
      male.map((ofYear, year) => ofYear.map((value, age) => (value + sign * female[year][age]) / 2)),
      components,
      weights,
    ),
  );
  return { product, ratio };
}

/** The forecast's yearly change in the log rate at each age. */
export function yearlyChange({ meanByAge, components }: LeeCarter): number[] {
  return meanByAge.map((_, age) => sum(components.map(({ byAge, drift }) => byAge[age] * drift)));
}
