import { EVENT_ALIGNMENTS } from "../alignment/index.js";
import type { AlignmentLimits } from "../alignment/types.js";
import { BINOMIAL_METHODS } from "../draws/index.js";
import type { Lot } from "../store/arena.js";
import type { Attributes, Columns } from "../store/attribute.js";
import type { Status } from "../store/cohort.js";
import { type AlignmentSpec, reportAlignment, singleCohortGroups } from "./aligning.js";
import { type AtRisk, batchOf, keptRows, rowsAtRisk } from "./at-risk.js";
import { Scratch } from "./scratch.js";
import {
  type AnyColumns,
  type CohortContext,
  type Declaration,
  type Draw,
  defineStep,
  type Rows,
  type SerialContext,
  type Step,
} from "./step.js";
import { groupingIn, weighCohorts } from "./weigh-cohorts.js";
import { type Weighed, type Weighing, weigh, weighingPasses } from "./weighing.js";

export interface EventSpec<C> extends AtRisk<C> {
  /** Writes the probability of `rows[i]` to `out[i]`. */
  probabilities(context: CohortContext<C>, rows: Rows, out: Float64Array): void;
  readonly alignment?: AlignmentSpec<C, number> & { readonly method?: keyof typeof EVENT_ALIGNMENTS };
  /** Changes those of one cohort who got the event. */
  apply?(context: CohortContext<C>, rows: Rows): void;
  /** The status that they have when the step ends. */
  readonly moveTo?: Status;
  /** Changes relations for all who got the event, on the main thread and in cohort order. */
  afterwards?(context: SerialContext<C>, rows: Rows): void;
}

interface Drawn {
  readonly count: number;
  readonly rows: Lot | undefined;
}

const probabilityScratch = new Scratch<Float64Array>(Float64Array);
const chosenScratch = new Scratch<Int32Array>(Int32Array);

/** Something that happens to a person or does not. The step's name is also the name of its draw. */
export function defineEvent<const Reads extends Attributes = [], const Writes extends Attributes = []>(
  declared: Declaration<Reads, Writes> & NoInfer<EventSpec<Columns<Reads, Writes>>>,
): Step {
  const event = declared as unknown as Declaration<Attributes, Attributes> & EventSpec<AnyColumns>;
  const method = EVENT_ALIGNMENTS[event.alignment?.method ?? "logistic"];
  const weighing: Weighing = { ...event, outcomes: [event.name], method };

  function drawAndApply(context: CohortContext, draw: Draw, rows: Rows, values: Float64Array, start: number): Drawn {
    const places = chosenScratch.take(rows.length);
    const count = BINOMIAL_METHODS[draw.method].draw(batchOf(context, draw.key, rows), values, start, places);
    if (count === 0) return { count, rows: undefined };
    const chosen = places.subarray(0, count);
    for (let index = 0; index < count; index++) chosen[index] = rows[chosen[index]];
    event.apply?.(context, chosen);
    if (event.moveTo) context.move(chosen, event.moveTo);
    return { count, rows: event.afterwards && context.arena.keep(chosen) };
  }

  return defineStep({
    ...event,
    draws: [{ name: event.name, family: "binomial" }, ...(event.draws ?? [])],
    passes: {
      ...weighingPasses(weighing),
      draw(context: CohortContext, draw: Draw, own: Pick<Weighed, "rows" | "probabilities"> & { start: number }) {
        return drawAndApply(
          context,
          draw,
          keptRows(context, own.rows),
          context.arena.floats(own.probabilities),
          own.start,
        );
      },
      // Where no cohort waits for another, the probabilities never leave the thread's cache.
      weighAndDraw(context: CohortContext, { draw, limits }: { draw: Draw; limits: AlignmentLimits }) {
        const rows = rowsAtRisk(event, context);
        const values = probabilityScratch.take(rows.length);
        const attained = weigh(weighing, context, rows, values, limits);
        return { attained, ...drawAndApply(context, draw, rows, values, 0) };
      },
    },
    async run(driver) {
      const cohorts = driver.cohorts(event.cohorts);
      const draw = driver.draw(event.name);
      const inOnePass = async () => {
        const drawn = await driver.visit("weighAndDraw", cohorts, { draw, limits: driver.limits });
        return { drawn, groups: singleCohortGroups(cohorts, drawn) };
      };
      const inTwoPasses = async () => {
        const { weighed, groups } = await weighCohorts(driver, weighing, cohorts);
        const starts = driver.startsOf(
          event.name,
          weighed.map(({ expected }) => expected),
        );
        const own = weighed.map(({ rows, probabilities }, position) => ({
          rows,
          probabilities,
          start: starts[position],
        }));
        return { drawn: await driver.visit("draw", cohorts, draw, own), groups };
      };
      const waits = BINOMIAL_METHODS[draw.method].tied || groupingIn(weighing, driver.year);
      const { drawn, groups } = await (waits ? inTwoPasses() : inOnePass());
      reportAlignment(
        driver,
        weighing,
        groups,
        drawn.map(({ count }) => [count]),
      );
      event.afterwards?.(driver, allRows(driver, drawn));
    },
  });
}

function allRows({ arena }: SerialContext, drawn: readonly Drawn[]): Rows {
  const all = new Int32Array(drawn.reduce((sum, { count }) => sum + count, 0));
  let filled = 0;
  for (const { rows, count } of drawn) {
    if (rows) all.set(arena.integers(rows), filled);
    filled += count;
  }
  return all;
}
