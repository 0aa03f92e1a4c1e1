import { rowsOf } from "../files/behaviour.js";
import { Pool } from "../kinds/pool.js";
import { declare, type Reestimation } from "../reestimation.js";
import { Rule } from "../rule.js";
import { limitsOf } from "./limits.js";
import { MARKET_COLUMNS, type Market, seekersIn } from "./market.js";

const OLDEST_MAN = 119;

/** Holds each row of partner-age.csv to the share of the drawn ages that it covers. */
export function partnerAge({ step, yearsAgo }: Market): Reestimation {
  return declare("table", { step, draws: [`${step}.age`], columns: MARKET_COLUMNS }, (settings) => {
    const limits = limitsOf(settings);
    const rows = rowsOf(settings, "couples/partner-age.csv").map((row) => {
      const [from, to, least, most] = ["from_age", "to_age", "from_difference", "to_difference"].map((column) =>
        row.number(column),
      );
      const term = `age=${from}-${to} & difference ${least} to ${most}`;
      return { from, to, least, most, term, weight: row.number("weight"), pool: new Pool() };
    });
    const covered = new Rule("every drawn age has a weight in the table");
    return {
      source: "couples/partner-age.csv",
      observe(change) {
        for (const woman of seekersIn(change)) {
          const past = yearsAgo(woman.age, limits);
          const age = Math.min(woman.age - past, limits.oldest_woman);
          const drawn = woman.soughtAge - past - age;
          const own = rows.filter(({ from, to }) => age >= from && age <= to);
          const weightOf = (least: number, most: number): number =>
            own.reduce((sum, row) => {
              const first = Math.max(least, row.least, limits.youngest_man - age);
              return sum + row.weight * Math.max(0, Math.min(most, row.most, OLDEST_MAN - age) - first + 1);
            }, 0);
          covered.check(weightOf(drawn, drawn) > 0, () => change.after.people.describe(woman.id));
          const total = weightOf(-Infinity, Infinity);
          for (const { least, most, pool } of own)
            pool.add(1, Number(drawn >= least && drawn <= most), weightOf(least, most) / total, 0);
        }
      },
      evidence: () => [
        ...covered.findings(),
        ...rows.flatMap(({ pool, term }) => (pool.variance > 0 ? [pool.test(term)] : [])),
      ],
    };
  });
}
