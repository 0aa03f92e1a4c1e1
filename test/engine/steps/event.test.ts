import { describe, expect, it } from "vitest";
import { defineAttribute, defineEvent, defineStep, defineUpdate } from "../../../dist/src/index.js";
import { populate, runToy } from "../../support/toy.js";

const risk = defineAttribute({ name: "risk", type: "float64", description: "The person's probability" });
const first = defineAttribute({ name: "first", type: "uint8", description: "Times the first event came" });
const second = defineAttribute({ name: "second", type: "uint8", description: "Times the second event came" });

function counting(attribute, more = {}) {
  return defineEvent({
    name: `toy.${attribute.name}`,
    cohorts: { status: ["resident", "abroad"] },
    reads: [risk],
    writes: [attribute],
    probabilities({ columns }, rows, out) {
      rows.forEach((row, index) => {
        out[index] = columns.risk[row];
      });
    },
    apply({ columns }, rows) {
      for (const row of rows) columns[attribute.name][row]++;
    },
    ...more,
  });
}

/** Persons whose probabilities go round the list `risks` within each cohort. */
function persons(risks, shape) {
  const describe = (columns, row, place) => {
    columns.risk[row] = risks[place % risks.length];
  };
  return populate({ ...shape, writes: [risk], describe });
}

const run = (start, year, options = {}) =>
  runToy({ attributes: [risk, first, second], start: [start].flat(), year }, options);
const events = (list, name = "first") => list.reduce((sum, person) => sum + person[name], 0);
const idsWith = (list, name) => list.filter((person) => person[name]).map(({ id }) => id);

describe("an event", () => {
  it.each([1, 2])(
    "totals within one of its expectation over cohorts too small for one event (method %i)",
    async (binomial) => {
      for (let seed = 1; seed <= 20; seed++) {
        const start = persons([0.01, 0.05, 0.07], { ages: 80, size: 3 });
        const result = await run(start, [counting(first)], { draws: { seed, methods: { binomial } } });
        expect([20, 21]).toContain(events(result.persons)); // 160 cohorts × 0.13 = 20.8
      }
    },
  );

  it.each([0, 1, 2])("is independent of another on the same persons (method %i)", async (binomial) => {
    const start = persons([0.5], { size: 2000 });
    const result = await run(start, [counting(first), counting(second)], { draws: { methods: { binomial } } });
    const both = result.persons.filter((person) => person.first && person.second).length;
    expect(Math.abs(both - 1000)).toBeLessThan(4 * Math.sqrt(4000 * 0.25 * 0.75));
  });

  it("draws residents and emigrants apart, even where their keys are the same", async () => {
    const start = ["resident", "abroad"].map((status) => persons([0.5], { size: 1000, status }));
    const result = await run(start, [counting(first)], { draws: { methods: { binomial: 0 } } });
    const [home, abroad] = [result.persons.slice(0, 2000), result.persons.slice(2000)];
    expect(home.map(({ key }) => key)).toEqual(abroad.map(({ key }) => key));
    const alike = home.filter((person, index) => person.first === abroad[index].first).length;
    expect(Math.abs(alike - 1000)).toBeLessThan(4 * Math.sqrt(2000 * 0.25));
  });

  it("is not disturbed by a new step before it", async () => {
    const start = persons([0.3], { ages: 3, size: 100 });
    const alone = await run(start, [counting(first)]);
    const accompanied = await run(start, [counting(second), counting(first)]);
    expect(idsWith(accompanied.persons, "first")).toEqual(idsWith(alone.persons, "first"));
  });

  it("gives a person the same independent draw when others are taken out", async () => {
    const start = persons([0.3], { size: 200 });
    const thin = defineUpdate({
      name: "thin",
      cohorts: { status: "resident" },
      apply: ({ rows, columns, move }) =>
        move(
          rows.filter((row) => columns.id[row] % 3 === 0),
          "gone",
        ),
    });
    const options = { draws: { methods: { binomial: 0 } } };
    const all = idsWith((await run(start, [counting(first)], options)).persons, "first");
    const some = idsWith((await run(start, [thin, counting(first)], options)).persons, "first");
    expect(some.sort((a, b) => a - b)).toEqual(all.filter((id) => id % 3 !== 0));
  });

  it.each([0, 1])("comes only to those at risk (method %i)", async (binomial) => {
    const who = ({ rows, columns }, out) => {
      const even = rows.filter((row) => columns.id[row] % 2 === 0);
      out.set(even);
      return even.length;
    };
    const result = await run(persons([1], { size: 4 }), [counting(first, { who })], {
      draws: { methods: { binomial } },
    });
    expect(idsWith(result.persons, "first")).toEqual([2, 4, 6, 8]);
  });

  it.each([0, 1e-12, 0.003, 0.5, 0.75, 1])(
    "is the same with one probability of %s for all as with each their own",
    async (p) => {
      const alike = counting(first, { probabilities: undefined, probability: () => p });
      for (const binomial of [0, 1]) {
        const [start, options] = [persons([p], { size: 1000 }), { draws: { methods: { binomial } } }];
        expect((await run(start, [alike], options)).persons).toEqual(
          (await run(start, [counting(first)], options)).persons,
        );
      }
    },
  );

  it("stops at a probability for all that is out of range", async () => {
    const alike = counting(first, { probabilities: undefined, probability: () => 2 });
    const options = { draws: { methods: { binomial: 0 } } };
    await expect(run(persons([0], { size: 1 }), [alike], options)).rejects.toThrow("the probability is 2 for person 1");
  });

  it("takes the method of the longest override that fits its name", async () => {
    const drawn = async (binomial, overrides) =>
      idsWith(
        (await run(persons([0.5], { size: 50 }), [counting(first)], { draws: { methods: { binomial }, overrides } }))
          .persons,
        "first",
      );
    const [independent, runningSum] = [await drawn(0, {}), await drawn(1, {})];
    expect(independent).not.toEqual(runningSum);
    expect(await drawn(1, { toy: 0 })).toEqual(independent);
    expect(await drawn(0, { toy: 0, "toy.first": 1 })).toEqual(runningSum);
    expect(await drawn(1, { to: 0, "toy.second": 0 })).toEqual(runningSum);
  });

  it("carries its remainder from year to year only when it is not restored", async () => {
    const totals = async (restore) => {
      const found = new Set();
      for (let seed = 1; seed <= 10; seed++) {
        found.add(
          events(
            (await run(persons([0.125], { size: 1 }), [counting(first)], { years: 80, draws: { seed, restore } }))
              .persons,
          ),
        );
      }
      return [...found];
    };
    expect(await totals(false)).toEqual([20]);
    expect((await totals(true)).length).toBeGreaterThan(2);
  });

  it.each([Number.NaN, -0.1, 1.5])("stops at a probability of %s, and names the step, year and person", async (bad) => {
    await expect(run(persons([0.5, 0.5, bad], { size: 3 }), [counting(first)])).rejects.toThrow(
      `step toy.first, year 2001, cohort resident male born 1980: the probability is ${bad} for person 3 (resident male born 1980, risk ${bad},`,
    );
  });

  it("stops at a probability that the step leaves unset", async () => {
    const forgetful = counting(second, { probabilities: (_, rows, out) => out.fill(0.5, 0, rows.length - 1) });
    await expect(run(persons([0.5], { size: 3 }), [counting(first), forgetful])).rejects.toThrow("is NaN for person 3");
  });
});

describe("an aligned event", () => {
  const pooled = (targets, more = {}) =>
    counting(first, {
      alignment: { name: "toy", groupOf: ({ sex }) => sex, targets: () => new Map(Object.entries(targets)), ...more },
    });
  const start = persons([0.1, 0.2, 0.6, 0, 1], { ages: 20, size: 5 });

  it.each(["logistic", "relative"])("meets each group's target within one person (%s)", async (method) => {
    const result = await run(start, [pooled({ male: 30.5, female: 70 }, { method })]);
    expect([30, 31]).toContain(events(result.persons.filter(({ sex }) => sex === "male")));
    expect(events(result.persons.filter(({ sex }) => sex === "female"))).toBe(70);
    expect(result.alignments.get("toy")[1]).toMatchObject({
      year: 2001,
      group: "female",
      persons: 100,
      drawn: 70,
      shortfall: 0,
    });
    expect(result.alignments.get("toy")[1].before).toBeCloseTo(38, 9);
  });

  it("reports the shift that the closed form gives", async () => {
    const aligned = counting(first, { alignment: { name: "toy", target: (_, size) => size / 2 } });
    const result = await run(persons([0.2], { size: 10 }), [aligned]);
    expect(result.alignments.get("toy")[0]).toMatchObject({ group: "resident male 21", drawn: 5 });
    expect(result.alignments.get("toy")[0].shift).toBeCloseTo(Math.log(4), 5);
  });

  // Of the 100 men, 20 cannot get the event and 20 must.
  it.each([
    ["none", 0, 20, -20],
    ["everyone", 100, 80, 20],
    ["more than everyone", 1000, 80, 920],
  ])("comes as near as it can to a target of %s, and reports the shortfall", async (_, target, drawn, shortfall) => {
    const [record] = (await run(start, [pooled({ male: target })])).alignments.get("toy");
    expect(record).toMatchObject({ drawn, shortfall });
    expect(record.iterations).toBeLessThan(5);
  });

  it("reports the whole target of an empty group as short, and leaves other groups as they are", async () => {
    const result = await run(start, [pooled({ nobody: 7 })]);
    expect(result.alignments.get("toy")).toMatchObject([{ group: "nobody", persons: 0, drawn: 0, shortfall: 7 }]);
    expect(events(result.persons)).toBe(76);
  });

  it("is aligned through its last year, and shifted by a fixed amount after that", async () => {
    const alignment = { name: "toy", lastYear: 2001, laterShift: Math.log(3), target: () => 10 };
    const result = await run(persons([0.5], { size: 1000 }), [counting(first, { alignment })], { years: 2 });
    expect(result.years.map((year) => events(year))).toEqual([0, 20, 20 + 1500]);
    expect(result.alignments.get("toy").map(({ year }) => year)).toEqual([2001, 2001]);
  });

  it("stops at a target that is not a number", async () => {
    await expect(run(start, [pooled({ male: Number.NaN })])).rejects.toThrow("the alignment target is NaN");
  });
});

describe("a step's declarations", () => {
  it("give it the columns that it names and no others", async () => {
    const seen = new Set();
    const look = defineUpdate({
      name: "look",
      cohorts: { status: "resident" },
      reads: [risk],
      writes: [second],
      apply: ({ columns }) =>
        seen.add(
          Object.keys(columns)
            .filter((name) => columns[name])
            .join(),
        ),
    });
    await run(persons([0], { size: 1 }), [look]);
    expect([...seen]).toEqual(["id,key,risk,second"]);
  });

  const drawing = (name, draws, run) => defineStep({ name, draws: draws.map((name) => ({ name })), run });
  it.each([
    [
      'the draw "a" is used twice in one year',
      [drawing("x", ["a"], (driver) => void [driver.draw("a"), driver.draw("a")])],
    ],
    ['the draw name "a" is used twice', [drawing("x", ["a"], () => {}), drawing("y", ["a"], () => {})]],
    ['has not declared the draw "b"', [drawing("x", ["a"], (driver) => void driver.draw("b"))]],
    ['the step name "x" is used twice', [drawing("x", [], () => {}), drawing("x", [], () => {})]],
    [
      'uses "other", which the model does not list',
      [counting(defineAttribute({ name: "other", type: "uint8", description: "" }))],
    ],
  ])("are enforced: %s", async (message, steps) => {
    await expect(run([], steps)).rejects.toThrow(message);
  });
});
