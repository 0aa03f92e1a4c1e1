import { BINOMIAL_METHODS, drawAlike, expectedEvents } from "../draws/index.js";
import { InvariantError } from "../invariant-error.js";
import { uniform } from "../random/hash.js";
import { Scratch } from "../scratch.js";
import { checkProbabilities } from "./probabilities.js";
import type { SerialContext } from "./step.js";

const chosenScratch = new Scratch<Int32Array>(Int32Array);
const chanceScratch = new Scratch<Float64Array>(Float64Array);

type Drawing = Pick<SerialContext, "draw" | "startsOf">;

/**
 * A binomial draw on the main thread, for persons who are not yet in a cohort. It takes a probability each, or one for
 * all, and gives 1 for the event, or else 0.
 */
export function drawEvents(
  context: Drawing,
  name: string,
  personKeys: Int32Array,
  chances: Float64Array | number,
): Uint8Array {
  const isAlike = typeof chances === "number";
  checkProbabilities(
    isAlike ? Float64Array.of(chances) : chances,
    1,
    (index) => `new person ${index + 1} in the draw "${name}"`,
  );
  const { key, method } = context.draw(name);
  const { tied, draw } = BINOMIAL_METHODS[method];
  const chosen = chosenScratch.take(personKeys.length);
  let count: number;
  if (isAlike && !tied) count = drawAlike({ key, personKeys }, chances, chosen);
  else {
    const probabilities = isAlike ? chanceScratch.take(personKeys.length).fill(chances) : chances;
    count = draw(
      { key, personKeys },
      probabilities,
      context.startsOf(name, [expectedEvents(probabilities)])[0],
      chosen,
    );
  }
  const events = new Uint8Array(personKeys.length);
  for (let index = 0; index < count; index++) events[chosen[index]] = 1;
  return events;
}

/**
 * Rounds expected numbers of persons up or down at random. Each keeps its expectation, a whole number stays as it is,
 * and every run of adjacent numbers sums to within one of what it should.
 */
export function drawWholePersons(context: Drawing, name: string, expected: ArrayLike<number>): Int32Array {
  const { key } = context.draw(name);
  const persons = new Int32Array(expected.length);
  let fraction = uniform(key.high, key.low, 0);
  for (let index = 0; index < persons.length; index++) {
    if (!(expected[index] >= 0)) throw new InvariantError(`the draw "${name}" expects ${expected[index]} persons`);
    const whole = Math.floor(expected[index]);
    fraction += expected[index] - whole;
    const extra = Math.floor(fraction);
    fraction -= extra;
    persons[index] = whole + extra;
  }
  return persons;
}
