import type { View } from "../chart.js";
import type { Figure, ReportInput } from "../content.js";
import { lineView, valuesAt } from "../lines.js";
import { Rows } from "../rows.js";
import { percentOf, type Series } from "../series.js";
import { systemLabel } from "./pension-terms.js";

const COUNTS = ["pension_system", "persons", "winners", "losers"] as const;
type Counts<Along extends string> = Rows<(typeof COUNTS)[number] | Along>;

const reformsIn = (rows: Counts<string>): number[] => rows.numbers("pension_system").filter((system) => system !== 1);

function shares<Along extends string>(rows: Counts<Along>, along: Along): Series[] {
  return (["winners", "losers"] as const).map((side) => percentOf(rows.sum(side, along), rows.sum("persons", along)));
}

/** The latest year comes first, since a reform has then had most time to work. */
function byDecile(input: ReportInput): View[] {
  const all = Rows.of(input.tables.pension_winners, [...COUNTS, "year", "decile"]);
  const years = all.numbers("year").reverse();
  return reformsIn(all).flatMap((system) =>
    years.map((year): View => {
      const rows = all.where("pension_system", system).where("year", year);
      const deciles = rows.numbers("decile");
      const [winners, losers] = shares(rows, "decile").map((series) => valuesAt(series, deciles));
      return {
        label: `${systemLabel(input, system)}, in ${year}`,
        chart: { kind: "winners", deciles, winners, losers },
      };
    }),
  );
}

function byCohort(input: ReportInput): View[] {
  const all = Rows.of(input.tables.lifetime_pensions, [...COUNTS, "cohort"]);
  return reformsIn(all).flatMap((system) => {
    const [winners, losers] = shares(all.where("pension_system", system), "cohort");
    const lines = [["Paid more", winners] as const, ["Paid less", losers] as const];
    return lineView({ unit: "per cent of the cohort", along: "Year of birth" }, lines, systemLabel(input, system));
  });
}

export function winnersFigures(input: ReportInput): Figure[] {
  return [
    {
      id: "winners",
      title: "Winners and losers in one year",
      note: "Adult residents whose pensions and benefits differ from those of system 1, by income under system 1.",
      table: "pension_winners",
      views: byDecile(input),
    },
    {
      id: "lifetime-winners",
      title: "Winners and losers over a lifetime",
      note: "Old-age pension against that of system 1, over lives that end in the country at 62 or later.",
      table: "lifetime_pensions",
      views: byCohort(input),
    },
  ];
}
