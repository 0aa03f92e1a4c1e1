import { expect, it } from "vitest";
import { fitDisability } from "../../src/estimate/disability/fit.js";
import { fitGap, sharesAt } from "../../src/estimate/disability/shares.js";
import { describeWithShared, sharedFile } from "../support/shared.js";
import { bundled, sources } from "./support.js";

it("finds the gap between the sexes that gives the number of women", () => {
  const groups = [
    { recipients: 70, men: 100, women: 100, gapWeight: 1 },
    { recipients: 30, men: 200, women: 100, gapWeight: 0 },
  ];
  // 20 of 100 men and 50 of 100 women are odds of 1 to 4 against 1 to 1.
  const gap = fitGap(groups, 50 + 10);
  expect(gap).toBeCloseTo(Math.log(4), 9);
  expect(sharesAt(groups[0], gap)).toEqual([expect.closeTo(0.2, 9), expect.closeTo(0.5, 9)]);
});

describeWithShared("fitting the stocks of benefits", () => {
  it("gives the committed bytes", () => {
    const name = "behaviour/disability/stocks.csv";
    expect(fitDisability(sources(sharedFile("data")))).toEqual({ [name]: bundled(name) });
  });

  it("names the line of an impossible count of the user's own", () => {
    const header = "year,outcome,last_age,women,age_18,age_30,age_40,age_50,age_55,age_60,basis";
    const own = {
      "fit-inputs/disability/recipients.csv": `${header}\n2000,disabled,66,70,1,1,1,1,1,1,assumed\n`,
    };
    expect(() => fitDisability(sources(sharedFile("data"), own))).toThrow('recipients.csv:2: women is "70"');
  });
});
