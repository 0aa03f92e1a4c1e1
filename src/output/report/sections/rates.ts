import type { Figure, ReportInput, Section } from "../content.js";
import { lineView } from "../lines.js";
import { Rows } from "../rows.js";
import { percentOf, scaled } from "../series.js";
import { bySystem } from "./pension-terms.js";

const ANY_PENSION = "A pensioner has old-age pension, AFP, or a disability or survivor's benefit.";

const DEPENDENCY_RATIOS = [
  ["workers_per_old_age_resident", "old-age pensioner at home"],
  ["workers_per_old_age_abroad", "old-age pensioner abroad"],
  ["workers_per_pensioner_resident", "pensioner at home"],
  ["workers_per_pensioner_abroad", "pensioner abroad"],
] as const;

/** The table has means, so each is weighted by its persons. */
function replacementRate(input: ReportInput): Figure {
  const columns = ["year", "pension_system", "persons", "final_earnings", "old_age"] as const;
  const lines = bySystem(input, Rows.of(input.tables.replacement_rates, columns), (rows) =>
    percentOf(rows.sum("old_age", "year", "persons"), rows.sum("final_earnings", "year", "persons")),
  );
  return {
    id: "replacement-rate",
    title: "New old-age pensions against final earnings",
    note: "Residents in the year after a full pension began, before tax.",
    table: "replacement_rates",
    views: lineView({ unit: "per cent" }, lines),
  };
}

export function ratesSection(input: ReportInput): Section {
  const columnOf = (column: string, factor: number) =>
    bySystem(input, Rows.of(input.tables.pension_ratios, ["year", "pension_system", column]), (rows) =>
      scaled(rows.sum(column, "year"), factor),
    );
  const dependency = ([column, whom]: (typeof DEPENDENCY_RATIOS)[number]): Figure => ({
    id: column.replaceAll("_", "-"),
    title: `Labour force for each ${whom}`,
    note: whom.startsWith("pensioner") ? ANY_PENSION : undefined,
    table: "pension_ratios",
    // The first pensioners abroad are so few that the ratio begins in the thousands.
    views: lineView({ unit: "persons for each pensioner", logarithmic: whom.endsWith("abroad") }, columnOf(column, 1)),
  });
  return {
    id: "rates",
    title: "Contribution and dependency rates",
    figures: [
      {
        id: "contribution-rate",
        title: "The contribution rate of old-age pensions",
        note: "Old-age pensions at home and abroad, over earnings plus half of the pensions at home.",
        table: "pension_ratios",
        views: lineView({ unit: "per cent" }, columnOf("contribution_rate", 100)),
      },
      replacementRate(input),
      ...DEPENDENCY_RATIOS.map(dependency),
    ],
  };
}
