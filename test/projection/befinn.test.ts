import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { befinn, projectYear } from "../../src/projection/befinn.js";
import { AGES, GROUPS, groupOf, SEX_AGES, sexAge } from "../../src/projection/dimensions.js";
import { sumOfGroups, total } from "../../src/projection/sums.js";

const [man, woman] = ["male", "female"].map((sex) => (age) => sexAge(sex, age));
const cells = (values = {}, length = SEX_AGES) => Float64Array.from({ length }, (_, cell) => values[cell] ?? 0);
const forAll = (schedule) => GROUPS.map(() => schedule);
const stockOf = (groups) => GROUPS.map((_, group) => groups[group] && cells(groups[group]));
const dying = (values = {}) => cells({ ...values, [man(120)]: 1, [woman(120)]: 1 });
const assume = (changes = {}) => ({
  birthProbability: forAll(cells({}, AGES)),
  boyShare: 0.5,
  immigrantFatherShare: [0, 0.25, 0.5, 0.75, 0, 0, 0],
  deathProbability: dying(),
  emigrationProbability: forAll(cells()),
  arrivals: [],
  ...changes,
});
const step = (groups, changes?) => projectYear(stockOf(groups), 2001, assume(changes));

describe("a year of BEFINN", () => {
  it("adds a year to age and to years of residence, which stop at 30", () => {
    const { stock } = step({
      [groupOf(1, 0)]: { [man(20)]: 1 },
      [groupOf(1, 29)]: { [man(50)]: 2 },
      [groupOf(1, 30)]: { [man(50)]: 4 },
    });
    expect(stock).toEqual(stockOf({ [groupOf(1, 1)]: { [man(21)]: 1 }, [groupOf(1, 30)]: { [man(51)]: 6 } }));
  });

  it("takes deaths and emigrations from the same persons, by age at the end of the year", () => {
    const { projected } = step(
      { 0: { [man(39)]: 1000, [woman(119)]: 3 } },
      { deathProbability: dying({ [man(40)]: 0.125 }), emigrationProbability: forAll(cells({ [man(40)]: 0.25 })) },
    );
    expect(projected.deaths).toEqual(cells({ [man(40)]: 125, [woman(120)]: 3 }));
    expect(projected.emigrations).toEqual(cells({ [man(40)]: 250 }));
    expect(projected.population).toEqual(cells({ [man(40)]: 625 }));
  });

  it("lets newborns die and emigrate in their first year", () => {
    const { projected } = step(
      { 0: { [woman(29)]: 800 } },
      {
        birthProbability: forAll(cells({ 30: 0.25 }, AGES)),
        boyShare: 0.75,
        deathProbability: dying({ [man(0)]: 0.5 }),
        emigrationProbability: forAll(cells({ [woman(0)]: 0.5 })),
      },
    );
    expect(projected.births).toEqual(cells({ 30: 200 }, AGES));
    expect(projected.population).toEqual(cells({ [man(0)]: 75, [woman(0)]: 25, [woman(30)]: 800 }));
  });

  it("gives a child of two immigrants its mother's country group, and puts all others in the rest (Knudsen, 4a-4b)", () => {
    const { stock } = step(
      { [groupOf(3, 4)]: { [woman(29)]: 160 }, [groupOf(5, 0)]: { [woman(29)]: 40 } },
      { birthProbability: forAll(cells({ 30: 0.5 }, AGES)) },
    );
    expect(stock[groupOf(6, 0)]).toEqual(cells({ [man(0)]: 30, [woman(0)]: 30 }));
    expect(stock[0]).toEqual(cells({ [man(0)]: 10 + 10, [woman(0)]: 10 + 10 }));
  });

  it("takes the probabilities of the years of residence at the end of the year", () => {
    const emigrationProbability = forAll(cells()).with(groupOf(2, 1), cells({ [man(31)]: 0.5 }));
    expect(total(step({ [groupOf(2, 0)]: { [man(30)]: 10 } }, { emigrationProbability }).projected.emigrations)).toBe(
      5,
    );
  });

  it("lets the year's immigrants neither give birth, die nor leave", () => {
    const certain = cells({ [woman(30)]: 1 });
    const { projected, stock } = step(
      {},
      {
        birthProbability: forAll(cells({ 30: 1 }, AGES)),
        deathProbability: certain,
        emigrationProbability: forAll(certain),
        arrivals: [{ group: groupOf(2, 0), persons: 7, profile: certain }],
      },
    );
    expect(stock).toEqual(stockOf({ [groupOf(2, 0)]: { [woman(30)]: 7 } }));
    expect(total(projected.births)).toBe(0);
  });

  it("turns net migration into gains and losses, and loses no more than survive", () => {
    const { projected } = step(
      { 0: { [man(19)]: 100, [man(29)]: 8 } },
      {
        deathProbability: dying({ [man(30)]: 0.25 }),
        netMigration: cells({ [man(20)]: -25, [man(30)]: -50, [woman(5)]: 4 }),
      },
    );
    expect(projected.emigrations).toEqual(cells({ [man(20)]: 25, [man(30)]: 6 }));
    expect(projected.population).toEqual(cells({ [man(20)]: 75, [woman(5)]: 4 }));
  });

  it("scales every stream of arrivals alike when migration is balanced", () => {
    const arrivals = [30, 10].map((persons, index) => ({
      group: groupOf(index + 1, 0),
      persons,
      profile: cells({ [index]: 1 }),
    }));
    const emigrationProbability = forAll(cells({ [man(20)]: 0.25 }));
    const { projected } = step({ 0: { [man(19)]: 80 } }, { arrivals, emigrationProbability, balanceMigration: true });
    expect(projected.immigrations).toEqual(cells({ 0: 15, 1: 5 }));
  });

  it("applies births per woman-year to the mean of a cohort at both ends of the year", () => {
    // 1,000 women, of whom 250 die while 750 arrive, live 1,250 years.
    const { projected } = step(
      { 0: { [woman(29)]: 1000 } },
      {
        birthProbability: forAll(cells({ 30: 0.125 }, AGES)),
        birthsPerWomanYear: true,
        deathProbability: dying({ [woman(30)]: 0.25 }),
        netMigration: cells({ [woman(30)]: 750 }),
      },
    );
    expect(projected.births[30]).toBe(156.25);
    expect(projected.assumptions.birthProbability[0][30]).toBe(0.15625);
  });
});

describe("years of BEFINN", () => {
  const schedule = (min, max, length = SEX_AGES) =>
    fc
      .array(fc.integer({ min: 0, max: 1000 }), { minLength: length, maxLength: length })
      .map((values) => Float64Array.from(values, (value) => min + ((max - min) * value) / 1000));
  const below120 = (values) => values.with(man(120), 0).with(woman(120), 0);
  const group = fc.nat(GROUPS.length - 1);
  const cases = fc.record({
    groups: fc.array(fc.tuple(group, schedule(0, 1000).map(below120)), { minLength: 1, maxLength: 4 }),
    given: fc.record({
      birthProbability: schedule(0, 0.2, AGES).map(forAll),
      birthsPerWomanYear: fc.boolean(),
      deathProbability: schedule(0, 1).map(dying),
      emigrationProbability: schedule(0, 1).map(forAll),
      netMigration: fc.option(schedule(-500, 500).map(below120), { nil: undefined, freq: 2 }),
      balanceMigration: fc.boolean(),
      arrivals: fc.array(
        fc.record({
          group,
          persons: fc.nat(5000),
          profile: schedule(0.1, 1)
            .map(below120)
            .map((p) => p.map((x) => x / total(p))),
        }),
        { maxLength: 3 },
      ),
    }),
  });

  it("balance stocks and flows in every cell, and leave no cell negative", () => {
    fc.assert(
      fc.property(cases, ({ groups, given }) => {
        const start = stockOf(Object.fromEntries(groups));
        let before = sumOfGroups(start);
        for (const { projected, stock } of befinn(start, 2000, 2003, () => assume(given))) {
          const { births, deaths, emigrations, immigrations, population } = projected;
          const errors = population.map((persons, cell) => {
            const entering = cell % AGES === 0 ? total(births) / 2 : before[cell - 1];
            return Math.abs(entering - deaths[cell] - emigrations[cell] + immigrations[cell] - persons);
          });
          expect(Math.max(...errors)).toBeLessThan(1e-8);
          expect(stock.every((persons) => persons?.every((count) => count >= 0) ?? true)).toBe(true);
          expect(population[man(120)] + population[woman(120)]).toBe(0);
          before = population;
        }
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  it("run from the year after the base year, and leave the start as it was", () => {
    const start = stockOf({ 0: { [man(10)]: 5 } });
    expect([...befinn(start, 2000, 2002, () => assume())].map(({ projected }) => projected.year)).toEqual([2001, 2002]);
    expect(start).toEqual(stockOf({ 0: { [man(10)]: 5 } }));
  });
});
