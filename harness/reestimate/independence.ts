import { cohortCode, cohortName, NO_ROW } from "../../src/index.js";
import type { Evidence } from "./evidence.js";
import { NamedPools } from "./kinds/named-pools.js";
import type { Pool } from "./kinds/pool.js";
import type { Change } from "./records/change.js";
import type { Tally } from "./records/tally.js";

/** Someone who got an event. `place` is the position in the cohort before the step. */
interface Mark {
  readonly id: number;
  readonly key: number;
  readonly cohort: number;
  readonly place: number;
}

/** So many of a draw's events are followed up in a year, which bounds the cost of pairing every draw with every other. */
const MOST_MARKS = 1000;

/** A shared random number at least doubles the chance of a rare event, so that is the error that must be visible. */
const WANTED_SHARE = 1;

/**
 * Tests what rates alone cannot show. If two draws are independent, those who got the first event get the second with
 * their own probabilities. So do those who merely share a key or a position with them, in the cohort of the same sex
 * and age that has another status. Who is picked is settled before the second draw, so this is a plain test of a rate.
 */
export class Independence {
  readonly #marks = new Map<string, { year: number; marks: readonly Mark[] }>();
  readonly #pools = new NamedPools();

  /** Pairs a draw with the earlier draws of this year, and with itself in the year before. */
  observe(name: string, tally: Tally<string>, change: Change): void {
    const subjects = tally.subjects(change);
    const { ids, keys } = subjects;
    for (const [earlier, { year, marks }] of this.#marks) {
      if (year !== change.year - (earlier === name ? 1 : 0)) continue;
      const first = earlier === name ? "it the year before" : earlier;
      const same = this.#pools.of(`${name} for those who got ${first}`);
      const byPlace = this.#pools.of(`${name} in the positions that got ${first}`);
      const byKey = this.#pools.of(`${name} for the keys that got ${first}`);
      for (const { id, key, cohort, place } of marks) {
        addTrial(same, tally, subjects.rowOf(id));
        const { status, sex, birthYear } = cohortName(cohort);
        if (tally.statuses.includes(status)) continue;
        const twin = subjects.rowsOf(cohortCode({ status: tally.statuses[0], sex, birthYear }));
        if (twin.start + place < twin.end) addTrial(byPlace, tally, twin.start + place);
        const namesake = keys.subarray(twin.start, twin.end).indexOf(key);
        if (namesake >= 0 && ids[twin.start + namesake] !== id) addTrial(byKey, tally, twin.start + namesake);
      }
    }
    const stride = Math.ceil(tally.eventRows.length / MOST_MARKS);
    const marks = tally.eventRows
      .filter((_, index) => index % stride === 0)
      .map((row) => {
        const cohort = subjects.cohortOf(ids[row]);
        return { id: ids[row], key: keys[row], cohort, place: row - subjects.rowsOf(cohort).start };
      });
    this.#marks.set(name, { year: change.year, marks });
  }

  /** Pairs that never occur, such as a birth after a death, are left out. */
  evidence(): Evidence[] {
    return this.#pools.entries().flatMap(([term, pool]) => (pool.trials > 0 ? [pool.test(term, WANTED_SHARE)] : []));
  }
}

function addTrial(pool: Pool, tally: Tally<string>, row: number): void {
  const cell = row === NO_ROW ? undefined : tally.cellAt(row);
  if (cell && cell.probability > 0 && cell.probability < 1) {
    pool.add(1, Math.sign(tally.outcomeAt(row)), cell.probability, cell.slack);
  }
}
