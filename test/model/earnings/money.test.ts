import { describe, expect, it } from "vitest";
import { currentLaw } from "../../../dist/src/index.js";
import { ParameterFiles } from "../../../dist/src/model/coefficients/parameter-files.js";
import { inBasicAmounts, inNominalKroner, priceBaseOf } from "../../../dist/src/model/earnings/money.js";
import { behaviourWith } from "../labour/support.js";

describe("the model's money", () => {
  const bundled = () => priceBaseOf(new ParameterFiles(behaviourWith()));

  it("has the law's basic amount in the price base year", () => {
    const { year, basicAmount } = bundled();
    expect(basicAmount).toBe(currentLaw().economy.averageBasicAmount(year));
  });

  it("is the same number of basic amounts in every year, and so gives each year's own kroner", () => {
    const [priceBase, { economy }] = [bundled(), currentLaw()];
    expect(inBasicAmounts(611125, priceBase)).toBe(5);
    expect(inNominalKroner(611125, 1967, priceBase, economy)).toBe(5 * 5400);
    expect(inNominalKroner(611125, 2019, priceBase, economy)).toBe(5 * 98866);
  });
});
