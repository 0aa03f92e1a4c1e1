import { describe, expect, it } from "vitest";
import { readCoefficients } from "../../../dist/harness/reestimate/files/coefficients.js";
import { TermIndex } from "../../../dist/harness/reestimate/files/term-index.js";
import { parseTerm } from "../../../dist/harness/reestimate/files/terms.js";
import { Patterns } from "../../../dist/harness/reestimate/records/covariates.js";
import { scratch } from "../../support/scratch.js";

const patterns = new Patterns({ sector: { labels: ["none", "public", "private"] }, children: { most: 4 } });

describe("a term", () => {
  const woman = { year: 2000, sex: "female", age: 22, levels: [1, 3] };

  it.each([
    ["constant", true],
    ["sex=female", true],
    ["sex=male", false],
    ["age=22", true],
    ["age=20-22", true],
    ["age=22-24", true],
    ["age=23+", false],
    ["age=22+", true],
    ["age=18|20-21|23", false],
    ["age=18|21-23", true],
    ["year=1990-1999", false],
    ["year=2000+ & sector=none|public & children=2+", true],
    ["sex=female & sector=private", false],
    ["age=20+ & age=0-21", false],
    ["children=0-2", false],
  ])("%s is %s for a woman of 22 in 2000, in the public sector and with three children", (text, holds) => {
    const index = new TermIndex([parseTerm(text, patterns)], patterns, (holding) => holding.length === 1);
    const holdsFor = ({ year, sex, age, levels }) => index.forCohort(year, sex, age)(patterns.patternOf(levels));
    // Asking about others first shows that nothing remembered of them is given for her.
    for (const other of [{ year: 1999 }, { sex: "male" }, { age: 23 }, { levels: [2, 0] }])
      holdsFor({ ...woman, ...other });
    expect(holdsFor(woman)).toBe(holds);
  });

  it("keeps what was made for it only while its years last", () => {
    const made = [];
    const terms = ["constant", "year=2000 & sex=male"].map((text) => parseTerm(text, patterns));
    const index = new TermIndex(terms, patterns, (holding) => made.push(holding));
    for (const year of [2000, 2000, 2001, 2000])
      for (const sex of ["male", "female"]) index.forCohort(year, sex, 30)(0);
    expect(made).toEqual([[0, 1], [0], [0, 1]]);
  });
});

describe("a file of coefficients", () => {
  const read = (text, outcomes) => {
    const parameters = { behaviour_parameters: scratch({ "work/sector.csv": text }) };
    return readCoefficients("work/sector.csv", { parameters }, patterns, outcomes).coefficients;
  };

  it("gives each row's outcome and value, past comments and quoted text", () => {
    const text =
      '# A note, with a comma\noutcome,term,coefficient,basis\nb,constant,-1.5,"fitted, #1"\nc,age=67+,-inf,statute\n';
    expect(read(text, ["a", "b", "c"])).toMatchObject([
      { label: "b: constant", outcome: 1, value: -1.5 },
      { label: "c: age=67+", outcome: 2, value: -Infinity },
    ]);
  });

  it.each([
    ["secter=public,1", /sector\.csv:3: the re-estimation has no covariate "secter". Did you mean "sector"/],
    ["sector=state,1", /sector\.csv:3: sector has no label "state"/],
    ["age=30-20,1", /sector\.csv:3: "30-20" is not a whole number or a range/],
    ["children=6+,1", /sector\.csv:3: the re-estimation counts children only to 4/],
    ["age,1", /sector\.csv:3: "age" is not of the form name=values/],
    ["constant,", /sector\.csv:3: coefficient is "", which is not a plain number/],
  ])("refuses the row %s by its line", (row, message) => {
    expect(() => read(`# A note\nterm,coefficient,basis\n${row},assumed\n`)).toThrow(message);
  });

  it("refuses a row for the reference outcome", () => {
    expect(() => read("outcome,term,coefficient,basis\na,constant,1,assumed\n", ["a", "b"])).toThrow(
      /must be one of b/,
    );
  });
});
