import type { Figure, ReportInput, Section } from "../content.js";
import { lineView } from "../lines.js";
import { Rows } from "../rows.js";
import { scaled } from "../series.js";
import { bySystem } from "./pension-terms.js";

const ANY_PENSION = "A pensioner has old-age pension, AFP, or a disability or survivor's benefit.";

const DEPENDENCY_RATIOS = [
  ["workers_per_old_age_resident", "old-age pensioner at home"],
  ["workers_per_old_age_abroad", "old-age pensioner abroad"],
  ["workers_per_pensioner_resident", "pensioner at home"],
  ["workers_per_pensioner_abroad", "pensioner abroad"],
] as const;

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
      ...DEPENDENCY_RATIOS.map(dependency),
    ],
  };
}
