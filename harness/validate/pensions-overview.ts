import { type Evidence, sum, where } from "./evidence.js";
import type { Figure } from "./figure.js";

/** The original model's own published results. They are simulated too, from registers that we do not have. */
const OVERVIEW = { source: "Andreassen et al. (2020), sections 7 and 8", usedInFitting: false };

/** The systems of the scenario `before_2011`. */
const [OLD_RULES, REFORM] = [2, 3];

/** The paper says "almost 20 per cent" of 2050, and "more than 30 per cent" of 2100. */
const CUTS = [
  { year: 2050, published: 20, tolerance: 3 },
  { year: 2100, published: 30, tolerance: 5, isLowerBound: true },
];

export function reformOf2011({ result }: Evidence): Figure[] {
  return CUTS.map(({ year, ...target }) => {
    const paid = (system: number): number =>
      sum(result("pensions"), "expenditure", { year, pension_system: system, scheme: "old_age" });
    return {
      topic: "The reform of 2011",
      measure: `Cut in old-age expenditure, ${year}${target.isLowerBound ? " (published as a lower bound)" : ""}`,
      ours: 100 * (1 - paid(REFORM) / paid(OLD_RULES)),
      unit: "per cent",
      ...target,
      ...OVERVIEW,
    };
  });
}

const COHORT = 1963;
const GAP_TOLERANCE = 3;

/** Table 2, with the systems of the scenario `gender_gap`. */
const STEPS = [
  { name: "actuarially fair", system: 2, gap: 43 },
  { name: "one divisor for both sexes", system: 3, gap: 31 },
  { name: "ceiling", system: 4, gap: 23 },
  { name: "child credits", system: 5, gap: 16 },
  { name: "inherited rights", system: 6, gap: 14 },
  { name: "guarantee pension", system: 7, gap: 11 },
  { name: "higher rate for the single", system: 8, gap: 10 },
  { name: "income tax", system: 8, gap: 7, column: "yearly_pension_after_tax" },
];

export function genderGap({ result }: Evidence): Figure[] {
  const gaps = STEPS.map(({ system, column = "yearly_pension" }) => {
    const [men, women] = ["male", "female"].map((sex) => {
      const rows = where(result("lifetime_pensions"), { cohort: COHORT, pension_system: system, sex });
      const deciles = rows.filter((row) => row.number("pensioners") > 0);
      const paid = deciles.reduce((total, row) => total + row.number("pensioners") * row.number(column), 0);
      return paid / sum(deciles, "pensioners");
    });
    return 100 * (1 - women / men);
  });
  const about = { topic: `The gender gap in yearly pension, born ${COHORT}`, ...OVERVIEW };
  return [
    ...STEPS.map(({ name, gap }, step) => ({
      ...about,
      measure: `Step ${step}, ${name}`,
      ours: gaps[step],
      published: gap,
      tolerance: GAP_TOLERANCE,
      unit: "per cent",
    })),
    {
      ...about,
      measure: "Steps that narrow it",
      ours: gaps.filter((gap, step) => step > 0 && gap < gaps[step - 1]).length,
      published: STEPS.length - 1,
      tolerance: 0.5,
      unit: "steps",
    },
  ];
}
