import { type Cohort, defineStep, type Sex, type Step, type TableRow } from "../../engine/index.js";
import type { ModelInputs } from "../../model/inputs.js";
import { WORKING_AGES } from "../../model/labour/at-risk.js";
import { emigrationYear, immigrationYear } from "../../model/migration/attributes.js";
import { MID_YEAR } from "../../model/pensions/payments/retirement-scope.js";
import { livesAbroad } from "../../model/pensions/person.js";
import type { PensionSystem } from "../../model/pensions/systems.js";
import { SEXES } from "../../projection/dimensions.js";
import { roundedPersons, type TableLayout } from "../result-table.js";
import { columnOf, type LifetimeAttributes, lifetimeEarnings } from "./lifetime-sums.js";
import { DECILES, decileLimits, decileOf, LEAST_CHANGE, meanOf, ratioOf } from "./measures.js";

export const LIFETIME_TABLES: Readonly<Record<string, TableLayout>> = {
  lifetime_pensions: {
    title: "Old-age pension over completed lives, by decile of lifetime earnings within cohort and sex",
    columns: [
      ...["cohort", "pension_system", "sex", "decile", "persons", "lifetime_earnings", "lifetime_pension"],
      ...["pension_over_earnings", "winners", "losers", "pensioners", "yearly_pension", "yearly_pension_after_tax"],
    ],
  },
};

/** Lives that end earlier are left out, or they would fill the first deciles. */
const FIRST_AGE = 62;
/** The few who are still alive are then counted with what they have had, so that no cohort waits for its last member. */
const CLOSING_AGE = 105;

/** The lives of one cohort and sex that have ended. They are kept until the cohort closes, for its deciles. */
interface Lives {
  readonly earnings: number[];
  readonly bySystem: readonly { readonly pension: number[]; readonly tax: number[]; readonly years: number[] }[];
}

/** A cohort is complete if its whole working life and its closing age lie within the run. */
export function lifetimeTable(
  systems: readonly PensionSystem[],
  sums: readonly LifetimeAttributes[],
  { baseYear, projection, sampleSize }: ModelInputs,
): Step {
  const isComplete = ({ birthYear }: Cohort): boolean =>
    birthYear + WORKING_AGES[0] >= baseYear && birthYear + CLOSING_AGE <= baseYear + projection.length;
  const noLives = (): Lives => ({ earnings: [], bySystem: systems.map(() => ({ pension: [], tax: [], years: [] })) });
  return defineStep({
    name: "tables.lifetime_pensions",
    reads: [
      emigrationYear,
      immigrationYear,
      lifetimeEarnings,
      ...sums.flatMap(({ pension, tax }) => [pension, tax]),
      ...systems.flatMap(({ attributes }) => attributes.claims),
    ],
    run(driver) {
      const { year, columns } = driver;
      const open = driver.state((): Record<Sex, Map<number, Lives>> => ({ male: new Map(), female: new Map() }));
      const ending = [
        ...driver.cohorts({ status: "dead", ages: [FIRST_AGE, CLOSING_AGE] }),
        ...driver.cohorts({ status: "resident", ages: [CLOSING_AGE, CLOSING_AGE] }),
      ];
      for (const { sex, birthYear, status, age, start, end } of ending.filter(isComplete)) {
        const lives = open[sex].get(birthYear) ?? noLives();
        open[sex].set(birthYear, lives);
        const lastAge = status === "dead" ? age : age + MID_YEAR;
        for (let row = start; row < end; row++) {
          if (livesAbroad(columns, row)) continue;
          lives.earnings.push(columnOf(columns, lifetimeEarnings)[row]);
          lives.bySystem.forEach(({ pension, tax, years }, index) => {
            const startAge = systems[index].attributes.accountIn(columns).startAge[row] / 12;
            pension.push(columnOf(columns, sums[index].pension)[row]);
            tax.push(columnOf(columns, sums[index].tax)[row]);
            years.push(lastAge - startAge);
          });
        }
      }
      const cohort = year - CLOSING_AGE;
      systems.forEach(({ number }, index) => {
        for (const sex of SEXES) {
          for (const row of byDecile(open[sex].get(cohort) ?? noLives(), index, sampleSize))
            driver.record("lifetime_pensions", [cohort, number, sex, ...row]);
        }
      });
      for (const sex of SEXES) open[sex].delete(cohort);
    },
  });
}

function byDecile({ earnings, bySystem }: Lives, system: number, sampleSize: number): TableRow[] {
  const { pension, tax, years } = bySystem[system];
  const limits = decileLimits(Float64Array.from(earnings));
  const deciles: number[][] = Array.from({ length: DECILES }, () => []);
  for (let life = 0; life < earnings.length; life++) deciles[decileOf(earnings[life], limits)].push(life);
  const sum = (lives: number[], of: (life: number) => number): number => lives.reduce((all, life) => all + of(life), 0);
  const weighted = (lives: number[]): number => roundedPersons(lives.length / sampleSize);
  const change = (life: number): number => pension[life] - bySystem[0].pension[life];
  return deciles.flatMap((lives, decile) => {
    if (lives.length === 0) return [];
    const [earned, paid] = [earnings, pension].map((amounts) => sum(lives, (life) => amounts[life]));
    const pensioners = lives.filter((life) => pension[life] > 0);
    const yearly = sum(pensioners, (life) => pension[life] / years[life]);
    const afterTax = sum(pensioners, (life) => (pension[life] - tax[life]) / years[life]);
    return [
      [
        ...[decile + 1, weighted(lives), meanOf(earned, lives.length), meanOf(paid, lives.length)],
        ratioOf(paid, earned),
        ...[1, -1].map((sign) => weighted(lives.filter((life) => sign * change(life) >= LEAST_CHANGE))),
        ...[weighted(pensioners), meanOf(yearly, pensioners.length), meanOf(afterTax, pensioners.length)],
      ],
    ];
  });
}
