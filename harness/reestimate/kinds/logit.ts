import { declare, type Reestimation } from "../reestimation.js";
import { LogitCollector, type LogitModel } from "./logit-collector.js";

/** An event whose log odds are the sum of the coefficients whose terms hold. `outcome` says whether it happened. */
export function logit<const Name extends string = never>(model: LogitModel<Name>): Reestimation {
  return declare("logit", model, (settings, draws) => new LogitCollector(model, undefined, settings, draws));
}

/** A choice. `outcome` gives the index in `outcomes`, of which the first is the reference. */
export function multinomialLogit<const Name extends string = never>(
  model: LogitModel<Name> & { readonly outcomes: readonly string[] },
): Reestimation {
  const { outcomes } = model;
  return declare("multinomial logit", model, (settings, draws) => new LogitCollector(model, outcomes, settings, draws));
}
