import { fitLeeCarter, InputError, lifeExpectancy } from "../../src/index.js";
import type { Evidence } from "./evidence.js";
import type { Figure } from "./figure.js";

const FITTED = "1970-2003";
const [FIRST, LAST] = [2004, 2023];
const SEXES = ["male", "female"] as const;
const AGE_GROUPS = [
  [0, 59],
  [60, 100],
] as const;

/** The interval's own claim, in per cent. */
const NOMINAL_COVERAGE = 80;

/** No source gives tolerances for a forecast. These are our own, for one that looks up to twenty years ahead. */
const TOLERANCES = { years: 1, rates: 10, coverage: 10 };

const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
const perCent = (hits: readonly boolean[]): number => 100 * mean(hits.map(Number));

/** The forecast of `mosart estimate mortality`, made without the last twenty years and set against them. */
export function leeCarterBackTest({ publishedFile }: Pick<Evidence, "publishedFile">): Figure[] {
  const rates = publishedFile("hmd_mortality.csv");
  const { model, forecast } = fitLeeCarter({ rates, years: FITTED, until: LAST });
  if (model.observedYears.last < LAST) {
    throw new InputError(`the back-test needs rates through ${LAST}. Add those years.`, { file: rates });
  }
  const years = forecast().map((year) => ({ ...year, observed: model.observed(year.year) }));
  const about = {
    topic: `Lee-Carter fitted on ${FITTED}, against ${FIRST}-${LAST}`,
    source: "Human Mortality Database, through our life table",
    usedInFitting: false,
  };
  const inYears = { ...about, tolerance: TOLERANCES.years, unit: "years" };
  const covering = { ...about, published: NOMINAL_COVERAGE, tolerance: TOLERANCES.coverage, unit: "per cent" };
  return SEXES.flatMap((sex, index): Figure[] => {
    const who = sex === "male" ? "Men" : "Women";
    const lives = years.map(({ deathProbability, lifeExpectancyInterval, observed }) => ({
      ours: lifeExpectancy(deathProbability.M, sex),
      published: lifeExpectancy(observed, sex),
      interval: lifeExpectancyInterval[index],
    }));
    const { ours, published } = lives[lives.length - 1];
    const byAge = AGE_GROUPS.flatMap(([youngest, oldest]): Figure[] => {
      const cells = years.flatMap(({ deathProbability: { L, M, H }, observed }) =>
        Array.from({ length: oldest - youngest + 1 }, (_, age) => {
          const cell = (index * observed.length) / SEXES.length + youngest + age;
          return {
            error: M[cell] - observed[cell],
            seen: observed[cell],
            isInside: observed[cell] >= H[cell] && observed[cell] <= L[cell],
          };
        }),
      );
      const whose = `${who} ${youngest}-${oldest}`;
      const error = (100 * mean(cells.map((cell) => Math.abs(cell.error)))) / mean(cells.map(({ seen }) => seen));
      return [
        {
          ...about,
          measure: `${whose}: absolute error of the probabilities`,
          ours: error,
          published: 0,
          tolerance: TOLERANCES.rates,
          unit: "per cent",
        },
        {
          ...covering,
          measure: `${whose}: probabilities between L and H`,
          ours: perCent(cells.map(({ isInside }) => isInside)),
        },
      ];
    });
    return [
      { ...inYears, measure: `${who}: life expectancy in ${LAST}`, ours, published },
      {
        ...inYears,
        measure: `${who}: its mean absolute error`,
        ours: mean(lives.map((life) => Math.abs(life.ours - life.published))),
        published: 0,
      },
      {
        ...covering,
        measure: `${who}: years within its 80 % interval`,
        ours: perCent(lives.map(({ published: seen, interval: [least, most] }) => seen >= least && seen <= most)),
      },
      ...byAge,
    ];
  });
}
