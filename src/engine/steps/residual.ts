import { BI_UNIFORM_METHODS, UNIFORM_METHODS } from "../draws/index.js";
import { Scratch } from "../scratch.js";
import type { Attributes, Columns } from "../store/attribute.js";
import { type AtRisk, batchOf, rowsAtRisk } from "./at-risk.js";
import { type CohortContext, type Declaration, type Draw, defineStep, type Rows, type Step } from "./step.js";

export interface ResidualSpec<C> extends AtRisk<C> {
  /** Draw two numbers a person, spread evenly as pairs. Otherwise `second` is empty. */
  readonly paired?: boolean;
  /** Changes one cohort: `rows[i]` got `first[i]` and `second[i]`, uniform and strictly between 0 and 1. */
  apply(context: CohortContext<C>, rows: Rows, first: Float64Array, second: Float64Array): void;
}

const firstScratch = new Scratch<Float64Array>(Float64Array);
const secondScratch = new Scratch<Float64Array>(Float64Array);

/** A continuous random term for each person (Manual 4.7). The step's name is also the name of its draw. */
export function defineResidual<const Reads extends Attributes = [], const Writes extends Attributes = []>(
  residual: Omit<Declaration<Reads, Writes>, "draws"> & NoInfer<ResidualSpec<Columns<Reads, Writes>>>,
): Step {
  return defineStep({
    ...residual,
    draws: [{ name: residual.name, family: "continuous" }],
    passes: {
      draw(context: CohortContext<Columns<Reads, Writes>>, { key, method }: Draw): void {
        const rows = rowsAtRisk(residual, context);
        const batch = batchOf(context as unknown as CohortContext, key, rows);
        const first = firstScratch.take(rows.length);
        const second = secondScratch.take(residual.paired ? rows.length : 0);
        if (residual.paired) BI_UNIFORM_METHODS[method].draw(batch, first, second);
        else UNIFORM_METHODS[method].draw(batch, first);
        residual.apply(context, rows, first, second);
      },
    },
    async run(driver) {
      await driver.visit("draw", driver.cohorts(residual.cohorts), driver.draw(residual.name));
    },
  });
}
