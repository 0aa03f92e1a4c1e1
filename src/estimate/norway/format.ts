import { formatCsv } from "../../io/csv.js";
import { EMIGRATION_FACTOR_COLUMNS } from "../../projection/defaults/emigration.js";
import { FERTILITY_COLUMNS } from "../../projection/defaults/fertility.js";
import { FITTED_FILES } from "../../projection/defaults/files.js";
import { IMMIGRATION_COLUMNS } from "../../projection/defaults/immigration.js";
import { MORTALITY_COLUMNS } from "../../projection/defaults/mortality.js";
import { type Spline, valuesAt } from "../../projection/defaults/spline.js";
import type { Surface } from "../../projection/defaults/surface.js";
import { BACKGROUNDS, SEXES } from "../../projection/dimensions.js";
import type { Rows } from "../origin.js";
import type { Levels } from "./calibrate-year.js";
import type { MigrationPatterns } from "./model.js";

export interface Fitted {
  readonly startPopulation: Spline;
  readonly hazards: Surface;
  readonly yearlyFall: Spline;
  readonly fertilityShapes: Spline;
  readonly migration: MigrationPatterns;
  /** History first, then each projected level. */
  readonly paths: readonly { level: string; mortalityIndex: Spline; years: ReadonlyMap<number, Levels> }[];
}

/** The text of each fitted file, by its name. */
export function formatFitted(fitted: Fitted): Record<string, string> {
  const { paths, migration } = fitted;
  const yearly = (values: (levels: Levels, year: number) => readonly number[]): Rows =>
    paths.flatMap(({ level, years }) => [...years].map(([year, levels]) => [level, year, ...values(levels, year)]));
  const [history, { years: future }] = paths;
  return {
    [FITTED_FILES.startPopulation]: file(
      [
        "the Human Mortality Database's population of 1 January 1961.",
        "Persons at one year of age, straight between the rows. Nobody is older than the last row.",
      ],
      ["age", ...SEXES],
      rowsOf(fitted.startPopulation),
    ),
    [FITTED_FILES.mortalitySchedules]: file(
      [
        "the Human Mortality Database's death rates.",
        "Hazards by age at the end of the year. Their logarithms run straight between ages and between years.",
      ],
      ["year", "age", ...SEXES],
      rowsOfSurface(fitted.hazards),
    ),
    [FITTED_FILES.mortalityFall]: file(
      [
        "the Human Mortality Database's death rates. That the future has this pattern is assumed.",
        "The yearly fall in the logarithm of the hazard: the drift of the sexes' product in 1990-2023, and at least 0.",
      ],
      ["age", ...SEXES],
      rowsOf(fitted.yearlyFall),
    ),
    [FITTED_FILES.mortality]: file(
      [
        "the Human Mortality Database, and from 2024 to Statistics Norway's projected life expectancy.",
        "A hazard is that of mortality-schedules.csv times the factor, after so many years of mortality-fall.csv.",
        "Figures run straight between the rows. L is low life expectancy, and so high mortality.",
      ],
      ["level", "year", ...Object.keys(MORTALITY_COLUMNS)],
      paths.flatMap(({ level, mortalityIndex }) => rowsOf(mortalityIndex, level)),
    ),
    [FITTED_FILES.fertility]: file(
      [
        "the Human Mortality and Fertility Databases, and to Statistics Norway's projected fertility.",
        "Hadwiger schedules of women who are not immigrants, by age at the end of the year, straight between the rows.",
        "The shape before 1967 and after 2022 is assumed.",
      ],
      ["level", "year", ...Object.keys(FERTILITY_COLUMNS)],
      yearly(({ children }, year) => [children, ...valuesAt(fitted.fertilityShapes, year)]),
    ),
    [FITTED_FILES.immigration]: file(
      [
        "Statistics Norway's counts and 2024 projection, and the Human Mortality Database's population.",
        "Immigrations a year, straight between the rows. Outside 2007-2022 the split between the columns is assumed.",
      ],
      ["level", "year", ...Object.keys(IMMIGRATION_COLUMNS)],
      yearly(({ immigration }) => immigration),
    ),
    [FITTED_FILES.arrivalAges]: file(
      [
        "the yearly change in each cohort of the Human Mortality Database.",
        "Arrivals at one year of age, per about 10000, straight between the rows. Immigrants count at first arrival.",
        "The fit takes the assumed ages of emigrants as given.",
      ],
      ["background", "age", ...SEXES],
      migration.arrivalAges.flatMap((spline, origin) => rowsOf(spline, BACKGROUNDS[origin])),
    ),
    [FITTED_FILES.arrivalAgeFactors]: file(
      [
        "the yearly change in each cohort of the Human Mortality Database. The last year's rows are assumed.",
        "Factors on arrival-ages.csv, straight between ages and between years. They do not change how many arrive.",
      ],
      ["year", "age", ...SEXES],
      rowsOfSurface(migration.arrivalAgeFactors),
    ),
    [FITTED_FILES.emigration]: file(
      [
        "Statistics Norway's emigrations by citizenship, 2007-2022.",
        "The ratios within a country group are assumed.",
        "Yearly chances, times emigration-ages.csv and emigration-factors.csv. A band runs until the next one starts.",
      ],
      ["background", "years_of_residence", "probability"],
      migration.emigrationBands.map((band) => [BACKGROUNDS[band.background], band.yearsOfResidence, band.value]),
    ),
    [FITTED_FILES.emigrationFactors]: file(
      [
        "the Human Mortality Database's total population and to counts of immigrants.",
        "Factors on emigration.csv. It is assumed that 2006 and 2023 repeat the year before, and that the last row,",
        "the mean of the ten before it, holds in all later years.",
      ],
      ["year", ...Object.keys(EMIGRATION_FACTOR_COLUMNS)],
      [...history.years, [...future][0]].map(([year, levels]) => [year, ...levels.emigrationFactors]),
    ),
  };
}

function rowsOfSurface(surface: Surface): Rows {
  return surface.flatMap(({ year, ages }) => rowsOf(ages, year));
}

function rowsOf(spline: Spline, ...labels: (string | number)[]): Rows {
  return spline.map(({ at, values }) => [...labels, at, ...values]);
}

function file([target, ...notes]: readonly string[], columns: readonly string[], rows: Rows): string {
  const comments = [`Fitted by mosart estimate norway to ${target}`, ...notes].map((line) => `# ${line}\n`);
  return comments.join("") + formatCsv(columns, rows);
}
