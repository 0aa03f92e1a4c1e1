import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { defineAttribute } from "../../../src/engine/index.js";
import { readTable } from "../../../src/io/table.js";
import { covariateOf } from "../../../src/model/coefficients/covariate.js";
import { ParameterFiles } from "../../../src/model/coefficients/parameter-files.js";
import { scratch } from "../../support/scratch.js";

const colour = covariateOf(
  defineAttribute({ name: "colour", type: "uint8", categories: ["red", "green", "blue"], description: "" }),
  "colour",
);
const pets = covariateOf(defineAttribute({ name: "pets", type: "uint8", description: "" }), "pets", 3);
const COVARIATES = [colour, pets];

const filesWith = (...lines) =>
  new ParameterFiles({ "a.csv": readTable(join(scratch({ "a.csv": lines.join("\n") }), "a.csv")) });

/** Three persons: red with no pets, green with two, and blue with nine. */
function predict(fill, { sex = "female", age = 30, year = 2000, width = 1 } = {}) {
  const out = new Float64Array(3 * width);
  const columns = { colour: Uint8Array.of(9, 0, 1, 2), pets: Uint8Array.of(9, 0, 2, 9) };
  fill({ year, cohort: { sex, age }, columns }, Int32Array.of(1, 2, 3), out);
  return [...out];
}

const closeTo = (values) => values.map((value) => expect.closeTo(value, 12));

describe("a coefficient file", () => {
  it("adds the coefficients of the terms that hold for each person, in each cohort and year", () => {
    const { values } = filesWith(
      "term,coefficient",
      "constant,1",
      "sex=female & age=20-30,2",
      "colour=green|blue,4",
      "Pets = 3+,8",
      "pets=1-2 & colour=green & age=30+,16",
      "year=2001+ & colour=red,32",
    ).linear("a.csv", COVARIATES);
    expect(predict(values)).toEqual([3, 23, 15]);
    expect(predict(values, { age: 31 })).toEqual([1, 21, 13]);
    expect(predict(values, { sex: "male", age: 29 })).toEqual([1, 5, 13]);
    expect(predict(values, { year: 2001 })).toEqual([35, 23, 15]);
    expect(predict(values, { year: 1999 })).toEqual([3, 23, 15]);
  });

  it("gives the logistic function of that sum, and 0 for -inf", () => {
    const { probabilities } = filesWith("term,coefficient", "constant,-1", "pets=2,2.5", "colour=blue,-inf").logit(
      "a.csv",
      COVARIATES,
    );
    expect(predict(probabilities)).toEqual(closeTo([1 / (1 + Math.exp(1)), 1 / (1 + Math.exp(-1.5)), 0]));
  });

  it("gives a multinomial logit against the first outcome", () => {
    const { probabilities } = filesWith(
      "outcome,term,coefficient",
      `b,constant,${Math.log(2)}`,
      `c,colour=green,${Math.log(5)}`,
      "b,colour=blue,-inf",
    ).multinomial("a.csv", ["a", "b", "c"], COVARIATES);
    expect(predict(probabilities, { width: 3 })).toEqual(
      closeTo([1 / 4, 2 / 4, 1 / 4, 1 / 8, 2 / 8, 5 / 8, 1 / 2, 0, 1 / 2]),
    );
  });

  it.each([
    ["b,color=red,1", 'this model has no variable "color". Did you mean "colour"?'],
    ["b,colour=gren,1", 'colour cannot be "gren". Did you mean "green"?'],
    ["b,pets=4,1", 'pets cannot be "4". Write a number up to 3'],
    ["b,age=30-20,1", 'age cannot be "30-20"'],
    ["b,age>20,1", '"age>20" is not a condition'],
    ["b,age=20 & age=21,1", "the term names a variable twice"],
    ["b,pets=1 & sex=male,2", "this term is already on line 2"],
    ["a,constant,1", 'outcome is "a", which is the reference'],
    ["d,constant,1", 'outcome is "d", which is not one of a, b.'],
    ["b,constant,", "coefficient is empty, but a number is needed"],
  ])("is refused with its line for %s", (row, message) => {
    const files = filesWith("outcome,term,coefficient", "b,sex=male & pets=1,1", row);
    expect(() => files.multinomial("a.csv", ["a", "b"], COVARIATES)).toThrow(`a.csv:3: ${message}`);
  });
});

describe("a file of figures", () => {
  const read = (...rows) => filesWith("name,value", ...rows).figures("a.csv", { share: [0, 1], years: [0, 10] });

  it("gives each by name", () => {
    expect(read("years,3", "share,0.5")).toEqual({ share: 0.5, years: 3 });
  });

  it.each([
    [["share,0.5"], "there is no row for years"],
    [["share,2"], "a.csv:2: share must be from 0 to 1, not 2"],
    [["share,0", "share,1"], "a.csv:3: share is given twice"],
    [["shares,0"], 'a.csv:2: unknown name "shares"'],
  ])("refuses %j", (rows, message) => {
    expect(() => read(...rows)).toThrow(message);
  });
});
