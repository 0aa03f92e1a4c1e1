import { CHOICE_ALIGNMENTS } from "../alignment/index.js";
import { MULTINOMIAL_METHODS } from "../draws/index.js";
import type { Attributes, Columns } from "../store/attribute.js";
import { type AlignmentSpec, reportAlignment } from "./aligning.js";
import { batchOf, keptRows } from "./at-risk.js";
import { noteChances } from "./chances.js";
import { applyPass, type Chosen, type OutcomeSpec, settle } from "./outcomes.js";
import {
  type AnyColumns,
  type CohortContext,
  type Declaration,
  type Draw,
  defineStep,
  type Rows,
  type Step,
} from "./step.js";
import { weighCohorts } from "./weigh-cohorts.js";
import { type Weighed, type Weighing, weighingPasses } from "./weighing.js";

export interface ChoiceSpec<C> extends OutcomeSpec<C> {
  /** Writes the probability that `rows[i]` gets outcome k to `out[i * outcomes.length + k]`. */
  probabilities(context: CohortContext<C>, rows: Rows, out: Float64Array): void;
  readonly alignment?: AlignmentSpec<C, readonly number[]> & { readonly method?: keyof typeof CHOICE_ALIGNMENTS };
}

/** Exactly one of several outcomes for each person at risk. The step's name is also the name of its draw. */
export function defineChoice<const Reads extends Attributes = [], const Writes extends Attributes = []>(
  declared: Omit<Declaration<Reads, Writes>, "draws"> & NoInfer<ChoiceSpec<Columns<Reads, Writes>>>,
): Step {
  const choice = declared as unknown as Declaration<Attributes, Attributes> & ChoiceSpec<AnyColumns>;
  const width = choice.outcomes.length;
  const weighing: Weighing = { ...choice, method: CHOICE_ALIGNMENTS[choice.alignment?.method ?? "logistic"] };
  return defineStep({
    ...choice,
    draws: [{ name: choice.name, family: "multinomial" }],
    passes: {
      ...weighingPasses(weighing),
      draw(context: CohortContext, { key, method }: Draw, own: Pick<Weighed, "rows" | "probabilities">): Chosen {
        const { arena } = context;
        const rows = keptRows(context, own.rows);
        noteChances(context, choice, rows, arena.floats(own.probabilities));
        const outcomes = arena.take(rows.length, 4);
        const batch = batchOf(context, key, rows);
        const undecided = MULTINOMIAL_METHODS[method].draw(
          batch,
          arena.floats(own.probabilities),
          width,
          arena.integers(outcomes),
        );
        return { rows: own.rows, outcomes, undecided };
      },
      apply: applyPass(choice),
    },
    async run(driver) {
      const cohorts = driver.cohorts(choice.cohorts);
      const draw = driver.draw(choice.name);
      const { weighed, groups } = await weighCohorts(driver, weighing, cohorts);
      const chosen = await driver.visit(
        "draw",
        cohorts,
        draw,
        weighed.map(({ rows, probabilities }) => ({ rows, probabilities })),
      );
      const counts = await driver.visit("apply", cohorts, undefined, settle(driver, draw, chosen, width));
      reportAlignment(driver, weighing, groups, counts);
    },
  });
}
