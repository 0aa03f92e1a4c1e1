import { SEXES } from "../files/terms.js";
import { type Grouping, NOT_GROUPED, type Span } from "../kinds/bands.js";
import { AGE_OF_CERTAIN_DEATH, CELLS, cellOf, type Schedule, scheduleOf, sumOf } from "./schedule.js";
import { TidyTable } from "./tidy-table.js";
import { closed, inSteps, wide, widthOf } from "./ungroup.js";
import { type Request, YearlyTable } from "./yearly-table.js";

export interface OwnFertility {
  /** By age at the end of the year, and 0 for men. */
  of(year: number): Schedule;
  readonly arePerWomanYear: boolean;
  readonly boyShare?: (year: number) => number;
  readonly grouping: Grouping;
}

export function ownFertility(file: string, request: Request): OwnFertility {
  const tidy = new TidyTable(file, "fertility_rates");
  const { name, column } = tidy.figure("fertilityRate", "birthProbability", "percentOfTfr");
  const table = new YearlyTable(tidy, request);
  const ages = closed(table.ages);
  // "12-" holds the births of those just below the next group.
  if (ages[0].first === 0 && ages.length > 1) {
    ages[0] = { first: Math.max(0, ages[1].first - widthOf(ages[1])), last: ages[0].last };
  }
  const arePerWomanYear = name !== "birthProbability";
  const ungroup = arePerWomanYear ? request.ungroup : inSteps;
  const figuresOf = (period: Span, column: string): number[] =>
    table.entriesOf(period, "female").map(({ row }) => row.number(column));
  const rates = table.byYear((period) => {
    const figures = figuresOf(period, column);
    if (name !== "percentOfTfr") return figures;
    const [total] = figuresOf(period, tidy.figure("tfr").column);
    return figures.map((percent, group) => (total * percent) / sumOf(figures) / widthOf(ages[group]));
  }, ungroup);
  const ratioColumn = tidy.column("sexRatio");
  const ratios = ratioColumn && table.byYear((period) => figuresOf(period, ratioColumn), ungroup);
  return {
    arePerWomanYear,
    boyShare: ratios ? (year) => 1 - 1 / (1 + ratios(year)[0]) : undefined,
    grouping: arePerWomanYear ? { ages: wide(ages), years: wide(table.periods) } : NOT_GROUPED,
    of(year) {
      const single = ungroup([0, ...rates(year), 0], [1, ...ages.map(widthOf), 1]);
      const at = (age: number): number => single[age + 1 - ages[0].first] ?? 0;
      return scheduleOf((sex, age) => {
        if (sex === "male" || age === 0) return 0;
        return arePerWomanYear ? Math.min(1, (at(age - 1) + at(age)) / 2) : at(age);
      });
    },
  };
}

export function ownNetMigration(file: string, request: Request): { of(year: number): Schedule; grouping: Grouping } {
  const tidy = new TidyTable(file, "net_migration");
  const { column } = tidy.figure("netMigration");
  const table = new YearlyTable(tidy, request);
  const ages = closed(table.ages);
  const bySex = SEXES.map((sex) =>
    table.byYear((period) => {
      const years = period.last < Infinity ? widthOf(period) : 1;
      return table.entriesOf(period, sex).map(({ row }, group) => row.number(column) / years / widthOf(ages[group]));
    }, request.ungroup),
  );
  return {
    // Unlike rates, net migration can change its size and sign from one period to the next.
    grouping: { ages: wide(ages), years: wide(table.periods), unsettled: table.partPeriods },
    of(year) {
      const net = new Float64Array(CELLS);
      SEXES.forEach((sex, index) => {
        for (const [offset, persons] of request.ungroup(bySex[index](year), ages.map(widthOf)).entries()) {
          net[cellOf(sex, Math.min(ages[0].first + offset, AGE_OF_CERTAIN_DEATH - 1))] += persons;
        }
      });
      return net;
    },
  };
}
