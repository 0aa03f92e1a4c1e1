import { InvariantError } from "../../invariant-error.js";
import { exp, log } from "../../maths/index.js";
import { clamp } from "../limits.js";

/**
 * The size that stands for an infinite shift. It outweighs any ratio of two float64 probabilities, and a finite shift
 * near it still shares persons with it: one outcome can then meet its target beside another that cannot.
 */
export const FULL_SHIFT = 4000;

/** Weights are scaled by 2^100, so that a subnormal probability keeps its precision. */
const SCALE = 1.2676506002282294e30;
/** Two numbers above this can be multiplied without underflow. */
const SAFE_FACTOR = 1e-150;
const ROW_SUM_TOLERANCE = 1e-6;

/** Reads rows of probabilities as they are after a set of shifts: p_j·e^δj over the row's sum of those (Manual 4.9.7). */
export class ShiftedRows {
  readonly persons: number;
  /** The shifted probabilities of the person last read. */
  readonly row: Float64Array;
  private readonly shifts: Float64Array;
  /** The outcomes from the highest shift down. */
  private readonly ranking: Int32Array;
  /** Row r holds e^(δj − δr). Relative to the highest shift open to a person, no factor can overflow. */
  private readonly factors: Float64Array;
  private product = 1;
  private logarithm = 0;

  constructor(
    private readonly probabilities: Float64Array,
    readonly width: number,
    shifts: Float64Array,
  ) {
    if (!(width >= 2) || shifts.length !== width || probabilities.length % width !== 0) {
      throw new InvariantError(
        `A choice is aligned with a width of 2 or more, as many shifts, and whole rows, not width ${width}, ` +
          `${shifts.length} shifts and ${probabilities.length} probabilities.`,
      );
    }
    if (shifts.some(Number.isNaN)) throw new InvariantError("A choice cannot be adjusted by a shift of NaN.");
    this.persons = probabilities.length / width;
    this.row = new Float64Array(width);
    this.shifts = shifts.map((shift) => clamp(shift, -FULL_SHIFT, FULL_SHIFT));
    this.ranking = Int32Array.from(shifts.keys()).sort((a, b) => this.shifts[b] - this.shifts[a] || a - b);
    this.factors = new Float64Array(width * width).map((_, index) => {
      const half = exp(Math.min(this.shifts[index % width] - this.shifts[Math.floor(index / width)], 0) / 2);
      return half * SCALE * half;
    });
  }

  /** Fills `row` for one person. */
  read(person: number): void {
    const { probabilities, width, row, ranking, factors } = this;
    const first = person * width;
    let rank = 0;
    while (rank < width - 1 && probabilities[first + ranking[rank]] === 0) rank++;
    const highest = ranking[rank];
    let total = 0;
    let plainTotal = 0;
    for (let outcome = 0; outcome < width; outcome++) {
      const probability = probabilities[first + outcome];
      if (!(probability >= 0)) this.refuse(person);
      plainTotal += probability;
      row[outcome] = probability * factors[highest * width + outcome];
      total += row[outcome];
    }
    if (Math.abs(plainTotal - 1) > ROW_SUM_TOLERANCE) this.refuse(person);
    for (let outcome = 0; outcome < width; outcome++) row[outcome] /= total;

    // Totals are multiplied up, so that a logarithm is taken only now and then.
    this.logarithm += this.shifts[highest];
    const unscaled = total * (1 / SCALE);
    if (unscaled > SAFE_FACTOR && this.product > SAFE_FACTOR) this.product *= unscaled;
    else {
      this.logarithm += log(this.product) + log(total) - log(SCALE);
      this.product = 1;
    }
  }

  /** The sum of ln Σj p_j·e^δj over the persons read since the last call. */
  takeLogTotal(): number {
    const sum = this.logarithm + log(this.product);
    this.logarithm = 0;
    this.product = 1;
    return sum;
  }

  private refuse(person: number): never {
    const values = this.probabilities.subarray(person * this.width, (person + 1) * this.width).join(", ");
    throw new InvariantError(
      `Cannot align the probabilities ${values} at position ${person}: they must be in [0, 1] and sum to 1.`,
    );
  }
}

export function adjustChoice(probabilities: Float64Array, width: number, shifts: Float64Array): void {
  const rows = new ShiftedRows(probabilities, width, shifts);
  for (let person = 0; person < rows.persons; person++) {
    rows.read(person);
    for (let outcome = 0; outcome < width; outcome++) probabilities[person * width + outcome] = rows.row[outcome];
  }
}
