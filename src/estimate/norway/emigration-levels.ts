import { InputError } from "../../io/input-error.js";
import { projectYear } from "../../projection/befinn.js";
import type { Band } from "../../projection/defaults/bands.js";
import { GIVEN_FILES } from "../../projection/defaults/files.js";
import { ORIGINS } from "../../projection/defaults/immigration.js";
import { BACKGROUNDS, COUNTRY_GROUPS, GROUPS, REST_OF_POPULATION } from "../../projection/dimensions.js";
import { total } from "../../projection/sums.js";
import { significant, sum } from "../numbers.js";
import type { CalibratedYear } from "./calibrate-year.js";
import { FIT_INPUTS } from "./given.js";
import type { Observed } from "./observed.js";

/**
 * Scales the bands of each origin so that, at yearly factors of 1, the run would have had the emigrations counted by
 * citizenship over the years with counts. Children of immigrants are taken to have their parents' citizenship.
 */
export function fitEmigrationBands(
  bands: readonly Band[],
  history: readonly CalibratedYear[],
  observed: Observed,
): Band[] {
  const counted = history.filter(({ projected }) => observed.emigrations.years.includes(projected.year));
  const ratios = ORIGINS.map((origin) => {
    const actual = sum(counted.map(({ projected }) => observed.emigrations.of(projected.year)[origin]));
    const factor = origin === REST_OF_POPULATION ? 0 : 1;
    const modelled = sum(counted.map((year) => emigrationsOf(origin, year) / year.levels.emigrationFactors[factor]));
    if (modelled > 0) return actual / modelled;
    const files = `${FIT_INPUTS.emigrationBands} and ${GIVEN_FILES.emigrationAges}`;
    throw new InputError(`nobody of ${BACKGROUNDS[origin]} can emigrate. Give figures above 0 in ${files}.`);
  });
  return bands.map((band) => ({
    ...band,
    value: significant(band.value * ratios[originOfBackground(band.background)], 3),
  }));
}

export function emigrationsOf(origin: number, { start, projected }: CalibratedYear): number {
  const own = start.map((persons, group) =>
    originOfBackground(GROUPS[group].background) === origin ? persons : undefined,
  );
  return total(projectYear(own, projected.year, projected.assumptions).projected.emigrations);
}

function originOfBackground(background: number): number {
  return background > COUNTRY_GROUPS ? background - COUNTRY_GROUPS : background;
}
