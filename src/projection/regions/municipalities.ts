import { pow } from "../../engine/maths/index.js";
import { AGES } from "../dimensions.js";
import { total } from "../sums.js";
import { calibrated } from "./befreg.js";
import { aYearOlder, type ByPlace, ratio } from "./cells.js";
import type { History } from "./history.js";
import type { Division } from "./input/division.js";

/** What the breakdown from regions to municipalities takes. All is by municipality, then sex and age. */
export interface MunicipalAssumptions {
  /** The residents on 31 December of the base year. */
  readonly start: ByPlace;
  /** The rates of its fertility profile, as multiples of the nation's. */
  readonly fertility: ByPlace;
  /** How much faster than in its region a cohort has grown in a year: 0.01 is one per cent. */
  readonly growth: ByPlace;
  /** The part of that difference that is lost each year. */
  readonly damping: number;
}

/** The four groups of Notater 2016/14, section 6.5. Those of other ages stay in their municipality. */
function growthGroup(cell: number): string | undefined {
  const age = cell % AGES;
  if (age === 0 || age >= 50) return undefined;
  if (age <= 15) return "1-15";
  return age >= 25 ? "25-49" : cell < AGES ? "men 16-24" : "women 16-24";
}

/** Each group's persons at the end of the years over the same cohorts at their start, against the region's ratio. */
export function growthRates(history: History, { regionOf }: Division): ByPlace {
  const [own, regional] = [history, history.summedBy(regionOf)].map((places) => {
    const years = places.wholeYears();
    return places.latest.map((schedule, place) => {
      const sums = new Map<string | undefined, { before: number; after: number }>();
      for (const { opening, closing } of years) {
        aYearOlder(opening[place]).forEach((persons, cell) => {
          const { before, after } = sums.get(growthGroup(cell)) ?? { before: 0, after: 0 };
          sums.set(growthGroup(cell), { before: before + persons, after: after + closing[place][cell] });
        });
      }
      return schedule.map((_, cell) => {
        const sum = growthGroup(cell) && sums.get(growthGroup(cell));
        return sum ? ratio(sum.after, sum.before) : 0;
      });
    });
  });
  return own.map((factors, municipality) =>
    factors.map((factor, cell) => (factor > 0 ? factor / regional[regionOf[municipality]][cell] - 1 : 0)),
  );
}

interface Breakdown {
  /** The projection's year, from 1. */
  readonly step: number;
  /** The municipalities at its start, and the regions at its end. */
  readonly opening: ByPlace;
  readonly regions: ByPlace;
  /** The nation's chance of giving birth, by sex and age. */
  readonly birthSchedule: Float64Array;
}

/**
 * Shares each region's residents among its municipalities. A cohort keeps last year's shares, moved by the damped
 * growth rates; the newborn go by each municipality's women and their fertility (sections 3.3 and 6.5).
 */
export function brokenDown({ members }: Division, given: MunicipalAssumptions, year: Breakdown): ByPlace {
  const remaining = pow(1 - given.damping, year.step - 1);
  const weights = year.opening.map((opening, municipality) => {
    const persons = aYearOlder(opening);
    const births = total(
      persons.map((women, cell) => women * year.birthSchedule[cell] * given.fertility[municipality][cell]),
    );
    return persons.map((count, cell) =>
      cell % AGES === 0 ? births : count * (1 + remaining * given.growth[municipality][cell]),
    );
  });
  const municipalities: Float64Array[] = [];
  members.forEach((own, region) => {
    const parts = calibrated(
      own.map((municipality) => weights[municipality]),
      year.regions[region],
    );
    for (const [position, municipality] of own.entries()) municipalities[municipality] = parts[position];
  });
  return municipalities;
}
