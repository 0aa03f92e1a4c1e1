import { Law, monthOf } from "../../rules/index.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { priceBaseOf } from "../earnings/money.js";
import type { ModelInputs } from "../inputs.js";
import type { Theme } from "../theme.js";
import { accrual } from "./accrual/step.js";
import { lifelongPayout, premiumClass, SHARED_ATTRIBUTES } from "./attributes.js";
import { pensionCheck } from "./checks.js";
import { feedback } from "./feedback.js";
import { pensionHistory } from "./history.js";
import { payments } from "./payments/step.js";
import { payoutPlans, premiumClasses, premiumRates } from "./private-plans.js";
import { PensionSystem } from "./systems.js";

const built = new WeakMap<ModelInputs, readonly PensionSystem[]>();

/** The job's pension systems. Every step that uses their attributes must get them from here, as the same objects. */
export function pensionSystems(inputs: ModelInputs, files: ParameterFiles): readonly PensionSystem[] {
  const { pensions } = inputs;
  const systems =
    built.get(inputs) ??
    pensions?.books.map((_, index) => new PensionSystem(index + 1, pensions, priceBaseOf(files))) ??
    [];
  built.set(inputs, systems);
  return systems;
}

/** Pensions under every system, on the same life courses. A register can give the private plans; the rest follows. */
export function pensions(inputs: ModelInputs, files: ParameterFiles): Theme {
  const systems = pensionSystems(inputs, files);
  const draws = [premiumClasses(files), payoutPlans(files)];
  const observed = [premiumClass, lifelongPayout];
  // The private plans are part of the life course, so a register has the same columns with no systems.
  const plans = { name: "pensions", observed, start: draws, draws };
  if (!inputs.pensions) return { ...plans, attributes: observed };
  // The ages that the history counts are those of current law, so that no system's changes reach another.
  const currentRules = new Law(inputs.pensions.current, { official: [], deathProbability: () => 1 }).on(
    monthOf(systems[0].priceBase.year, 1),
  );
  // Without rights from before the base year nobody would pass the test for an early pension.
  const hasWholeHistories = !systems[0].law.inYear(inputs.baseYear - 1).insurance.inForce;
  const accounts = systems.flatMap(({ attributes }) => [
    ...attributes.rights,
    ...attributes.claims,
    ...attributes.payments,
  ]);
  return {
    ...plans,
    attributes: [...SHARED_ATTRIBUTES, ...accounts],
    derive: [
      pensionHistory(currentRules),
      payments(systems),
      accrual(systems, premiumRates(files)),
      ...(hasWholeHistories ? [feedback(systems[0])] : []),
    ],
    checks: [pensionCheck(systems)],
  };
}
