import { EVENT_ALIGNMENTS } from "../alignment/index.js";
import type { AlignmentLimits } from "../alignment/types.js";
import { BINOMIAL_METHODS, drawAlike } from "../draws/index.js";
import { Scratch } from "../scratch.js";
import type { Lot } from "../store/arena.js";
import type { Attributes, Columns } from "../store/attribute.js";
import type { Status } from "../store/cohort.js";
import { type AlignmentSpec, type Attained, isUntouchedIn, reportAlignment, singleCohortGroups } from "./aligning.js";
import { type AtRisk, batchOf, keptRows, rowsAtRisk } from "./at-risk.js";
import { isWatched, noteChances } from "./chances.js";
import { checkProbabilities } from "./probabilities.js";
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

interface EventEffects<C> extends AtRisk<C> {
  readonly alignment?: AlignmentSpec<C, number> & { readonly method?: keyof typeof EVENT_ALIGNMENTS };
  /** Changes those of one cohort who got the event. */
  apply?(context: CohortContext<C>, rows: Rows): void;
  /** The status that they have when the step ends. */
  readonly moveTo?: Status;
  /** Changes relations for all who got the event, on the main thread and in cohort order. */
  afterwards?(context: SerialContext<C>, rows: Rows): void;
}

interface EachTheirOwn<C> {
  /** Writes the probability of `rows[i]` to `out[i]`. */
  probabilities(context: CohortContext<C>, rows: Rows, out: Float64Array): void;
  readonly probability?: undefined;
}

interface AllAlike<C> {
  /** The one probability of everyone at risk in the cohort. */
  probability(context: CohortContext<C>): number;
  readonly probabilities?: undefined;
}

export type EventSpec<C> = EventEffects<C> & (EachTheirOwn<C> | AllAlike<C>);

interface Drawn {
  readonly count: number;
  readonly rows: Lot | undefined;
  readonly attained?: Attained;
}

const probabilityScratch = new Scratch<Float64Array>(Float64Array);
const chosenScratch = new Scratch<Int32Array>(Int32Array);

/** Something that happens to a person or does not. The step's name is also the name of its draw. */
export function defineEvent<const Reads extends Attributes = [], const Writes extends Attributes = []>(
  declared: Declaration<Reads, Writes> & NoInfer<EventSpec<Columns<Reads, Writes>>>,
): Step {
  const event = declared as unknown as Declaration<Attributes, Attributes> & EventSpec<AnyColumns>;
  const weighing: Weighing = {
    ...event,
    outcomes: [event.name],
    method: EVENT_ALIGNMENTS[event.alignment?.method ?? "logistic"],
    probabilities: event.probabilities ?? ((context, _, out) => out.fill(event.probability(context))),
  };
  return defineStep({
    ...event,
    draws: [{ name: event.name, family: "binomial" }, ...(event.draws ?? [])],
    passes: { ...weighingPasses(weighing), ...drawingPasses(event, weighing) },
    async run(driver) {
      const cohorts = driver.cohorts(event.cohorts);
      const draw = driver.draw(event.name);
      const inOnePass = async () => {
        const drawn = await driver.visit("weighAndDraw", cohorts, { draw, limits: driver.limits });
        return { drawn, groups: singleCohortGroups(cohorts, drawn) };
      };
      const inTwoPasses = async () => {
        const { weighed, groups } = await weighCohorts(driver, weighing, cohorts);
        const expected = weighed.map((cohort) => cohort.expected);
        const starts = driver.startsOf(event.name, expected);
        const own = weighed.map(({ rows, probabilities }, index) => ({ rows, probabilities, start: starts[index] }));
        return { drawn: await driver.visit("draw", cohorts, draw, own), groups };
      };
      const waits = BINOMIAL_METHODS[draw.method].tied || groupingIn(weighing, driver.year);
      const { drawn, groups } = await (waits ? inTwoPasses() : inOnePass());
      const counts = drawn.map(({ count }) => [count]);
      reportAlignment(driver, weighing, groups, counts);
      event.afterwards?.(driver, allRows(driver, drawn));
    },
  });
}

type DrawingPasses = {
  draw(context: CohortContext, draw: Draw, own: Pick<Weighed, "rows" | "probabilities"> & { start: number }): Drawn;
  /** For independent draws, where no cohort waits for another: the probabilities never leave the thread's cache. */
  weighAndDraw(context: CohortContext, common: { draw: Draw; limits: AlignmentLimits }): Drawn;
};

function drawingPasses(event: EventSpec<AnyColumns>, weighing: Weighing): DrawingPasses {
  function befall(context: CohortContext, rows: Rows): Drawn {
    if (rows.length === 0) return { count: 0, rows: undefined };
    event.apply?.(context, rows);
    if (event.moveTo) context.move(rows, event.moveTo);
    return { count: rows.length, rows: event.afterwards && context.arena.keep(rows) };
  }

  function drawAmong(context: CohortContext, draw: Draw, rows: Rows, values: Float64Array, start: number): Drawn {
    noteChances(context, { name: weighing.outcomes[0] }, rows, values);
    const chosen = chosenScratch.take(rows.length);
    const count = BINOMIAL_METHODS[draw.method].draw(batchOf(context, draw.key, rows), values, start, chosen);
    for (let index = 0; index < count; index++) chosen[index] = rows[chosen[index]];
    return befall(context, chosen.subarray(0, count));
  }

  function drawWholeCohort(context: CohortContext, draw: Draw, probability: number): Drawn {
    const { cohort, people, columns } = context;
    checkProbabilities(Float64Array.of(probability), 1, () => people.describe(columns.id[cohort.start]));
    const chosen = chosenScratch.take(cohort.size);
    const count = drawAlike(batchOf(context, draw.key), probability, chosen);
    for (let index = 0; index < count; index++) chosen[index] += cohort.start;
    return befall(context, chosen.subarray(0, count));
  }

  return {
    draw: (context, draw, { rows, probabilities, start }) =>
      drawAmong(context, draw, keptRows(context, rows), context.arena.floats(probabilities), start),
    weighAndDraw(context, { draw, limits }) {
      if (event.probability && !event.who && !isWatched(context) && isUntouchedIn(event.alignment, context.year)) {
        return drawWholeCohort(context, draw, event.probability(context));
      }
      const rows = rowsAtRisk(event, context);
      const values = probabilityScratch.take(rows.length);
      const attained = weigh(weighing, context, rows, values, limits);
      return { attained, ...drawAmong(context, draw, rows, values, 0) };
    },
  };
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
