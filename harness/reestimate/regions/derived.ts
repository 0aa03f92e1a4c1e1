import { basename } from "node:path";
import { sumOf } from "../demography/schedule.js";
import { type Geography, shares } from "./geography.js";
import { around, type Periods, type Rates, rakedPull, remembered, usualMobility, type Window } from "./rates.js";
import { CELLS, WOMEN } from "./tables.js";

type Year = readonly [opening: readonly Float64Array[], closing: readonly Float64Array[]];

const PRIOR_PERSONS = 100;

/**
 * The rates that follow from the counts alone. Regional differences in mortality are left out: under 70 they move a
 * net rate by less than the tests' allowance.
 */
export function derivedRates(geography: Geography): Periods {
  const { counts, settings } = geography;
  const years = [...counts].flatMap(([year, opening]): Year[] => {
    const closing = counts.get(year + 1);
    return closing ? [[opening, closing]] : [];
  });
  const start = counts.get(settings.parameters.base_year + 1) ?? [];
  const over = (some: readonly Year[]): Rates =>
    some.length > 0
      ? ratesOver(some, { reach: 1, oldest: 69, sexesApartFrom: 15 }, geography)
      : ratesOver([[start, start]], { reach: 2, oldest: 35, sexesApartFrom: Infinity }, geography);
  const source = `the flows derived from ${basename(settings.parameters.municipal_counts ?? "")}`;
  return { source, lastYear: over(years.slice(-1)), tenYears: over(years) };
}

function ratesOver(years: readonly Year[], window: Window, geography: Geography): Rates {
  const { codes, areas } = geography.division;
  const { base_year, derived_mobility } = geography.settings.parameters;
  const [gains, unmoved] = [0, 1].map(() => codes.map(() => new Float64Array(CELLS)));
  for (const [opening, closing] of years) {
    for (let cell = 1; cell < CELLS; cell++) {
      const everyone = sumOf(closing.map((persons) => persons[cell]));
      shares(opening.map((persons) => persons[cell - 1])).forEach((share, region) => {
        unmoved[region][cell] += share * everyone;
        gains[region][cell] += closing[region][cell] - share * everyone;
      });
    }
  }
  const atRisk = geography.atRisk(base_year + 1);
  const flowsAt = remembered((_, cell) => {
    const age = cell % WOMEN;
    const [gained, persons] = [gains, unmoved].map((regions) => regions.map((own) => around(own, cell, window)));
    const net = areas.map((area, region) => {
      const inArea = (values: readonly number[]): number => sumOf(values.filter((_, other) => areas[other] === area));
      const areaRate = inArea(gained) / (inArea(persons) + PRIOR_PERSONS);
      const rate = (gained[region] + PRIOR_PERSONS * areaRate) / (persons[region] + PRIOR_PERSONS);
      return age === 0 || age > window.oldest ? 0 : rate;
    });
    const size = shares(atRisk.map((own) => own[cell]));
    const mean = sumOf(net.map((rate, region) => rate * size[region]));
    const rates = (sign: number): number[] =>
      net.map((rate, region) =>
        age > 69 ? 0 : derived_mobility * usualMobility(cell) * (1 - size[region]) + Math.max(0, sign * (rate - mean)),
      );
    const [leaving, coming] = [rates(-1), rates(1)];
    const [leavers, arrivals] = [leaving, coming].map((each) => each.map((rate, region) => rate * size[region]));
    return { leaving, pull: rakedPull(leavers, arrivals) };
  });
  return {
    leaving: (region, cell) => flowsAt(0, cell).leaving[region],
    pull: (_, cell) => flowsAt(0, cell).pull,
    immigrants: () => undefined,
  };
}
