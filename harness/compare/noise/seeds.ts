import type { Pair } from "../replay/align.js";
import { traceSide } from "../replay/trace.js";
import type { OpenSide } from "../sides/open.js";
import type { Results } from "../sides/results.js";
import { withChanges } from "../sides/workload.js";
import type { Criteria } from "../tables/criteria.js";
import { FALSE_ALARM_RATE, type Verdict, verdicts } from "./verdicts.js";

export interface Noise {
  readonly seeds: number;
  readonly falseAlarmRate: number;
  readonly verdicts: readonly Verdict[];
  /** Why there are no verdicts. */
  readonly notTested?: string;
}

/** Runs both sides on the seeds from 1 up. Sharing a seed, they share most of their noise, and it cancels. */
export async function testNoise(
  sides: Pair<OpenSide>,
  seeds: number,
  criteria: Criteria,
  onProgress?: (message: string) => void,
): Promise<Noise> {
  const common = { seeds, falseAlarmRate: FALSE_ALARM_RATE };
  const notTested = (index: number, why: string): Noise => ({
    ...common,
    verdicts: [],
    notTested: `${sides[index].summary.name} ${why}`,
  });
  const runnable = sides.flatMap(({ trace }) => (trace && !trace.crash ? [trace.side] : []));
  const unfit = sides.findIndex(({ trace }) => !trace || trace.crash);
  if (unfit >= 0) return notTested(unfit, "cannot be run again");

  const runs: Pair<Results[]> = [[], []];
  for (let seed = 1; seed <= seeds; seed++) {
    onProgress?.(`Seed ${seed} of ${seeds}`);
    const traces = await Promise.all(
      runnable.map((side) => traceSide(withChanges(side, [`random_seed=${seed}`]), { digests: false })),
    );
    for (const [index, { crash, results }] of traces.entries()) {
      if (crash) return notTested(index, `stops with random_seed=${seed}: ${crash.message.split("\n")[0]}`);
      runs[index].push(results);
    }
  }
  return { ...common, verdicts: verdicts(runs, criteria) };
}
