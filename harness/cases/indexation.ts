import { z } from "zod/v3";
import { rules } from "../../src/index.js";
import { defineKind, given, type Kind, optional, rulesWith } from "./kind.js";

export const indexation: Kind = defineKind(
  {
    rule: z.enum(["2011-2020", "from2022", "privateAfp"]),
    wageGrowthPct: optional,
    priceGrowthPct: optional,
    pensionGrowthPct: optional,
    minimumRate: optional,
    amount: optional,
    ratio67LastYear: optional,
    ratio67ThisYear: optional,
  },
  (input, law) => {
    const now = rulesWith(law, undefined);
    const [wages, prices, stated] = [input.wageGrowthPct, input.priceGrowthPct, input.pensionGrowthPct].map((pct) =>
      given([pct], (value) => value / 100),
    );
    const computed =
      input.rule === "from2022"
        ? given([wages, prices], (wage, price) => rules.meanOfWagesAndPrices(wage, price, now))
        : given([wages], (wage) => rules.belowWages(wage, now));
    const growth = stated ?? (input.rule === "privateAfp" ? computed : given([computed], rules.asRegulated));
    const minimumGrowth =
      input.rule === "2011-2020"
        ? given([wages, input.ratio67LastYear, input.ratio67ThisYear, growth], rules.longevityAdjustedGrowth)
        : growth;
    return {
      pensionGrowthPct: given([growth], (share) => rules.rounded(share * 100, 2)),
      minimumRate: given([input.minimumRate, minimumGrowth], rules.indexedRate),
      amount: given([input.amount, growth], (kroner, share) => kroner * (1 + share)),
    };
  },
);
