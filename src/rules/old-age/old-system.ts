import type { Kroner, Rules } from "../book/names.js";
import { greater, positive } from "../unbranched.js";

/** The basic pension (grunnpensjon), folketrygdloven § 3-2. `insured` is insurance time as a share of a full one. */
export function basicPension(rate: number, insured: number, { g }: Pick<Rules, "g">): Kroner {
  return g * rate * insured;
}

/** The special supplement (særtillegg), folketrygdloven § 3-3. */
export function specialSupplement(supplementary: Kroner, insured: number, { g, basic }: Rules): Kroner {
  return positive(basic.specialRate * g * insured - supplementary);
}

/** A pension from before the reform: old age for those born before 1943, old AFP, and disability before 2015. */
export function unreformedPension(rate: number, supplementary: Kroner, insured: number, rules: Rules): Kroner {
  return basicPension(rate, insured, rules) + supplementary + specialSupplement(supplementary, insured, rules);
}

/** The basis supplement (basispensjonstillegg), folketrygdloven § 19-9. It can be negative, and is then not paid. */
export function basisSupplement(basis: Kroner, minimumLevel: Kroner, insured: number, ratioAt67: number): Kroner {
  return minimumLevel * insured * ratioAt67 - basis;
}

/** The supplementary pension of a widow or widower (folketrygdloven §§ 3-23, 19-16). */
export function withInheritedRights(own: Kroner, deceased: Kroner, { survivor }: Rules): Kroner {
  return greater(own, survivor.inheritedShare * (own + deceased));
}

/** What shields the formerly disabled from some of the longevity adjustment (skjermingstillegg), folketrygdloven § 19-9 a. */
export function shieldingSupplement(
  rate: number,
  disabilityGrade: number,
  basisWithSupplement: Kroner,
  ratioAt67: number,
): Kroner {
  return (rate * disabilityGrade * basisWithSupplement) / ratioAt67;
}
