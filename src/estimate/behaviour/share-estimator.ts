import type { Table } from "../../io/table.js";
import { TargetShares } from "../../model/coefficients/target-shares.js";
import { readSpline, SHARE, YEAR } from "../../projection/defaults/cells.js";
import { valuesAt } from "../../projection/defaults/spline.js";
import { SEXES } from "../../projection/dimensions.js";
import { range } from "../../rules/range.js";
import { sum } from "../numbers.js";
import type { Coverage } from "./coverage.js";
import type { Choices, Estimator, Figure } from "./estimator.js";
import { asWritten, textAt } from "./figures.js";
import type { Watch } from "./watch.js";
import { type Series, withObservedYears } from "./yearly-rows.js";

/** The observed shares by year, sex and age group, in place of the targets that a choice is aligned to. */
export function shareEstimator(
  watch: Watch,
  table: Table,
  outcomes: readonly string[],
  coverage: Coverage,
  { leastEvents }: Choices,
): Estimator {
  const { groupOf } = new TargetShares(table, outcomes);
  const counts = new Map<string, number[]>();
  const years = range(...coverage.years);

  function seriesOf(rows: Series["rows"], age: string, outcome: string): Series {
    const old = readSpline(table, rows, ["year", YEAR], { male: SHARE, female: SHARE });
    const observed = years.flatMap((year) => {
      const figures = SEXES.map((sex, index): Figure => {
        const persons = counts.get(`${year} ${sex} ${age}`) ?? [];
        const [observations, events] = [sum(persons), persons[outcomes.indexOf(outcome)]];
        const share = events / observations;
        return {
          term: `year=${year} & sex=${sex} & age=${age}`,
          outcome,
          // Rounded down, since the shares of a group may not sum to more than 1.
          value: Math.floor((events * 1e6) / observations) / 1e6,
          previous: valuesAt(old, year)[index],
          standardError: asWritten(Math.sqrt((share * (1 - share)) / observations)),
          observations,
          events,
        };
      });
      return figures.every(({ observations }) => observations > 0) ? [{ year, figures }] : [];
    });
    const events = SEXES.map((_, sex) => sum(observed.map(({ figures }) => figures[sex].events ?? 0)));
    return { rows, observed: Math.min(...events) >= leastEvents ? observed : [] };
  }

  return {
    watch,
    coverage,
    add({ year, cohort }, _, observed) {
      const key = `${year} ${groupOf(cohort)}`;
      const persons = counts.get(key) ?? outcomes.map(() => 0);
      counts.set(key, persons);
      for (const outcome of observed) persons[outcome]++;
    },
    finish() {
      const nameOf = (row: Series["rows"][number]): string[] => [
        textAt(table, row, "age"),
        textAt(table, row, "outcome").toLowerCase(),
      ];
      const series = [...new Set(table.rows.map((row) => nameOf(row).join()))].map((name) => {
        const rows = table.rows.filter((row) => nameOf(row).join() === name);
        const [age, outcome] = nameOf(rows[0]);
        return seriesOf(rows, age, outcome);
      });
      const observations = sum([...counts.values()].map(sum));
      const events = observations - sum([...counts.values()].map(([reference]) => reference));
      const about = { path: watch.files[0], method: "table", years: coverage.years, observations, events };
      return [{ ...about, ...withObservedYears(table, series) }];
    },
  };
}
