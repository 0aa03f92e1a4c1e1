import {
  type Columns,
  definePooledChoice,
  defineUpdate,
  type PooledChoiceSpec,
  type Step,
} from "../../engine/index.js";
import { OLDEST_AGE } from "../../projection/dimensions.js";
import { classesBy } from "../coefficients/classes.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { TargetShares } from "../coefficients/target-shares.js";
import { benefit } from "../disability/covariates.js";
import { studying } from "../education/covariates.js";
import { alignmentOf, type ModelInputs } from "../inputs.js";
import { isWorking } from "../labour/covariates.js";
import { isPublic, NOT_EMPLOYED, SECTORS, sector } from "./attributes.js";
import { employerSector, training } from "./covariates.js";

/** The youngest and the oldest age at which the sector can change. */
export type Ages = readonly [number, number];

export function changingAges(files: ParameterFiles): Ages {
  const ages = files.figures("sector/ages.csv", { first_age: [1, 30], fixed_from_age: [31, OLDEST_AGE] });
  return [ages.first_age, ages.fixed_from_age - 1];
}

type SectorChoice = Omit<PooledChoiceSpec<Columns<[], [typeof sector]>>, "classes" | "probabilities">;

/** What the base year's draw and the later ones share: residents get a sector, aligned by sex and age group. */
function sectorChoice(inputs: ModelInputs, files: ParameterFiles, ages: Ages): SectorChoice {
  const shares = new TargetShares(files.table("sector/shares.csv"), SECTORS);
  const cohorts = { status: "resident", ages } as const;
  const { laterShift = 0, ...period } = alignmentOf(inputs, "sector");
  return {
    cohorts,
    outcomes: SECTORS,
    alignment: {
      ...period,
      laterShift: SECTORS.map((_, code) => (isPublic(code) ? laterShift : 0)),
      groupOf: shares.groupOf,
      targets: (context) => shares.targets(context.year, context.cohorts(cohorts)),
    },
    apply({ columns }, rows, outcomes) {
      for (let index = 0; index < rows.length; index++) columns.sector[rows[index]] = outcomes[index];
    },
  };
}

/** The base year's sector. For the old it stands for the one in which they ended. */
export function startingSectors(inputs: ModelInputs, files: ParameterFiles, [youngest]: Ages): Step {
  const covariates = [training, studying, benefit] as const;
  const model = files.multinomial("sector/start.csv", SECTORS, covariates);
  return definePooledChoice({
    name: "sector.start",
    reads: model.reads,
    writes: [sector],
    ...sectorChoice(inputs, files, [youngest, OLDEST_AGE]),
    classes: classesBy(covariates),
    probabilities: model.probabilities,
  });
}

/** Labour supply comes later in the year, so `working` is last year's. */
export function sectorChanges(inputs: ModelInputs, files: ParameterFiles, ages: Ages): Step {
  const traits = [training, studying, benefit, isWorking] as const;
  const covariates = [employerSector, ...traits] as const;
  const model = files.multinomial("sector/changes.csv", SECTORS, covariates);
  return definePooledChoice({
    name: "sector.changes",
    reads: traits.flatMap((trait) => [...trait.reads]),
    writes: [sector],
    ...sectorChoice(inputs, files, ages),
    classes: classesBy(covariates),
    probabilities: model.probabilities,
  });
}

/** Emigrants have no employer in the country, and those who return start from there. */
export function sectorAbroad(ages: Ages): Step {
  return defineUpdate({
    name: "sector.abroad",
    cohorts: { status: "abroad", ages },
    writes: [sector],
    apply: ({ cohort, columns }) => void columns.sector.fill(NOT_EMPLOYED, cohort.start, cohort.end),
  });
}
