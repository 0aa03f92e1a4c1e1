import type { Kroner, Rules } from "../book/names.js";

/** How the partner's means bear on a pension. Cohabitants count as spouses here. */
export const PARTNERS = ["none", "without_means", "with_means", "pensioner"] as const;
export const [SINGLE, PARTNER_WITHOUT_MEANS, PARTNER_WITH_MEANS, PARTNER_PENSIONER] = PARTNERS.keys();

/** The code in PARTNERS of someone who has a partner (folketrygdloven §§ 3-2, 19-8). */
export function partnerCode(
  drawsOldAgePension: boolean,
  isDisabled: boolean,
  income: Kroner,
  { g, basic }: Rules,
): number {
  if (drawsOldAgePension) return PARTNER_PENSIONER;
  return isDisabled || income > basic.partnerIncomeLimit * g ? PARTNER_WITH_MEANS : PARTNER_WITHOUT_MEANS;
}

/** r: the full basic pension in basic amounts (folketrygdloven § 3-2). */
export function basicRate(partner: number, { basic }: Rules): number {
  return partner >= PARTNER_WITH_MEANS ? basic.coupleRate : 1;
}

/** M: the minimum pension level (minste pensjonsnivå), folketrygdloven § 19-8. */
export function minimumLevel(partner: number, { minimum }: Rules): Kroner {
  if (partner === SINGLE) return minimum.single;
  if (partner === PARTNER_WITHOUT_MEANS) return minimum.high;
  return partner === PARTNER_WITH_MEANS ? minimum.ordinary : minimum.low;
}

/** Γ: the guarantee rate (garantipensjon), folketrygdloven § 20-9. */
export function guaranteeLevel(partner: number, { minimum, experiment }: Rules): Kroner {
  const high = partner < PARTNER_WITH_MEANS && experiment.higherSingleGuarantee;
  return experiment.guarantee * (high ? minimum.guaranteeHigh : minimum.guaranteeOrdinary);
}

/** What a full pension is never below (minstenivåtillegg), folketrygdloven §§ 19-14, 19-15 and 20-18. */
export function pensionFloor(partner: number, insured: number, newSystemShare: number, rules: Rules): Kroner {
  const old = rules.basic.minimumLevels * minimumLevel(partner, rules);
  return insured * ((1 - newSystemShare) * old + newSystemShare * guaranteeLevel(partner, rules));
}

/** One spouse's share of what two on full pension are assured together (forskrift om alderspensjon § 5-4). */
export function coupleSupplement(
  pensions: Kroner,
  insured: number,
  partnerInsured: number,
  { minimum }: Rules,
): Kroner {
  return Math.max(0, minimum.ordinary * (insured + partnerInsured) - pensions) / 2;
}
