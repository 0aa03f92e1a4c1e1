import { type CohortContext, type Columns, type Rows, Scratch } from "../../engine/index.js";
import { EDUCATION_LEVELS, EDUCATIONS, LEVEL_OF, UNKNOWN } from "./attributes.js";
import type { EducationModels } from "./models.js";

type Model = EducationModels["field"];
type Probabilities = (context: CohortContext<Columns<Model["reads"], []>>, rows: Rows, out: Float64Array) => void;

const WIDTH = EDUCATIONS.length;

/** The educations of a level are adjacent: from its entry here to the next level's. */
const FIRST_OF_LEVEL = Int32Array.from([...EDUCATION_LEVELS.map((_, level) => LEVEL_OF.indexOf(level)), WIDTH]);

const levelScratch = new Scratch<Float64Array>(Float64Array);

/**
 * The probability of each education: that of its level, times that of its field within the level. With `onward`,
 * a person's own education and all of a lower level are closed, so that every completion shows in a register.
 */
export function levelAndField(level: Model, outcomes: readonly string[], field: Model, onward: boolean): Probabilities {
  const levels = Int32Array.from(outcomes, (label) => (EDUCATION_LEVELS as readonly string[]).indexOf(label));
  const closed = [...EDUCATION_LEVELS.keys()].filter((code) => !levels.includes(code));
  const alwaysClosed = FIRST_OF_LEVEL[Math.max(...closed) + 1];
  return (context, rows, out) => {
    const levelOdds = levelScratch.take(rows.length * levels.length);
    level.odds(context, rows, levelOdds);
    field.odds(context, rows, out);
    for (let index = 0; index < rows.length; index++) {
      const first = index * WIDTH;
      const own = onward ? context.columns.completedEducation[rows[index]] : UNKNOWN;
      out.fill(0, first, first + Math.max(alwaysClosed, FIRST_OF_LEVEL[LEVEL_OF[own]]));
      out[first + own] = 0;
      let total = 0;
      for (let outcome = 0; outcome < levels.length; outcome++) {
        const from = first + FIRST_OF_LEVEL[levels[outcome]];
        const to = first + FIRST_OF_LEVEL[levels[outcome] + 1];
        total += scaleTo(levelOdds[index * levels.length + outcome], out, from, to);
      }
      for (let cell = first; cell < first + WIDTH; cell++) out[cell] /= total;
    }
  };
}

/** Makes a run of weights sum to `sum`, and returns it; or 0, if they are all 0. */
function scaleTo(sum: number, weights: Float64Array, from: number, to: number): number {
  let present = 0;
  for (let cell = from; cell < to; cell++) present += weights[cell];
  if (present === 0) return 0;
  const factor = sum / present;
  for (let cell = from; cell < to; cell++) weights[cell] *= factor;
  return sum;
}
