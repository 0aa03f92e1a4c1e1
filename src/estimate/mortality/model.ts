import { exp, log } from "../../engine/maths/index.js";
import { InputError } from "../../io/input-error.js";
import type { Table } from "../../io/table.js";
import { SEXES } from "../../projection/dimensions.js";
import { readDeathTable } from "../../projection/tables/death-table.js";
import { describeSpan, type Span, widthOf } from "../../projection/tables/span.js";
import { range } from "../../rules/range.js";
import { mean } from "../numbers.js";
import { AS_OBSERVED, requireYears, yearsOfTable } from "../table-years.js";
import { hasLogarithm, hazardsOf, withoutZeros } from "./hazards.js";
import { fitProductRatio, type LogRates, type ProductRatio } from "./lee-carter.js";

/** Assumed. Statistics Norway chooses the period anew for each projection. */
const USUAL_YEARS = 30;

/** With fewer years than components and these, the residuals and the steps of the indices tell nothing. */
const SPARE_YEARS = 3;

/** Keeps an age that nobody reaches in the fit. */
const LEAST_WEIGHT = 1e-9;

export interface MortalityModel extends ProductRatio {
  /** The years of the fit. */
  readonly years: Span;
  /** The years of the table, which may be more. */
  readonly observedYears: Span;
  /** The table's death probabilities, by sex and age at the end of the year. */
  readonly observed: (year: number) => Float64Array;
  readonly warnings: readonly string[];
}

/** Fits the product-ratio model to some years of any table that `death_rates` takes: by default its last thirty. */
export function fitMortality(table: Table, components: number, asked?: Span): MortalityModel {
  const { file } = table;
  const { probabilityOf, warnings } = readDeathTable(table, AS_OBSERVED);
  const covered = yearsOfTable(table, [0, 1]);
  const years = asked ?? { first: Math.max(covered.first, covered.last - USUAL_YEARS + 1), last: covered.last };
  requireYears(file, covered, years, "--years");
  if (widthOf(years) < components + SPARE_YEARS) {
    const needed = `${components + SPARE_YEARS} years or more for ${components} component${components > 1 ? "s" : ""}`;
    throw new InputError(`the fit needs ${needed}, and has ${describeSpan(years)}. Give more years.`, { file });
  }
  const [male, female] = SEXES.map((sex) =>
    range(years.first, years.last).map((year) => {
      const hazards = hazardsOf(probabilityOf(year), sex);
      if (hazards.some(hasLogarithm)) return withoutZeros(hazards).map((hazard) => log(hazard));
      throw new InputError(`no ${sex} rate of ${year} is above zero. Fill them in, or leave the year out.`, { file });
    }),
  );
  const smoothed = `${file} has periods of several years, which hide the yearly swings. The interval is too narrow.`;
  return {
    ...fitProductRatio(male, female, components, deathsByAge([...male, ...female])),
    years,
    observedYears: { first: covered.first, last: covered.last },
    observed: probabilityOf,
    warnings: covered.hasPeriods ? [...warnings, smoothed] : warnings,
  };
}

/**
 * The deaths at each age in the life table of the mean rates. A log rate is about as precise as it has deaths. Without
 * these weights the few deaths of children in a small country would make a component of noise, whose walk explodes.
 */
function deathsByAge(logHazards: LogRates): number[] {
  let alive = 1;
  return logHazards[0].map((_, age) => {
    const deaths = alive * (1 - exp(-exp(mean(logHazards.map((ofYear) => ofYear[age])))));
    alive -= deaths;
    return Math.max(deaths, LEAST_WEIGHT);
  });
}
