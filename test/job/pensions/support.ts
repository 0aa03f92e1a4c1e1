import { calculate } from "../../../dist/src/index.js";

/** One person's calculation, with its amounts by scheme and its steps by label. */
export function calculated(person, options, partner) {
  const [result] = calculate({ person, partner }, options).persons;
  const steps = result.items.flatMap((item) => item.steps);
  return {
    ...result,
    amount: Object.fromEntries(result.items.map(({ scheme, amount }) => [scheme, amount])),
    step: Object.fromEntries(steps.map(({ label, value }) => [label, value])),
    figures: steps.flatMap(({ figures }) => figures),
  };
}
