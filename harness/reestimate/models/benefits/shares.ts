import { rowsOf } from "../../files/behaviour.js";
import type { Alignment, CohortInYear } from "../../kinds/alignment.js";
import { periodOf } from "../../kinds/alignment.js";
import { NamedPools } from "../../kinds/named-pools.js";
import type { Reading } from "../../records/reading.js";
import { Tally } from "../../records/tally.js";
import { type Declared, declare, type Reestimation, type Settings } from "../../reestimation.js";

/** A choice that is aligned to a file of shares. */
export interface Shares {
  /** The X of `exogenous_X`. */
  readonly process: string;
  readonly file: string;
  readonly outcomes: readonly string[];
  /** The outcomes that `adjustment_X` shifts. */
  readonly adjusted: readonly string[];
}

function ageGroupOf(settings: Settings, { file }: Shares): (age: number) => string | undefined {
  const labels = [...new Set(rowsOf(settings, file).map((row) => row.text("age")))];
  return (age) =>
    labels.find((label) => {
      const [first, last = first] = label.replace("+", "-999").split("-").map(Number);
      return first <= age && age <= last;
    });
}

export function alignedTo(shares: Shares, settings: Settings): Alignment {
  const groupOf = ageGroupOf(settings, shares);
  const { lastYear, laterShifts: [, shift] = [0, 0] } = periodOf(shares.process, settings);
  const laterShifts = shares.outcomes.map((outcome) => (shares.adjusted.includes(outcome) ? shift : 0));
  return {
    strata: ({ sex, age }) => groupOf(age) && `${sex} ${groupOf(age)}`,
    period: () => ({ lastYear, laterShifts }),
  };
}

/** A logit's fitted shifts hide the levels. Here each group's persons are held to the file's share, over all years. */
export function levelsOf<Name extends string>(
  shares: Shares,
  model: Declared<Name> & Pick<Reading<Name>, "atRisk" | "outcome">,
): Reestimation {
  return declare("shares", model, (settings) => {
    const tally = new Tally(model, shares.outcomes.length);
    const groupOf = ageGroupOf(settings, shares);
    const { lastYear } = periodOf(shares.process, settings);
    const rows = rowsOf(settings, shares.file);
    const pools = new NamedPools();
    const shareOf = ({ year, sex, age }: CohortInYear, outcome: string): number | undefined => {
      const group = groupOf(age);
      const knots = rows.filter((row) => row.text("age") === group && row.text("outcome") === outcome);
      const from = knots.findLast((row) => row.number("year") <= year);
      const to = knots.find((row) => row.number("year") > year);
      if (!from || !to) return (from ?? to)?.number(sex);
      const along = (year - from.number("year")) / (to.number("year") - from.number("year"));
      return (1 - along) * from.number(sex) + along * to.number(sex);
    };
    return {
      source: shares.file,
      observe(change) {
        const { year } = change;
        if (year > lastYear) return;
        for (const { sex, age, cells } of tally.count(change)) {
          shares.outcomes.forEach((outcome, index) => {
            const share = shareOf({ year, sex, age }, outcome);
            if (!share || share === 1) return;
            const term = `${outcome}: sex=${sex} & age=${groupOf(age)}`;
            pools.of(term).add(cells[0].persons, cells[0].sums[index], share, 0);
          });
        }
      },
      evidence: () => pools.evidence(),
    };
  });
}
