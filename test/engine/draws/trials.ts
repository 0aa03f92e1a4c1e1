import { expectedEvents, settleUndecided, tieStarts } from "../../../src/engine/draws/index.js";
import { scramble, subkey, uniform } from "../../../src/engine/random/hash.js";
import { spreadEvidence } from "../random/evidence.js";

export const SEED = 1988;

/** With this many, a bias of 10 % in a probability of 0.3 is nine standard deviations, against a limit of 6.5. */
export const TRIALS = 20_000;

export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const range = (length) => Array.from({ length }, (_, index) => index);
export const keyOf = (trial) => subkey({ high: 0x1234567, low: -0x7654321 }, trial);
export const personKeysOf = (size, first = 0) => Int32Array.from(range(size), (index) => scramble(first + index));
export const batchOf = (size, trial = 0) => ({ key: keyOf(trial), personKeys: personKeysOf(size) });

function personKeysByCohort(cohorts) {
  return cohorts.map((cohort, index) => personKeysOf(cohort.length, 100_000 * index));
}

/** A whole binomial draw over cohorts of probabilities. Gives, for a trial's number, 1 or 0 for each person. */
export function binomialTrial(method, cohorts) {
  const personKeys = personKeysByCohort(cohorts);
  const probabilities = cohorts.map((cohort) => Float64Array.from(cohort));
  const expected = probabilities.map(expectedEvents);
  const size = cohorts.flat().length;
  const chosen = new Int32Array(size);
  return (trial) => {
    const key = keyOf(trial);
    const { starts } = tieStarts(uniform(key.high, key.low, -1), expected);
    const events = new Array(size).fill(0);
    let offset = 0;
    cohorts.forEach((cohort, index) => {
      const batch = { key: subkey(key, index), personKeys: personKeys[index] };
      const count = method.draw(batch, probabilities[index], starts[index], chosen);
      for (let each = 0; each < count; each++) events[offset + chosen[each]]++;
      offset += cohort.length;
    });
    return events;
  };
}

function settledTrial(cohorts, width, drawCohort) {
  const personKeys = personKeysByCohort(cohorts);
  const outcomes = cohorts.map((cohort) => new Int32Array(cohort.length));
  return (trial) => {
    const key = keyOf(trial);
    const undecided = cohorts.map((_, index) =>
      drawCohort({ key: subkey(key, index), personKeys: personKeys[index] }, index, outcomes[index].fill(-7)),
    );
    const all = [];
    settleUndecided(key, undecided, width).forEach((settled, index) => {
      for (let row = 0; row < settled.length; row++) outcomes[index][undecided[index].positions[row]] = settled[row];
      for (const outcome of outcomes[index]) all.push(outcome);
    });
    return all;
  };
}

/** A whole multinomial draw over cohorts of rows. Gives, for a trial's number, each person's outcome. */
export function multinomialTrial(method, cohorts, width) {
  const rows = cohorts.map((cohort) => Float64Array.from(cohort.flat()));
  const copies = rows.map((cohort) => cohort.slice());
  return settledTrial(cohorts, width, (batch, index, outcomes) => {
    copies[index].set(rows[index]);
    return method.draw(batch, copies[index], width, outcomes);
  });
}

/** As `multinomialTrial`, over cohorts of group numbers. */
export function homogeneousTrial(method, cohorts, rows) {
  const width = rows[0].length;
  const table = Float64Array.from(rows.flat());
  const groups = cohorts.map((cohort) => Int32Array.from(cohort));
  return settledTrial(cohorts, width, (batch, index, outcomes) =>
    method.draw(batch, groups[index], table, width, outcomes),
  );
}

/**
 * Evidence that two draws, each giving 1 to half of 1,000 persons, depend on each other. Independent draws overlap in
 * 250, with the hypergeometric variance if both totals are `fixed` at 500, and otherwise the binomial.
 */
export function overlapEvidence(trial, fixed) {
  const overlaps = range(200).map((pair) => {
    const other = trial(2 * pair + 1);
    return sum(trial(2 * pair).map((event, person) => event * other[person]));
  });
  return spreadEvidence(overlaps, 250, fixed ? (500 * 0.5 * 0.5 * 500) / 999 : 1000 * 0.25 * 0.75);
}
