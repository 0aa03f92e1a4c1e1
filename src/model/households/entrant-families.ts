import {
  type CohortContext,
  type Columns,
  defineStep,
  drawEvents,
  expectedEvents,
  NOBODY,
  type Rows,
  type SerialContext,
  type Step,
} from "../../engine/index.js";
import { defineCovariate } from "../coefficients/covariate.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import type { ModelInputs } from "../inputs.js";
import { immigrantBackground } from "../migration/covariates.js";
import { AGE_OF_OWN_HOME, livesWith } from "./attributes.js";
import { linkToMothers } from "./entrant-links.js";
import { MotherPool, parentLinks, poolAttributes } from "./mother-pool.js";
import { readMotherhood } from "./motherhood.js";

const HAS_MOTHER = "households.entrant_mother";
const WHICH_MOTHER = "households.entrant_match";
const AT_HOME = "households.entrant_at_home";

type Context = CohortContext<Columns<typeof poolAttributes, typeof parentLinks>>;

/** Those of one cohort who have come in this year. */
interface Entering {
  /** The entrants with no mother, and their chances of having her in the model and, if so, of living with her. */
  readonly rows: number[];
  readonly hasMother: number[];
  readonly atHome: number[];
  /** The women who came in this year, whether for the first time or back. */
  readonly women: number[];
}

/**
 * Families for those who enter with no past. It is drawn who has a mother among the women who came in the same year;
 * one of fitting age and background is found, and her partner becomes the father; and it is drawn who lives with them.
 */
export function entrantFamilies({ baseYear }: ModelInputs, files: ParameterFiles): Step {
  const entry = defineCovariate({
    name: "entry",
    reads: [],
    values: ["base_year", "immigration"],
    codes: ({ year }, _, out) => out.fill(Number(year > baseYear)),
  });
  const hasMother = files.logit("households/entrant-mother.csv", [entry, immigrantBackground]);
  const atHome = files.logit("households/entrant-at-home.csv", [entry, immigrantBackground]);
  const motherhood = readMotherhood(files);

  function list(context: Context): Entering | undefined {
    const { cohort, columns, year } = context;
    const rows: number[] = [];
    const women: number[] = [];
    const canBeMother = cohort.sex === "female" && cohort.age >= motherhood.youngest;
    for (let row = cohort.start; row < cohort.end; row++) {
      const enters = columns.entryYear[row] === year;
      if (enters && columns.mother[row] === NOBODY) rows.push(row);
      if (canBeMother && (enters || columns.immigrationYear[row] === year)) women.push(row);
    }
    if (rows.length + women.length === 0) return undefined;
    const [entrants, chances] = [Int32Array.from(rows), new Float64Array(rows.length)];
    const chancesBy = (model: typeof hasMother): number[] => {
      model.probabilities(context, entrants, chances);
      return Array.from(chances);
    };
    const mayLiveAlone = cohort.age >= AGE_OF_OWN_HOME;
    return {
      rows,
      women,
      hasMother: chancesBy(hasMother),
      atHome: mayLiveAlone ? chancesBy(atHome) : rows.map(() => 1),
    };
  }

  return defineStep({
    name: "households.entrant_families",
    reads: poolAttributes,
    writes: [...parentLinks, livesWith],
    draws: [{ name: HAS_MOTHER, family: "binomial" }, { name: WHICH_MOTHER }, { name: AT_HOME, family: "binomial" }],
    passes: { list },
    async run(driver) {
      const lists = (await driver.visit("list", driver.cohorts({ status: "resident" }))).filter((each) => !!each);
      const { columns } = driver;
      const rows = Int32Array.from(lists.flatMap((each) => each.rows));
      const keys = rows.map((row) => columns.key[row]);
      const chances = Float64Array.from(lists.flatMap((each) => each.hasMother));
      const seeks = drawEvents(driver, HAS_MOTHER, keys, chances);
      const seekers = rows.filter((_, index) => seeks[index]);
      const women = lists.flatMap((each) => each.women);
      const linked = linkToMothers(driver, new MotherPool(driver, women, motherhood, WHICH_MOTHER), seekers);
      report(driver, chances, seekers, linked);

      const homeChances = Float64Array.from(lists.flatMap((each) => each.atHome)).map((chance, index) =>
        columns.mother[rows[index]] !== NOBODY && columns.partner[rows[index]] === NOBODY ? chance : 0,
      );
      drawEvents(driver, AT_HOME, keys, homeChances).forEach((livesAtHome, index) => {
        if (livesAtHome) columns.livesWith[rows[index]] = columns.mother[rows[index]];
      });
    },
  });
}

function report(context: SerialContext<unknown>, chances: Float64Array, seekers: Rows, linked: number): void {
  if (chances.length === 0) return;
  context.recordAlignment("entrant_mothers", {
    year: context.year,
    group: "entrants",
    outcome: HAS_MOTHER,
    persons: chances.length,
    target: seekers.length,
    before: expectedEvents(chances),
    after: linked,
    drawn: linked,
    shortfall: seekers.length - linked,
    shift: 0,
    iterations: 0,
  });
}
