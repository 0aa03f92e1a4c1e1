import {
  type CohortContext,
  type Columns,
  definePooledChoice,
  type PooledChoiceSpec,
  type Rows,
  Scratch,
  type Step,
} from "../../engine/index.js";
import { classesBy } from "../coefficients/classes.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { TargetShares } from "../coefficients/target-shares.js";
import { union } from "../couples/covariates.js";
import { educationLevel, studying } from "../education/covariates.js";
import { alignmentOf, type ModelInputs } from "../inputs.js";
import { hasStableCareer, isWorking } from "../labour/covariates.js";
import { retirementState } from "../retirement/covariates.js";
import {
  DISABILITY_STATUSES,
  DISABLED,
  disabilityDegree,
  disabilityStatus,
  NO_BENEFIT,
  WORK_ASSESSMENT,
} from "./attributes.js";
import { benefit, degree, disabledBefore, membership } from "./covariates.js";
import type { BenefitRules } from "./rules.js";

/** The three states. An outcome's index is its status less NO_BENEFIT. */
const STATES = DISABILITY_STATUSES.slice(NO_BENEFIT);

const rowScratch = new Scratch<Int32Array>(Int32Array);
const placeScratch = new Scratch<Int32Array>(Int32Array);
const probabilityScratch = new Scratch<Float64Array>(Float64Array);

type Context = CohortContext<Columns<[], [typeof disabilityStatus, typeof disabilityDegree]>>;

/** What the base year's draw and the later ones share: residents get a state, aligned to stocks by sex and age group. */
function stateChoice(inputs: ModelInputs, files: ParameterFiles, rules: BenefitRules): StateChoice {
  const stocks = new TargetShares(files.table("disability/stocks.csv"), STATES);
  const cohorts = { status: "resident", ages: rules.ages } as const;
  const { laterShift = 0, ...period } = alignmentOf(inputs, "disability");
  return {
    cohorts,
    outcomes: STATES,
    who({ year, cohort, rows: all }, rows) {
      if (!rules.covers(year, cohort.age)) return 0;
      rows.set(all);
      return all.length;
    },
    alignment: {
      ...period,
      laterShift: [0, laterShift, laterShift],
      groupOf: stocks.groupOf,
      targets: (context) =>
        stocks.targets(
          context.year,
          context.cohorts(cohorts).filter(({ age }) => rules.covers(context.year, age)),
        ),
    },
    apply({ columns }, rows, outcomes) {
      for (let index = 0; index < rows.length; index++) {
        const status = NO_BENEFIT + outcomes[index];
        columns.disabilityStatus[rows[index]] = status;
        if (status !== DISABLED) columns.disabilityDegree[rows[index]] = 0;
      }
    },
  };
}

type StateChoice = Omit<PooledChoiceSpec<Context["columns"]>, "classes" | "probabilities">;

export function startingStates(inputs: ModelInputs, files: ParameterFiles, rules: BenefitRules): Step {
  const covariates = [union, educationLevel, studying, membership] as const;
  const model = files.multinomial("disability/start.csv", STATES, covariates);
  return definePooledChoice({
    name: "disability.start",
    reads: model.reads,
    writes: [disabilityStatus, disabilityDegree],
    ...stateChoice(inputs, files, rules),
    classes: classesBy(covariates),
    probabilities: model.probabilities,
  });
}

/** A multinomial logit from each of the three states, aligned as one (Andreassen et al. 2020, section 6.1). */
export function transitions(inputs: ModelInputs, files: ParameterFiles, rules: BenefitRules): Step {
  const own = [educationLevel, studying, isWorking, disabledBefore] as const;
  const all = [...own, union, hasStableCareer, membership, retirementState] as const;
  const fromNone = files.multinomial("disability/from-none.csv", STATES, all);
  const fromAssessment = files.multinomial("disability/from-work-assessment.csv", STATES, own);
  const fromDisabled = files.multinomial("disability/from-disabled.csv", STATES, [degree]);
  return definePooledChoice({
    name: "disability.transitions",
    reads: fromNone.reads,
    writes: [disabilityStatus, disabilityDegree],
    ...stateChoice(inputs, files, rules),
    classes: classesBy([benefit, degree, ...all]),
    probabilities(context, rows, out) {
      // Most have no benefit, so everyone is first treated as such.
      fromNone.probabilities(context, rows, out);
      replaceFor(WORK_ASSESSMENT, fromAssessment.probabilities, context, rows, out);
      replaceFor(DISABLED, fromDisabled.probabilities, context, rows, out);
    },
  });
}

function replaceFor<C extends Context>(
  status: number,
  probabilities: (context: C, rows: Rows, out: Float64Array) => void,
  context: C,
  rows: Rows,
  out: Float64Array,
): void {
  const statuses = context.columns.disabilityStatus;
  const chosen = rowScratch.take(rows.length);
  const places = placeScratch.take(rows.length);
  let count = 0;
  for (let index = 0; index < rows.length; index++) {
    if (statuses[rows[index]] !== status) continue;
    chosen[count] = rows[index];
    places[count++] = index;
  }
  const width = STATES.length;
  const own = probabilityScratch.take(count * width);
  probabilities(context, chosen.subarray(0, count), own);
  for (let index = 0; index < count; index++) {
    for (let state = 0; state < width; state++) out[places[index] * width + state] = own[index * width + state];
  }
}
