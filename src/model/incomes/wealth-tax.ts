import { type CohortContext, Scratch } from "../../engine/index.js";
import { greater, nearest } from "../../rules/index.js";
import { MARRIED } from "../couples/attributes.js";
import { sameCountry } from "../households/relatives.js";
import type { Person, Scope } from "../pensions/person.js";
import { wealthTaxOn } from "./capital.js";
import type { Ledger } from "./ledger.js";
import type { IncomeFigures } from "./parameters.js";

const spouseScratch = new Scratch<Int32Array>(Int32Array);
const [homeScratch, wealthScratch] = [0, 1].map(() => new Scratch<Float64Array>(Float64Array));

/**
 * By place in the cohort: the row of the spouse with whom the person is assessed, or else the person's own. Spouses who
 * live together are assessed jointly. Cohabitants are not.
 */
export function jointlyAssessed({ cohort: { start, size, code }, columns, people }: CohortContext<Person>): Int32Array {
  const rows = spouseScratch.take(size);
  for (let place = 0; place < size; place++) {
    const row = start + place;
    const other = columns.partner[row];
    const isJoint = +(columns.maritalStatus[row] === MARRIED) & +sameCountry(code, people.cohortOf(other));
    rows[place] = row + isJoint * (people.rowOf(other) - row);
  }
  return rows;
}

/** The wealth tax of a cohort of residents. Spouses share the tax as they share the wealth. */
export function taxWealth(scope: Scope, ledger: Ledger, spouses: Int32Array, figures: IncomeFigures): void {
  const { rules, toKroner } = scope;
  const { start, size } = scope.cohort;
  const { home, wealth, wealthTax } = ledger;
  const homes = homeScratch.take(size);
  const fortunes = wealthScratch.take(size);
  // A loop that does nothing else can wait for many spouses' rows at once.
  for (let place = 0; place < size; place++) {
    const row = start + place;
    const isJoint = +(spouses[place] !== row);
    homes[place] = home[row] + isJoint * home[spouses[place]];
    fortunes[place] = wealth[row] + isJoint * wealth[spouses[place]];
  }
  for (let place = 0; place < size; place++) {
    const row = start + place;
    const isJoint = +(spouses[place] !== row);
    const tax = wealthTaxOn(homes[place] * toKroner, fortunes[place] * toKroner, 1 + isJoint, figures, rules);
    // Wealth is in whole kroner, so the limit only keeps a couple with none from dividing by it.
    const own = isJoint * ((tax * wealth[row]) / greater(1, fortunes[place])) + (1 - isJoint) * tax;
    wealthTax[row] = +(wealth[row] > 0) * nearest(own / toKroner);
  }
}
