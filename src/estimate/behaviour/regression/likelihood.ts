import { exp, log } from "../../../engine/index.js";
import { sum } from "../../numbers.js";
import { conditionOn } from "./conditional.js";
import { fitShifts, rescale } from "./shifts.js";
import { isOpen, type Stratum } from "./strata.js";
import { dot, type Square, zeros } from "./sweep.js";

/** Beyond this many persons the exact sums are slow, and the approximation is close. */
const SMALL_STRATUM = 300;

/**
 * The log likelihood of a multinomial logit at given coefficients, with its gradient and information.
 *
 * To estimate a shift for each stratum would bias the coefficients by about one part in the stratum's size, and a cohort
 * of a sample can be a handful. So the likelihood is taken given each stratum's totals: exactly for an event in a small
 * stratum, and otherwise by the saddlepoint approximation, which adds half the log determinant of the shifts' information.
 */
export class Likelihood {
  value = 0;
  readonly score: Float64Array;
  readonly information: Square;
  /** The diagonal of the information before the shifts have taken their part. */
  readonly sizes: Float64Array;
  readonly #outcomeOf: readonly number[];
  readonly #ratios: readonly number[];

  constructor(strata: Iterable<Stratum>, outcomeOf: readonly number[], coefficients: readonly number[]) {
    this.score = new Float64Array(outcomeOf.length);
    this.sizes = new Float64Array(outcomeOf.length);
    this.information = zeros(outcomeOf.length);
    this.#outcomeOf = outcomeOf;
    this.#ratios = coefficients.map(exp);
    for (const stratum of strata) if (stratum.cells.length > 0) this.#add(stratum);
  }

  #probabilitiesIn({ cells }: Stratum, width: number): Float64Array {
    const odds = new Float64Array(cells.length * width);
    cells.forEach(({ terms, open, offset }, cell) => {
      for (let outcome = 0; outcome < width; outcome++) odds[cell * width + outcome] = Number(isOpen(open, outcome));
      if (offset !== 0) odds[cell * width + 1] *= exp(offset);
      for (const term of terms) odds[cell * width + this.#outcomeOf[term]] *= this.#ratios[term];
    });
    rescale(odds, new Float64Array(width).fill(1));
    return odds;
  }

  #add(stratum: Stratum): void {
    const { cells, shifted } = stratum;
    const { score, information } = this;
    const outcomeOf = this.#outcomeOf;
    const width = cells[0].counts.length;
    const all = this.#probabilitiesIn(stratum, width);
    const persons = cells.map(({ counts }) => sum(counts));
    const totals = cells[0].counts.map((_, outcome) => sum(cells.map(({ counts }) => counts[outcome])));
    let shifts = shifted ? fitShifts(all, persons, totals) : undefined;
    cells.forEach(({ counts }, cell) => {
      for (let outcome = 0; outcome < width; outcome++)
        if (counts[outcome] > 0) this.value += counts[outcome] * log(all[cell * width + outcome]);
    });
    const isExact = shifted && width === 2 && sum(totals) <= SMALL_STRATUM;
    if (isExact) {
      this.value -= conditionOn(totals, all, persons);
      // They give the totals already, so this only takes their information.
      shifts = fitShifts(all, persons, totals);
    } else if (shifts) this.value += shifts.logDeterminant / 2;
    // Given the totals, the persons are drawn without replacement.
    const scale = shifted ? sum(totals) / (sum(totals) - 1) : 1;
    const [chances, residuals, residualSums] = zeros(3, width);
    const withShifts = new Map<number, Float64Array>();

    cells.forEach(({ terms, counts }, cell) => {
      for (let outcome = 0; outcome < width; outcome++) {
        chances[outcome] = all[cell * width + outcome];
        residuals[outcome] = counts[outcome] - persons[cell] * chances[outcome];
      }
      if (shifts && !isExact) addCorrection(residuals, chances, persons[cell], shifts.covariance);
      for (let outcome = 0; outcome < width; outcome++) residualSums[outcome] += residuals[outcome];
      for (const term of terms) {
        const own = outcomeOf[term];
        const expected = persons[cell] * chances[own];
        if (expected === 0) continue;
        score[term] += residuals[own];
        this.sizes[term] += expected * (1 - chances[own]);
        for (const other of terms)
          information[term][other] += scale * expected * (Number(own === outcomeOf[other]) - chances[outcomeOf[other]]);
        if (!shifts) continue;
        const row = withShifts.get(term) ?? new Float64Array(width);
        withShifts.set(term, row);
        for (let outcome = 0; outcome < width; outcome++)
          row[outcome] += expected * (Number(own === outcome) - chances[outcome]);
      }
    });

    if (!shifts) return;
    for (const [term, row] of withShifts) {
      const taken = shifts.covariance.map((each) => dot(each, row));
      score[term] -= dot(taken, residualSums);
      for (const [other, othersRow] of withShifts) information[term][other] -= scale * dot(taken, othersRow);
    }
  }
}

/** Adds the derivative of half the log determinant with respect to a cell's log odds. */
function addCorrection(residuals: Float64Array, chances: Float64Array, persons: number, covariance: Square): void {
  const leverages = covariance.map((row, outcome) => row[outcome] - 2 * dot(row, chances));
  const mean = dot(leverages, chances);
  for (let outcome = 0; outcome < chances.length; outcome++)
    residuals[outcome] += (persons * chances[outcome] * (leverages[outcome] - mean)) / 2;
}
