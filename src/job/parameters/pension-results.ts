import type { ResultSettings } from "../../output/pensions/settings.js";
import type { Section } from "./definition.js";
import { itemsOf, listOf, mainSwitch, numberBetween, year } from "./kinds.js";

const rate = numberBetween(-0.05, 0.2);

export const pensionResults = {
  title: "Pension results",
  controlFile: "parameters.con",
  definitions: {
    pension_tables: {
      kind: mainSwitch,
      default: 1,
      description:
        "Write the tables of ratios, lifetime pensions, winners and losers, present values and wealth, and each pension_table.",
    },
    pension_table_years: {
      kind: listOf(year, "different years, such as 2024,2050, or none"),
      default: "2024,2050,2100",
      description: "The years of pension wealth and of winners and losers. Those outside the run are passed over.",
    },
    net_interest_rates: {
      kind: listOf(rate, "different rates from -0.05 to 0.2 with a decimal point, such as 0,0.02, or none"),
      default: "0,0.02,0.04",
      description: "The yearly interest, net of wage growth, in present values and pension wealth.",
      basis: { type: "assumed" },
    },
    present_value_year: {
      kind: year,
      default: 2024,
      description: "Present values are of the years after this one, discounted to its end.",
    },
  },
} satisfies Section;

interface Stated {
  readonly pension_tables: 0 | 1;
  readonly pension_table_years: string;
  readonly net_interest_rates: string;
  readonly present_value_year: number;
}

export const interestRatesOf = ({ net_interest_rates }: Stated): number[] =>
  itemsOf(net_interest_rates).map((item) => rate.schema.parse(item));

export function resultSettingsOf(parameters: Stated): ResultSettings | undefined {
  if (!parameters.pension_tables) return undefined;
  return {
    years: itemsOf(parameters.pension_table_years).map((item) => year.schema.parse(item)),
    interestRates: interestRatesOf(parameters),
    presentValueYear: parameters.present_value_year,
  };
}
