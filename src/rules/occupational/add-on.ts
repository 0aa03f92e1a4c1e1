import type { Kroner, Rules } from "../book/names.js";
import { between } from "../rounding.js";
import { lesser } from "../unbranched.js";

/** A year's accrual in the public add-on scheme (påslagsordning), lov om Statens pensjonskasse § 26 b. */
export function addOnAccrual(salary: Kroner, { g, addOn }: Rules): Kroner {
  return (
    addOn.rate * lesser(salary, addOn.ceiling * g) +
    addOn.upperRate * between(salary, addOn.upperFrom * g, addOn.ceiling * g)
  );
}

/** A year's accrual for those who end up without AFP (betinget tjenestepensjon), § 26 e. */
export function conditionalAccrual(salary: Kroner, { g, addOn }: Rules): Kroner {
  return addOn.conditionalRate * lesser(salary, addOn.upperFrom * g);
}
