import { HOMOGENEOUS_METHODS } from "../draws/index.js";
import { InvariantError } from "../invariant-error.js";
import { Scratch } from "../scratch.js";
import type { Attributes, Columns } from "../store/attribute.js";
import { batchOf, keepRows, rowsAtRisk } from "./at-risk.js";
import { noteChances } from "./chances.js";
import { applyPass, type Chosen, type OutcomeSpec, settle } from "./outcomes.js";
import { checkProbabilities } from "./probabilities.js";
import {
  type AnyColumns,
  type CohortContext,
  type Declaration,
  type Draw,
  defineStep,
  type Rows,
  type Step,
} from "./step.js";

export interface GroupedChoiceSpec<C> extends OutcomeSpec<C> {
  /** The cohort's probabilities: a row for each group, with a value for each outcome. */
  table(context: CohortContext<C>): Float64Array;
  /** Writes the group of `rows[i]` to `out[i]`. Without it, everyone is in group 0. */
  groups?(context: CohortContext<C>, rows: Rows, out: Int32Array): void;
}

const groupScratch = new Scratch<Int32Array>(Int32Array);

/** A choice in which all the persons of a group have the same probabilities (Manual 4.6, homogeneous draws). */
export function defineGroupedChoice<const Reads extends Attributes = [], const Writes extends Attributes = []>(
  declared: Omit<Declaration<Reads, Writes>, "draws"> & NoInfer<GroupedChoiceSpec<Columns<Reads, Writes>>>,
): Step {
  const choice = declared as unknown as Declaration<Attributes, Attributes> & GroupedChoiceSpec<AnyColumns>;
  const width = choice.outcomes.length;

  function groupsOf(context: CohortContext, rows: Rows, count: number): Int32Array {
    const groups = groupScratch.take(rows.length).fill(choice.groups ? -1 : 0);
    choice.groups?.(context, rows, groups);
    for (let index = 0; index < groups.length; index++) {
      if (groups[index] >= 0 && groups[index] < count) continue;
      const person = context.people.describe(context.columns.id[rows[index]]);
      throw new InvariantError(`the table has no probabilities for group ${groups[index]} of ${person}`);
    }
    return groups;
  }

  return defineStep({
    ...choice,
    draws: [{ name: choice.name, family: "homogeneous" }],
    passes: {
      draw(context: CohortContext, { key, method }: Draw): Chosen {
        const rows = rowsAtRisk(choice, context);
        const table = choice.table(context);
        checkProbabilities(table, width, (group) => `group ${group}`);
        const groups = groupsOf(context, rows, Math.floor(table.length / width));
        noteChances(context, choice, rows, table, groups);
        const outcomes = context.arena.take(rows.length, 4);
        const batch = batchOf(context, key, rows);
        const undecided = HOMOGENEOUS_METHODS[method].draw(
          batch,
          groups,
          table,
          width,
          context.arena.integers(outcomes),
        );
        return { rows: keepRows(context, rows), outcomes, undecided };
      },
      apply: applyPass(choice),
    },
    async run(driver) {
      const cohorts = driver.cohorts(choice.cohorts);
      const draw = driver.draw(choice.name);
      const chosen = await driver.visit("draw", cohorts, draw);
      await driver.visit("apply", cohorts, undefined, settle(driver, draw, chosen, width));
    },
  });
}
