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
          const least = Math.min(
            oldAge[row],
            afp[row],
            publicPension[row],
            privatePension[row],
            benefit[row],
            balance[row],
          );
          const sound = least >= 0 && Number.isFinite(pensions + afp[row] + benefit[row] + balance[row]);
          if (sound && (pensions === 0 || startAge[row] > 0)) continue;
          const fault = sound
            ? "is paid a pension that has not begun"
            : "has an amount that is negative or not a number";
          throw new InvariantError(`in pension system ${number}, ${people.describe(columns.id[row])} ${fault}`);
        }
      }
    },
  });
}
