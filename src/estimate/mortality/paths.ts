import { drawKey } from "../../engine/random/keys.js";
import { Stream } from "../../engine/random/stream.js";
import { range } from "../../rules/range.js";
import { mean } from "../numbers.js";
import type { ProductRatio } from "./lee-carter.js";

/** Each call gives the next year's log hazards: men at each age, then women. The array is used again by the next. */
export type Path = () => Float64Array;

/** The futures of a fitted model, from the fitted rates of its last year. */
export interface Paths {
  /** Each index moves by its drift. */
  medium(): Path;
  /** A bootstrap path. It depends on the seed and its number alone, and not on how many paths or years are taken. */
  drawn(seed: number, path: number): Path;
}

export function pathsOf({ product, ratio }: ProductRatio): Paths {
  const bySex = (ofProduct: readonly number[], ofRatio: readonly number[]): Float64Array =>
    Float64Array.from([1, -1].flatMap((sign) => ofProduct.map((value, age) => value + sign * ofRatio[age])));
  const nothing = product.meanByAge.map(() => 0);
  const level = bySex(product.meanByAge, ratio.meanByAge);
  const components = [...product.components, ...ratio.components];
  const loadings = [
    ...product.components.map(({ byAge }) => bySex(byAge, nothing)),
    ...ratio.components.map(({ byAge }) => bySex(nothing, byAge)),
  ];
  const residuals = product.residuals.map((ofYear, year) => bySex(ofYear, ratio.residuals[year]));
  const last = residuals.length - 1;
  const steps = range(1, last).map((year) => components.map(({ index }) => index[year] - index[year - 1]));

  const walk = (nextSteps: () => readonly number[], nextResiduals: () => Float64Array): Path => {
    const indices = components.map(({ index }) => index[last]);
    const logHazards = new Float64Array(level.length);
    return () => {
      const [step, residual] = [nextSteps(), nextResiduals()];
      for (let cell = 0; cell < level.length; cell++) logHazards[cell] = level[cell] + residual[cell];
      for (let component = 0; component < indices.length; component++) {
        indices[component] += step[component];
        const [index, loading] = [indices[component], loadings[component]];
        for (let cell = 0; cell < level.length; cell++) logHazards[cell] += index * loading[cell];
      }
      return logHazards;
    };
  };
  const drifts = components.map(({ drift }) => drift);
  const noResiduals = new Float64Array(level.length);
  return {
    medium: () =>
      walk(
        () => drifts,
        () => noResiduals,
      ),
    // Whole years are drawn, which keeps the indices' correlation with each other, and that between ages and sexes.
    drawn(seed, path) {
      const stream = new Stream(drawKey(seed, "mortality.bootstrap", path));
      const draw = <Item>(items: readonly Item[]): Item => items[stream.below(items.length)];
      const resampled = steps.map(() => draw(steps));
      const driftErrors = drifts.map((drift, component) => mean(resampled.map((step) => step[component])) - drift);
      return walk(
        () => draw(steps).map((step, component) => step + driftErrors[component]),
        () => draw(residuals),
      );
    },
  };
}
