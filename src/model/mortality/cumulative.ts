/**
 * Cumulative mortality (Manual 2.5; Andreassen et al. 2020, section 9). A person gets one uniform number, and dies in
 * the year in which the probability of having died passes it. The chance of dying in each year is as with a number a
 * year, but one number decides the whole life, so that it can be spread evenly over the replicates.
 */

import {
  type Attribute,
  type CohortContext,
  type Columns,
  type Draw,
  defineAttribute,
  defineEvent,
  defineStep,
  EVENT_ALIGNMENTS,
  type EventSpec,
  LIVING,
  Scratch,
  type Step,
  subkey,
  uniform,
  type Weighing,
  weigh,
} from "../../engine/index.js";
import { reportAlignment, singleCohortGroups } from "../../engine/steps/aligning.js";
import type { AnyColumns, Declaration, SerialContext } from "../../engine/steps/step.js";
import type { ModelInputs } from "../inputs.js";
import { stratumOf } from "./strata.js";

export const deathThreshold = defineAttribute({
  name: "deathThreshold",
  type: "float64",
  default: -1,
  description: "Death comes when the probability of dying from now on passes this; -1 before it is drawn",
});

const THRESHOLDS = "mortality.thresholds";
/** Keeps the orders of the strata apart from any other use of their seed. */
const STRATA_PART = 0x5a17c3d9;

/** The first year that replicates do not share. */
export function firstOwnYear({ settings, baseYear }: ModelInputs): number {
  return settings.random_seed_changed_value === "none"
    ? baseYear + 1
    : Math.max(baseYear + 1, settings.random_seed_change_year);
}

/** Replicates have seeds in a row, so the seed says whose turn it is, and a single run can repeat any of them. */
export function deathThresholds(inputs: ModelInputs): Step {
  const { random_seed, random_seed_changed_value: changed, random_seed_z_mortality: ofStrata } = inputs.settings;
  const count = inputs.settings.no_of_repeated_simulations;
  const turn = (changed === "none" ? random_seed : changed) % count;
  const strataKey = subkey({ high: ofStrata === "auto" ? random_seed : ofStrata, low: STRATA_PART }, 0);

  function draw({ cohort, columns }: CohortContext<Columns<[], [typeof deathThreshold]>>, { key }: Draw): void {
    for (let row = cohort.start; row < cohort.end; row++) {
      if (columns.deathThreshold[row] >= 0) continue;
      const stratum = stratumOf(strataKey, columns.key[row], turn, count);
      columns.deathThreshold[row] = (stratum + uniform(key.high, key.low, columns.key[row])) / count;
    }
  }

  const step = defineStep({
    name: THRESHOLDS,
    writes: [deathThreshold],
    draws: [{ name: THRESHOLDS }],
    passes: { draw },
    async run(driver) {
      await driver.visit("draw", driver.cohorts({ status: LIVING }), driver.draw(THRESHOLDS));
    },
  });
  return { ...step, years: [firstOwnYear(inputs), Number.POSITIVE_INFINITY] };
}

const probabilityScratch = new Scratch<Float64Array>(Float64Array);
const dyingScratch = new Scratch<Int32Array>(Int32Array);

/** The same event, decided by the thresholds. Each cohort is wholly at risk, and aligned on its own if at all. */
function byThresholds(event: Declaration<Attribute[], Attribute[]> & EventSpec<AnyColumns>): Step {
  const weighing: Weighing = {
    ...event,
    outcomes: [event.name],
    method: EVENT_ALIGNMENTS.logistic,
    probabilities: event.probabilities ?? ((context, _, out) => out.fill(event.probability(context))),
  };

  function cumulate(context: CohortContext, limits: SerialContext["limits"]) {
    const { rows } = context;
    const thresholds = context.columns[deathThreshold.name];
    const probabilities = probabilityScratch.take(rows.length);
    const attained = weigh(weighing, context, rows, probabilities, limits);
    const dying = dyingScratch.take(rows.length);
    let count = 0;
    for (let index = 0; index < rows.length; index++) {
      const probability = probabilities[index];
      const threshold = thresholds[rows[index]];
      if (threshold < probability || probability === 1) dying[count++] = rows[index];
      // What is left is stretched to the whole of 0 to 1, so that a survivor's threshold is uniform again.
      else thresholds[rows[index]] = (threshold - probability) / (1 - probability);
    }
    if (count > 0) {
      event.apply?.(context, dying.subarray(0, count));
      context.move(dying.subarray(0, count), "dead");
    }
    return { attained, count };
  }

  return defineStep({
    name: event.name,
    reads: event.reads,
    writes: [...(event.writes ?? []), deathThreshold],
    passes: { cumulate },
    async run(driver) {
      const cohorts = driver.cohorts(event.cohorts);
      const drawn = await driver.visit("cumulate", cohorts, driver.limits);
      const counts = drawn.map(({ count }) => [count]);
      reportAlignment(driver, weighing, singleCohortGroups(cohorts, drawn), counts);
    },
  });
}

/** What defines a step of deaths: ordinary draws in the shared history, and the thresholds after it if they are on. */
export function deathsDefiner(inputs: ModelInputs): typeof defineEvent {
  if (!inputs.settings.draw_cumulative_mortality) return defineEvent;
  const firstYear = firstOwnYear(inputs);
  return (event) => {
    const ordinary = defineEvent(event);
    const cumulative = byThresholds(event as never);
    return {
      ...cumulative,
      draws: ordinary.draws,
      passes: { ...ordinary.passes, ...cumulative.passes },
      run: (driver) => (driver.year < firstYear ? ordinary : cumulative).run(driver),
    };
  };
}
