import { type Conditions, type Evidence, sum } from "./evidence.js";
import type { Figure } from "./figure.js";

const PENSIONER_TOLERANCE = 0.03;
const SHARE_TOLERANCE = 3;
/** The register counts a job in one week as work, and we count earnings of a basic amount in the year. */
const STATUS_TOLERANCE = 0.1;

const PENSIONERS = "Statistics Norway, old-age pensioners";

/** Old-age pensioners as a percentage of those aged 62-66. */
const EARLY_WITHDRAWAL = [
  { year: 2017, sex: "male", percent: 46.0 },
  { year: 2017, sex: "female", percent: 18.7 },
  { year: 2023, sex: "male", percent: 37.5 },
  { year: 2023, sex: "female", percent: 17.2 },
];

/** The assumed coefficients of withdrawal were chosen with this year in view. */
const GUIDING_YEAR = 2017;

const peopleOf = (sex: string): string => (sex === "male" ? "men" : "women");

export function oldAgePensioners({ result, published }: Evidence): Figure[] {
  const ours = (conditions: Conditions): number => sum(result("retirement"), "persons", conditions);
  const count = (year: number, persons: number, sex?: string): Figure => ({
    topic: "Retirement",
    measure: `Old-age pensioners${sex ? `, ${peopleOf(sex)}` : ""}, ${year}`,
    ours: ours({ year, pension: "old_age", ...(sex && { sex }) }),
    published: persons,
    tolerance: PENSIONER_TOLERANCE * persons,
    unit: "persons",
    source: PENSIONERS,
    usedInFitting: year === GUIDING_YEAR,
  });
  const inFile = (sex?: string): number =>
    sum(published("ssb_pensioners_and_income_by_sex.csv"), "old_age_pensioners", {
      year: GUIDING_YEAR,
      ...(sex && { sex }),
    });
  const before67 = (conditions: Conditions): number =>
    [62, 63, 64, 65, 66].reduce((total, age) => total + ours({ ...conditions, age_group: `${age}-${age}` }), 0);
  return [
    ...[undefined, "male", "female"].map((sex) => count(GUIDING_YEAR, inFile(sex), sex)),
    count(2023, 983_680),
    ...EARLY_WITHDRAWAL.map(({ year, sex, percent }) => ({
      topic: "Retirement",
      measure: `Old-age pensioners among ${peopleOf(sex)} aged 62-66, ${year}`,
      ours: (100 * before67({ year, sex, pension: "old_age" })) / before67({ year, sex }),
      published: percent,
      tolerance: SHARE_TOLERANCE,
      unit: "per cent",
      source: PENSIONERS,
      usedInFitting: year === GUIDING_YEAR,
    })),
  ];
}

export function benefitRecipients({ result, published }: Evidence): Figure[] {
  const year = 2021;
  const disabled = 360_900;
  const notWorking = (measure: string, status: string, ours: number): Figure => {
    const persons = sum(published("ssb_labour_force_status.csv"), "persons", { year, status });
    return {
      topic: "Benefits",
      measure: `${measure} and not working, ${year}`,
      ours,
      published: persons,
      tolerance: STATUS_TOLERANCE * persons,
      unit: "persons",
      source: "Statistics Norway, table 13563",
      usedInFitting: false,
    };
  };
  const idle = { year, working: "no" };
  const pensioners = (pension: string): number => sum(result("retirement"), "persons", { ...idle, pension });
  return [
    {
      topic: "Benefits",
      measure: `Recipients of disability benefit, ${year}`,
      ours: sum(result("disability"), "persons", { year, benefit: "disabled" }),
      published: disabled,
      tolerance: PENSIONER_TOLERANCE * disabled,
      unit: "persons",
      source: "NAV, Utviklingen i uføretrygd per 31. desember 2021",
      usedInFitting: false,
    },
    notWorking(
      "On work assessment or disability",
      "work_assessment_or_disability",
      sum(result("disability"), "persons", idle),
    ),
    notWorking(
      "On AFP or old-age pension",
      "early_or_old_age_pension",
      pensioners("early_retirement") + pensioners("old_age"),
    ),
  ];
}
