import { describe, expect, it } from "vitest";
import { columnDigests, stateDigest } from "../../src/engine/digest.js";

/** Persons as [id, cohort code, a, b], a row each. */
function digests(persons) {
  const columns = {
    id: Int32Array.from(persons, (p) => p[0]),
    a: Float64Array.from(persons, (p) => p[2]),
    b: Float64Array.from(persons, (p) => p[3]),
  };
  return columnDigests({
    attributes: Object.keys(columns).map((name) => ({ name })),
    cohorts: () => persons.map(([, code], row) => ({ code, start: row, end: row + 1 })),
    column: (name) => columns[name],
  });
}

const PERSONS = [
  [1, 8, 0.1, 5],
  [2, 8, 0, 6],
  [3, 9, 7, 0],
];

describe("digests", () => {
  it("do not depend on where a row lies", () => {
    expect(digests(PERSONS.toReversed())).toEqual(digests(PERSONS));
  });

  it.each([
    ["a last bit", [[1, 8, 0.1 + 2 ** -56, 5], PERSONS[1], PERSONS[2]], ["a"]],
    ["values swapped between persons", [[1, 8, 0.1, 6], [2, 8, 0, 5], PERSONS[2]], ["b"]],
    ["a change of status", [[1, 9, 0.1, 5], PERSONS[1], PERSONS[2]], ["cohort"]],
    ["columns swapped", PERSONS.map(([id, code, a, b]) => [id, code, b, a]), ["a", "b"]],
    ["one more person, with only defaults", [...PERSONS, [4, 9, 0, 0]], ["cohort", "a", "b"]],
  ])("show %s, in the columns concerned", (_, persons, changed) => {
    const [before, after] = [digests(PERSONS), digests(persons)];
    expect(Object.keys(before).filter((name) => before[name] !== after[name])).toEqual(changed);
    expect(stateDigest(after)).not.toBe(stateDigest(before));
  });
});
