import { describe, expect, it } from "vitest";
import { currentLaw } from "../../../dist/src/index.js";
import { ParameterFiles } from "../../../dist/src/model/coefficients/parameter-files.js";
import { priceBaseOf } from "../../../dist/src/model/earnings/money.js";
import { behaviourWith } from "../labour/support.js";

describe("the model's money", () => {
  const bundled = () => priceBaseOf(new ParameterFiles(behaviourWith()));

  it("has the law's basic amount in the price base year", () => {
    const { year, basicAmount } = bundled();
    expect(basicAmount).toBe(currentLaw().economy.averageBasicAmount(year));
  });
});
