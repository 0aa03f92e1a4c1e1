import { describe, expect, it } from "vitest";
import { logit, multinomialLogit } from "../../../dist/harness/reestimate/kinds/logit.js";
import { defineChoice, defineEvent, defineLink, defineStep, defineUpdate } from "../../../dist/src/index.js";
import { coefficientFile, everyLevel, LEVELS, level, levelCovariate, logistic, state, watchToy } from "./support.js";

const TOTALS = "each year's total is within one of its expectation";
const POSSIBLE = "nothing happens whose probability is 0, or fails to whose probability is 1";

const FILE = {
  constant: -1.5,
  "sex=female": 0.8,
  "age=24+": -0.9,
  "level=middle": 1,
  "level=high & sex=male": 1.6,
  "level=high & age=21": -Infinity,
};

function predictor({ sex, age }, level) {
  if (level === 2 && age === 21) return -Infinity;
  const ofLevel = level === 1 ? 1 : level === 2 && sex === "male" ? 1.6 : 0;
  return -1.5 + (sex === "female" ? 0.8 : 0) + (age >= 24 ? -0.9 : 0) + ofLevel;
}

const reset = defineUpdate({
  name: "toy.reset",
  cohorts: { status: "resident" },
  writes: [state],
  apply: ({ columns, cohort }) => columns.state.fill(0, cohort.start, cohort.end),
});

const eventStep = ({ of = predictor, ...changes } = {}) =>
  defineEvent({
    name: "toy.event",
    cohorts: { status: "resident" },
    reads: [level],
    writes: [state],
    probabilities({ cohort, columns }, rows, out) {
      for (let index = 0; index < rows.length; index++) out[index] = logistic(of(cohort, columns.level[rows[index]]));
    },
    apply({ columns }, rows) {
      for (const row of rows) columns.state[row] = 1;
    },
    ...changes,
  });

const eventToy = (changes, size = 3000) => ({
  start: [everyLevel({ ages: 3, size })],
  year: [reset, eventStep(changes)],
});

const watched = {
  step: "toy.event",
  columns: ["level", "state"],
  atRisk: { status: "resident" },
  covariates: levelCovariate,
  outcome: (_, after) => after.state,
  coefficients: "toy.csv",
};

const against = (changes = {}, model = {}, parameters = {}) => ({
  models: [logit({ ...watched, ...model })],
  file: coefficientFile({ ...FILE, ...changes }),
  parameters,
});

describe("a logit", () => {
  it("passes on the right coefficients, and fails just the one that is 20 % off or has the wrong sign", async () => {
    const { right, off, sign } = await watchToy(eventToy(), {
      right: against(),
      off: against({ "level=high & sex=male": 1.6 * 1.2 }),
      sign: against({ "sex=female": -0.8 }),
    });
    expect(right.failed()).toEqual([]);
    expect(right.passed("toy.event")).toEqual([POSSIBLE, ...Object.keys(FILE).slice(0, -1)]);
    expect(off.failed("toy.event")).toEqual(["level=high & sex=male"]);
    expect(sign.failed("toy.event")).toContain("sex=female");
    for (const { of } of [right, off, sign]) {
      const { estimate, standardError } = of("sex=female");
      expect(estimate).toBeCloseTo(right.of("sex=female").estimate, 3);
      expect(Math.abs(estimate - 0.8)).toBeLessThan(3 * standardError);
    }
  });

  it.each([
    [
      "an age off by one",
      ({ sex, age }, level) => predictor({ sex, age: age === 21 ? age : age + 1 }, level),
      "age=24+",
    ],
    [
      "sexes swapped",
      ({ sex, age }, level) => predictor({ sex: sex === "male" ? "female" : "male", age }, level),
      "sex=female",
    ],
    ["a category read one place over", (cohort, level) => predictor(cohort, Math.min(2, level + 1)), "level=middle"],
  ])("catches %s in the step", async (_, of, term) => {
    const { run } = await watchToy(eventToy({ of }, 1500), { run: against() }, { years: 4 });
    expect(run.failed("toy.event")).toContain(term);
  });

  it("is inconclusive, and not passed, when events are few", async () => {
    const { run } = await watchToy(eventToy({}, 30), { run: against({ "level=middle": 1.2, "age=90+": 1 }) });
    expect(run.failed()).toEqual([]);
    expect(run.of("level=middle")).toMatchObject({ verdict: "inconclusive", file: 1.2 });
    expect(run.of("level=middle").visibleError).toBeGreaterThan(0.24);
    expect(run.of("age=90+")).toMatchObject({ verdict: "inconclusive", note: "no cases to judge by" });
  });

  it("fails outright on an impossible event, and names the person", async () => {
    const { run } = await watchToy(
      eventToy({}, 30),
      { run: against({ "sex=male & age=22": -Infinity }) },
      { years: 1 },
    );
    expect(run.of(POSSIBLE).verdict).toBe("fail");
    expect(run.of(POSSIBLE).note).toMatch(/"yes" for person \d+ \(resident male born 1979, .* in 2001, with level=/);
  });

  it("sees a 2 % error in the yearly totals of a running sum, unless told that they are not exact", async () => {
    const cases = {
      right: against(),
      off: against({ constant: -1.53 }),
      loose: against({ constant: -1.53 }, { exactTotals: false }),
    };
    const { right, off, loose } = await watchToy(eventToy({}, 300), cases, { method: 1 });
    expect(right.of(TOTALS).verdict).toBe("pass");
    expect(off.failed()).toEqual([TOTALS]);
    expect(loose.failed()).toEqual([]);
  });

  it("tests terms that add up to one another with the others held", async () => {
    const split = { "sex=male": 0.5, "sex=female": 1.3, constant: -2 };
    const cases = { right: against(split), off: against({ ...split, constant: -2.4 }) };
    const { right, off } = await watchToy(eventToy({}, 900), cases);
    expect(right.failed()).toEqual([]);
    expect(right.of("constant")).toMatchObject({ verdict: "pass", note: "other terms held" });
    expect(off.failed()).toContain("constant");
  });

  it("follows a link to a person whom the step has moved", async () => {
    const friend = defineLink({ name: "friend", description: "Someone of the next level", keepsDead: true });
    const befriend = defineStep({
      name: "toy.befriend",
      writes: [friend],
      run({ columns, cohorts }) {
        for (const { start, size } of cohorts({ status: "resident" })) {
          for (let place = 0; place < size; place++)
            columns.friend[start + place] = columns.id[start + ((place + 1) % size)];
        }
      },
    });
    const leave = eventStep({ of: (_, level) => ((level + 1) % 3 === 2 ? 0.5 : -1), moveTo: "abroad" });
    const covariates = {
      friend: { labels: LEVELS, of: (person) => person.linked(person.friend).level },
      friend_abroad: { most: 1, of: (person) => person.linked(person.friend).status === "abroad" },
    };
    const model = logit({ ...watched, columns: ["level", "state", "friend"], covariates });
    const file = coefficientFile({ constant: -1, "friend=high": 1.5, "friend_abroad=1": -Infinity });
    const toy = { attributes: [level, state, friend], start: [everyLevel({ size: 6000 }), befriend], year: [leave] };
    const { run } = await watchToy(toy, { run: { models: [model], file } }, { years: 1 });
    expect(run.failed()).toEqual([]);
    expect(run.passed()).toEqual(["constant", "friend=high"]);
  });
});

describe("an aligned logit", () => {
  const target = ({ year, cohort }, persons) => persons * (0.15 + 0.02 * (year % 4) + 0.03 * (cohort.age % 3));
  const byCohort = { alignment: { strata: ["sex", "age"] } };

  it.each([0, 1])(
    "reports the terms that alignment absorbs and tests the rest, with draw method %i",
    async (method) => {
      const cases = {
        right: against({}, byCohort),
        absorbed: against({ "sex=female": -3 }, byCohort),
        off: against({ "level=middle": 0.8 }, byCohort),
        unaware: against(),
      };
      const toy = eventToy({ alignment: { name: "toy", target } });
      const { right, absorbed, off, unaware } = await watchToy(toy, cases, { method, years: 4 });
      expect(right.all.filter(({ verdict }) => verdict === "absorbed").map(({ term }) => term)).toEqual([
        "constant",
        "sex=female",
        "age=24+",
      ]);
      expect(right.passed("toy.event")).toEqual([POSSIBLE, "level=middle", "level=high & sex=male"]);
      expect([right.failed(), absorbed.failed()]).toEqual([[], []]);
      expect(off.failed("toy.event")).toEqual(["level=middle"]);
      expect(unaware.failed()).toContain("sex=female");
    },
  );

  it("tests a term of age where only the sexes are aligned, and the constant once alignment has ended", async () => {
    const targets = () => new Map(["male", "female"].map((sex) => [sex, 2500]));
    const alignment = { name: "toy", lastYear: 2003, laterShift: 0.5, groupOf: ({ sex }) => sex, targets };
    const model = { alignment: { strata: ({ sex }) => sex, period: "toy" } };
    const { right, unshifted } = await watchToy(eventToy({ alignment }), {
      right: against({}, model, { exogenous_toy: 2003, adjustment_toy: 0.5 }),
      unshifted: against({}, model, { exogenous_toy: 2003, adjustment_toy: 0 }),
    });
    expect(right.failed()).toEqual([]);
    expect(right.passed()).toEqual(expect.arrayContaining(["constant", "age=24+"]));
    expect(unshifted.failed("toy.event")).toContain("constant");
  });

  it("adds the coefficients to the log odds of a baseline table", async () => {
    const bases = [0.1, 0.3, 0.2];
    const of = (cohort, level) => predictor(cohort, level) + Math.log(bases[level] / (1 - bases[level]));
    const baseline = () => ({ probability: ({ levels: [level] }) => bases[level] });
    const { right, off, without } = await watchToy(eventToy({ of, alignment: { name: "toy", target } }), {
      right: against({}, { ...byCohort, baseline }),
      off: against({ "level=high & sex=male": 1.28 }, { ...byCohort, baseline }),
      without: against({}, byCohort),
    });
    expect(right.failed()).toEqual([]);
    expect(right.of("level=middle")).toMatchObject({ verdict: "pass", note: "one-step estimate" });
    expect(off.failed("toy.event")).toEqual(["level=high & sex=male"]);
    expect(without.failed()).toContain("level=middle");
  });

  it.each([0, 1])("raises no alarm on thousands of strata of six persons, with draw method %i", async (method) => {
    const toy = {
      start: [everyLevel({ ages: 60, size: 6 })],
      year: [reset, eventStep({ alignment: { name: "toy", target } })],
    };
    const { run } = await watchToy(toy, { run: against({}, byCohort) }, { method, years: 50 });
    expect(run.failed()).toEqual([]);
    expect(run.of("level=middle").standardError).toBeLessThan(0.05);
  });
});

describe("a multinomial logit", () => {
  const outcomes = ["stay", "study", "work"];
  const CHOICES = {
    "study,constant": -1,
    "study,level=high": 1.5,
    "study,level=low & sex=male": -Infinity,
    "work,constant": 0.7,
    "work,sex=female": -0.8,
    "work,level=middle": 1.2,
  };
  const choiceToy = (alignment) => ({
    start: [everyLevel({ ages: 2, size: 3000 })],
    year: [
      defineChoice({
        name: "toy.event",
        cohorts: { status: "resident" },
        reads: [level],
        writes: [state],
        outcomes,
        alignment,
        probabilities({ cohort: { sex }, columns }, rows, out) {
          rows.forEach((row, index) => {
            const level = columns.level[row];
            const study = level === 0 && sex === "male" ? 0 : Math.exp(level === 2 ? 0.5 : -1);
            const work = Math.exp(0.7 - (sex === "female" ? 0.8 : 0) + (level === 1 ? 1.2 : 0));
            out.set(
              [1, study, work].map((weight) => weight / (1 + study + work)),
              3 * index,
            );
          });
        },
        apply({ columns }, rows, chosen) {
          for (const [index, row] of rows.entries()) columns.state[row] = chosen[index];
        },
      }),
    ],
  });
  const choices = (changes, model) => ({
    models: [multinomialLogit({ ...watched, outcomes, ...model })],
    file: coefficientFile({ ...CHOICES, ...changes }, "outcome,term"),
  });

  it.each([0, 1])("passes on the right coefficients and fails on wrong ones, with draw method %i", async (method) => {
    const cases = {
      right: choices(),
      off: choices({ "study,level=high": 1.2 }),
      impossible: choices({ "work,age=22": -Infinity }),
    };
    const { right, off, impossible } = await watchToy(choiceToy(), cases, { method });
    const ofTotals = method === 1 ? [TOTALS] : [];
    expect(right.failed()).toEqual([]);
    expect(right.passed("toy.event")).toHaveLength(6 + ofTotals.length);
    expect(off.failed("toy.event")).toEqual([...ofTotals, "study: level=high"]);
    expect(impossible.of(POSSIBLE).note).toContain('"work" for person');
  });

  it.each([0, 1])("allows for a shift of each outcome, with draw method %i", async (method) => {
    const target = ({ year }, persons) =>
      [0.4, 0.1 + 0.05 * (year % 3), 0.5 - 0.05 * (year % 3)].map((share) => share * persons);
    const model = { alignment: { strata: ["sex", "age"] } };
    const cases = { right: choices({}, model), off: choices({ "work,level=middle": 1.44 }, model) };
    const { right, off } = await watchToy(choiceToy({ name: "toy", target }), cases, { method });
    expect(right.failed()).toEqual([]);
    expect(right.passed("toy.event")).toEqual([POSSIBLE, "study: level=high", "work: level=middle"]);
    expect(right.of("work: sex=female").verdict).toBe("absorbed");
    expect(off.failed("toy.event")).toEqual(["work: level=middle"]);
  });
});
