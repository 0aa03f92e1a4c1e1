import type { Sex } from "../../engine/index.js";
import { LOWER_SECONDARY, PAST } from "../../model/education/attributes.js";
import { BORN_FROM, BORN_LABELS, bornClass } from "../../model/education/covariates.js";
import { type EducationModels, PAST_LEVELS } from "../../model/education/models.js";
import { SEXES } from "../../projection/dimensions.js";
import { FIRST_YEAR } from "../norway/years.js";
import { expectedLevels } from "./expected-levels.js";
import type { FittedRow } from "./fitted-rows.js";
import { type Contrast, gap } from "./gaps.js";
import type { Levels, Observation } from "./observed.js";

type ModelsWith = (rows: readonly FittedRow[]) => EducationModels;

/** One sex and class of birth years. */
interface Generation {
  readonly sex: Sex;
  readonly birthYear: number;
  readonly term: string;
  readonly observations: readonly Observation[];
}

const BEYOND_COMPULSORY: Contrast = ({ lower, upper, higher }) => [upper + higher, lower];
const HIGHER: Contrast = ({ upper, higher }) => [higher, upper];
const MASTER: Contrast = ({ higher, master }) => [master, higher - master];
const CONTRASTS = [BEYOND_COMPULSORY, HIGHER, MASTER];

/** The first class that is still at school in the first year. Older ones make few transitions, and share its effects. */
const FIRST_AT_SCHOOL = bornClass(FIRST_YEAR - 17);

/** Too few of those born before 1921 are left in 2015 to tell the degrees apart, so they take that class's ratio. */
const FIRST_WITH_DEGREES = bornClass(1921);

const ROUNDS = 7;

function generations(observations: readonly Observation[], firstClass: number): Generation[] {
  return SEXES.flatMap((sex) =>
    BORN_FROM.slice(firstClass).map((from, index) => {
      const own = firstClass + index;
      const labels = BORN_LABELS.slice(index === 0 ? 0 : own, own + 1);
      return {
        sex,
        birthYear: from + 2,
        term: `sex=${sex} & born=${labels.join("|")}`,
        observations: observations.filter((seen) => seen.sex === sex && bornClass(seen.year - seen.age) === own),
      };
    }),
  );
}

/**
 * Moves each generation's three effects by the gaps that are left in the three contrasts. Each effect mostly moves its
 * own contrast, and by about as much, so a few rounds bring the gaps down to the rounding of the coefficients.
 */
function calibrate(
  all: readonly Generation[],
  modelsWith: ModelsWith,
  rowsOf: (generation: Generation, effects: readonly number[]) => FittedRow[],
  gapsOf: (models: EducationModels, generation: Generation) => number[],
): FittedRow[] {
  let effects = all.map(() => CONTRASTS.map(() => 0));
  const rows = (): FittedRow[] => all.flatMap((generation, index) => rowsOf(generation, effects[index]));
  for (let round = 0; round < ROUNDS; round++) {
    const models = modelsWith(rows());
    effects = all.map((generation, index) => gapsOf(models, generation).map((gap, each) => effects[index][each] + gap));
  }
  return rows();
}

/** The levels of those who enter with no past, at the ages at which they are observed. */
export function fitAttainment(observations: readonly Observation[], modelsWith: ModelsWith): FittedRow[] {
  const all = generations(observations, 0);
  const path = "education/attainment.csv";
  return calibrate(
    all,
    modelsWith,
    ({ term }, [beyond, higher, master]) => [
      { path, term, outcome: "upper_secondary", coefficient: beyond },
      { path, term, outcome: "bachelor", coefficient: beyond + higher },
      { path, term, outcome: "master", coefficient: beyond + higher + master },
    ],
    (models, generation) => {
      const expectedAt = (age: number): Levels => attainedAt(models, generation, age);
      const degrees = all.filter(({ sex }) => sex === generation.sex)[
        Math.max(bornClass(generation.birthYear), FIRST_WITH_DEGREES)
      ];
      return CONTRASTS.map((contrast) =>
        gap((contrast === MASTER ? degrees : generation).observations, expectedAt, contrast),
      );
    },
  );
}

function attainedAt({ attainment }: EducationModels, { sex, birthYear }: Generation, age: number): Levels {
  const columns = {
    background: Uint8Array.of(0),
    completedEducation: Uint8Array.of(LOWER_SECONDARY),
    pendingEducation: Uint8Array.of(PAST),
  };
  const shares = new Float64Array(PAST_LEVELS.length);
  attainment.probabilities(
    { year: birthYear + age, cohort: { sex, age, birthYear }, columns } as never,
    Int32Array.of(0),
    shares,
  );
  const [lower, upper, bachelor, master] = shares;
  return { lower, upper, higher: bachelor + master, master };
}

/** The expansion: less dropping out of upper secondary school, more going on from it, and more master's studies. */
export function fitTransitions(observations: readonly Observation[], modelsWith: ModelsWith): FittedRow[] {
  return calibrate(
    generations(observations, FIRST_AT_SCHOOL),
    modelsWith,
    ({ term }, [beyond, higher, master]) => [
      { path: "education/drop-out.csv", term: `programme=general|vocational & ${term}`, coefficient: -beyond },
      { path: "education/start.csv", term: `track=general|vocational & ${term}`, coefficient: higher },
      { path: "education/level.csv", term, outcome: "master", coefficient: master },
    ],
    (models, { sex, birthYear, observations: own }) => {
      const expectedAt = expectedLevels(models, sex, birthYear, FIRST_YEAR);
      return CONTRASTS.map((contrast) => gap(own, expectedAt, contrast));
    },
  );
}
