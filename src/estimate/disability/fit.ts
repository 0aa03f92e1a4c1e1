import { cellError, integerAt, optionalNumberAt, type Row, type Table } from "../../io/table.js";
import { integerWithin, labelAt, numberWithin } from "../../projection/defaults/cells.js";
import { OLDEST_AGE, type Sex, sexAge } from "../../projection/dimensions.js";
import { range } from "../../rules/range.js";
import { readPopulation } from "../norway/observed.js";
import type { Sources } from "../norway/sources.js";
import { significant, sum } from "../numbers.js";
import { fitGap, type Group, sharesAt } from "./shares.js";

const INPUT = "fit-inputs/disability/recipients.csv";
const OUTPUT = "behaviour/disability/stocks.csv";

const FIRST_AGES = [18, 30, 40, 50, 55, 60];

/** Assumed. In NAV's counts women are no more often disabled than men before 30, and clearly so from 40. */
const GAP_WEIGHTS = [0, 0.5, 1, 1, 1, 1];

const HEAD = `# The shares of residents that have each benefit, to which the transitions are aligned.
# Written by \`mosart estimate norway\`: the recipients of ${INPUT} over the Human Mortality Database's
# population, with a gap between the sexes that gives the number of women. Rows from assumed counts are marked assumed.
year,outcome,age,male,female,basis`;

/** The text of the file of the two benefits' stocks, by its name. */
export function fitDisability(sources: Sources): Record<string, string> {
  const population = readPopulation(sources);
  const table = sources.given(INPUT);
  let gap = 0;
  const lines = table.rows.flatMap((row) => {
    const year = integerAt(table, row, "year");
    const outcome = labelAt(table, row, "outcome", ["work_assessment", "disabled"]);
    const basis = labelAt(table, row, "basis", ["published", "assumed"]) === "published" ? "fitted" : "assumed";
    const groups = groupsOf(table, row, population.of(year + 1));
    const women = optionalNumberAt(table, row, "women");
    if (women !== undefined) {
      if (women <= 0 || women >= sum(groups.map(({ recipients }) => recipients)))
        throw cellError(table, row, "women", "but must be above 0 and below the row's recipients.");
      gap = fitGap(groups, women);
    }
    return groups.map((group, index) => {
      const ages = `${FIRST_AGES[index]}${index + 1 < FIRST_AGES.length ? `-${FIRST_AGES[index + 1] - 1}` : "+"}`;
      return [year, outcome, ages, ...sharesAt(group, gap).map((share) => significant(share, 3)), basis].join();
    });
  });
  return { [OUTPUT]: `${[HEAD, ...lines].join("\n")}\n` };
}

function groupsOf(table: Table, row: Row, population: Float64Array): Group[] {
  const lastAge = integerWithin(table, row, "last_age", { least: Math.max(...FIRST_AGES), most: OLDEST_AGE });
  return FIRST_AGES.map((first, index) => {
    const ages = range(first, (FIRST_AGES[index + 1] ?? lastAge + 1) - 1);
    const residents = (sex: Sex): number => sum(ages.map((age) => population[sexAge(sex, age)]));
    const [men, women] = [residents("male"), residents("female")];
    const recipients = numberWithin(table, row, `age_${first}`, { least: 1, most: men + women });
    return { recipients, men, women, gapWeight: GAP_WEIGHTS[index] };
  });
}
