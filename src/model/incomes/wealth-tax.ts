import { both, type CohortContext, pick, Scratch } from "../../engine/index.js";
import { nearest, untaxedWealth } from "../../rules/index.js";
import { MARRIED } from "../couples/attributes.js";
import { sameCountry } from "../households/relatives.js";
import type { Person, Scope } from "../pensions/person.js";
import { wealthTaxOn } from "./capital.js";
import type { Ledger } from "./ledger.js";
import type { IncomeFigures } from "./parameters.js";

const [spouseScratch, placeScratch] = [0, 1].map(() => new Scratch<Int32Array>(Int32Array));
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
    const isJoint = both(columns.maritalStatus[row] === MARRIED, sameCountry(code, people.cohortOf(other)));
    rows[place] = pick(isJoint, people.rowOf(other), row);
  }
  return rows;
}

/** Writes the wealth tax of those residents who may owe any. Spouses share the tax as they share the wealth. */
export function taxWealth(scope: Scope, ledger: Ledger, spouses: Int32Array, figures: IncomeFigures): void {
  const { rules, toKroner } = scope;
  const { start, size } = scope.cohort;
  const { home, wealth, wealthTax } = ledger;
  const places = placeScratch.take(size);
  const homes = homeScratch.take(size);
  const fortunes = wealthScratch.take(size);
  const free = untaxedWealth(rules) / toKroner;
  let count = 0;
  // Loops that do nothing else can wait for many spouses' rows at once.
  for (let place = 0; place < size; place++) {
    const isJoint = +(spouses[place] !== start + place);
    fortunes[place] = wealth[start + place] + isJoint * wealth[spouses[place]];
  }
  for (let place = 0; place < size; place++) {
    const persons = pick(spouses[place] === start + place, 1, 2);
    places[count] = place;
    count += +both(wealth[start + place] > 0, fortunes[place] > free * persons);
  }
  for (let at = 0; at < count; at++) homes[at] = home[spouses[places[at]]];
  for (let at = 0; at < count; at++) {
    const place = places[at];
    const row = start + place;
    const isJoint = +(spouses[place] !== row);
    const tax = wealthTaxOn(
      (home[row] + isJoint * homes[at]) * toKroner,
      fortunes[place] * toKroner,
      1 + isJoint,
      figures,
      rules,
    );
    wealthTax[row] = nearest((isJoint * ((tax * wealth[row]) / fortunes[place]) + (1 - isJoint) * tax) / toKroner);
  }
}
