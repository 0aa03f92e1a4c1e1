import { defineUpdate, InvariantError, LIVING, type Step } from "../../engine/index.js";
import type { PensionSystem } from "./systems.js";

/** Every amount is a number from 0 up, and nobody is paid an old-age pension that has not begun. */
export function pensionCheck(systems: readonly PensionSystem[]): Step {
  return defineUpdate({
    name: "check.pensions",
    cohorts: { status: LIVING },
    reads: systems.flatMap(({ attributes }) => [...attributes.rights, ...attributes.claims, ...attributes.payments]),
    apply({ cohort, columns, people }) {
      for (const { number, attributes } of systems) {
        const { oldAge, afp, publicPension, privatePension, benefit, balance, startAge } =
          attributes.accountIn(columns);
        for (let row = cohort.start; row < cohort.end; row++) {
          const pensions = oldAge[row] + publicPension[row] + privatePension[row];
          const sound =
            oldAge[row] >= 0 &&
            publicPension[row] >= 0 &&
            privatePension[row] >= 0 &&
            afp[row] >= 0 &&
            benefit[row] >= 0 &&
            balance[row] >= 0 &&
            pensions + afp[row] + benefit[row] + balance[row] < Number.POSITIVE_INFINITY;
          if (sound && (startAge[row] > 0 || pensions === 0)) continue;
          const fault = sound
            ? "is paid a pension that has not begun"
            : "has an amount that is negative or not a number";
          throw new InvariantError(`in pension system ${number}, ${people.describe(columns.id[row])} ${fault}`);
        }
      }
    },
  });
}
