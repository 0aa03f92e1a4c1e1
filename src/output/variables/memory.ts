import { type Attribute, type Column, defineUpdate, type Rows, STATUSES, type Step } from "../../engine/index.js";
import { InputError, type Place } from "../../io/input-error.js";
import { type Context, type Dating, traitsOf, type Variable, withValues } from "./variable.js";

/** Each is eight bytes a person. */
const MOST_REMEMBERED = 200;

/** Stands for a missing value in the store, since the bits of NaN are not the same on every processor. */
const NOTHING = -Number.MAX_VALUE;

interface Kept {
  readonly variable: Variable;
  readonly at: Dating;
  /** The age or year. */
  readonly when: number;
  /** One column, or for a time back a ring of them, in which the year picks the place. */
  readonly columns: Attribute[];
}

/** The earlier values that tables and model populations ask for. Each is kept in columns of its own, and no others are. */
export class Memory {
  readonly attributes: Attribute[] = [];
  readonly #kept = new Map<string, Kept>();

  /** `key` is the same for variables that have the same values. */
  earlier(variable: Variable, key: string, at: Dating, when: number, place: Place): Variable {
    if (at === "time" && when === 0) return variable;
    const name = `${key} ${at} ${at === "time" ? "" : when}`;
    const kept = this.#kept.get(name) ?? { variable, at, when, columns: [] };
    this.#kept.set(name, kept);
    const { columns } = kept;
    while (columns.length <= (at === "time" ? when : 0)) columns.push(this.#newColumn(place));
    const back = at === "time" ? when : 0;
    return {
      ...traitsOf(variable),
      // A time since counted from an earlier year cannot be turned into a year now.
      ...(variable.dating === "time" && { dating: undefined }),
      reads: [],
      values: (context, rows, out) => recall(columnIn(context, columns, back), rows, out),
    };
  }

  /** The step that must come before all that read these variables. */
  steps(): Step[] {
    const all = [...this.#kept.values()];
    if (all.length === 0) return [];
    const step = defineUpdate({
      name: "tables.remember",
      cohorts: { status: STATUSES },
      reads: [...new Set(all.flatMap(({ variable }) => variable.reads))],
      writes: this.attributes,
      apply(context) {
        for (const kept of all) remember(kept, context as Context, context.rows);
      },
    });
    return [step];
  }

  #newColumn(place: Place): Attribute {
    if (this.attributes.length === MOST_REMEMBERED) {
      throw new InputError(
        `the job looks back on more than ${MOST_REMEMBERED} values a person, which is the limit. ` +
          "AtAge and AtYear keep one each, and AtTime=N keeps N + 1.",
        place,
      );
    }
    const name = `remembered${this.attributes.length + 1}`;
    const attribute: Attribute = { name, type: "float64", default: NOTHING, description: "Kept for a table" };
    this.attributes.push(attribute);
    return attribute;
  }
}

function columnIn({ columns, year }: Context, ring: readonly Attribute[], back: number): Column {
  return columns[ring[(year - back) % ring.length].name];
}

function recall(column: Column, rows: Rows, out: Float64Array): void {
  for (let index = 0; index < rows.length; index++) {
    const value = column[rows[index]];
    out[index] = value === NOTHING ? Number.NaN : value;
  }
}

function remember({ variable, at, when, columns }: Kept, context: Context, rows: Rows): void {
  const { cohort, year } = context;
  if (at !== "time" && when !== (at === "age" ? cohort.age : year)) return;
  const column = columnIn(context, columns, 0);
  if (cohort.status === "dead_earlier") column.fill(NOTHING, cohort.start, cohort.end);
  else {
    withValues(variable, context, rows, (values) => {
      for (let index = 0; index < rows.length; index++)
        column[rows[index]] = Number.isNaN(values[index]) ? NOTHING : values[index];
    });
  }
}
