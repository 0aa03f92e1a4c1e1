import { describe, expect, it } from "vitest";
import { adding, couple, man, woman } from "../../support/families.js";
import { ALWAYS, NEVER, pairsOf, runCouples } from "./support.js";

const seek = (persons, files = {}, options = {}) =>
  runCouples(persons, { files: { formation: ALWAYS, ...files }, ...options });

describe("new unions", () => {
  it("join a woman to a resident man who is free, and are marriages only after a wedding", async () => {
    const men = [man(30, { status: "abroad" }), man(30, { maritalStatus: "married" }), man(30)];
    const { person } = await seek([...couple(1), woman(30), ...men]);
    expect(person(3)).toMatchObject({ partner: 6, unionYear: 2001, maritalStatus: "unmarried", unionWish: "none" });
    expect(person(6)).toMatchObject({ partner: 3, unionYear: 2001 });
    const direct = await seek([...couple(1), woman(30), man(30)], { wedding: [...ALWAYS, "duration=1+,-inf"] });
    expect(direct.person(4)).toMatchObject({ partner: 3, spouse: 3, maritalStatus: "married" });
    expect(direct.person(1).maritalStatus).toBe("unmarried");
  });

  it("have the age differences of the table", async () => {
    const men = [28, 30, 33, 34].map((age) => man(age, { count: 1200 }));
    const table = ["0,120,-2,-2,2", "0,120,3,4,1", "50,60,0,0,9"];
    const result = await seek([woman(30, { count: 1200 }), ...men], { "partner-age": table });
    const count = (older) => pairsOf(result).filter(([her, him]) => her.birthYear - him.birthYear === older).length;
    // Four standard deviations of a binomial count.
    expect(Math.abs(count(-2) - 600)).toBeLessThan(70);
    expect(Math.abs(count(4) - 300)).toBeLessThan(60);
    expect(count(-2) + count(3) + count(4)).toBe(1200);
  });

  it("leave women single, and report them, where no man is near the age", async () => {
    const { alignments, persons } = await seek([woman(30, { count: 5 }), man(36, { count: 2 }), man(37)]);
    expect(alignments.get("matching")).toMatchObject([{ year: 2001, target: 5, drawn: 2, shortfall: 3 }]);
    expect(persons.filter(({ partner, unionYear }) => partner || unionYear)).toHaveLength(4);
    expect((await seek([woman(30)])).alignments.get("matching")).toMatchObject([{ persons: 0, shortfall: 1 }]);
  });

  it("match on education only if the job says so", async () => {
    const both = (person) =>
      ["master_law", "lower_secondary"].map((is) => person(30, { count: 200, completedEducation: is }));
    const alike = async (byEducation) => {
      const result = await seek([...both(woman), ...both(man)], { "same-education": ALWAYS }, { byEducation });
      return pairsOf(result).filter(([her, him]) => her.completedEducation === him.completedEducation).length;
    };
    expect(await alike(1)).toBe(400);
    expect(Math.abs((await alike(0)) - 200)).toBeLessThan(40);
  });

  it("do not bring a woman back to the spouse whom she left", async () => {
    const { person } = await seek(couple(1, "separated", { partner: 0 }));
    expect(person(1).partner).toBe(0);
  });
});

describe("close kin", () => {
  /** Persons 1 and 2 are grandparents, 3 and 4 their son and daughter, and 5 another mother. All five are dead. */
  const elders = [
    woman(110),
    man(110),
    man(70, { mother: 1, father: 2 }),
    woman(70, { mother: 1, father: 2 }),
    woman(70),
  ];
  const paired = async (her, him) => {
    const dead = elders.map((elder) => ({ ...elder, status: "dead_earlier" }));
    // The last two keep the dead in the store, and are too young to take part.
    const keepers = [man(1, { mother: 4, father: 3 }), man(1, { mother: 5 })];
    const ages = { "partner-age": [`0,120,${him.age - her.age},${him.age - her.age},1`, "0,120,1,1,1e-12"] };
    return (await seek([...dead, her, him, ...keepers], ages)).person(6).partner === 7;
  };

  it.each([
    ["her father", woman(30, { father: 7 }), man(55)],
    ["her son", woman(50), man(25, { mother: 6 })],
    ["her brother", woman(30, { mother: 5, father: 3 }), man(30, { mother: 5, father: 3 })],
    ["her half-brother", woman(30, { mother: 5, father: 3 }), man(30, { father: 3 })],
    ["her uncle", woman(30, { mother: 4 }), man(60, { mother: 1 })],
    ["her nephew", woman(60, { father: 2 }), man(30, { father: 3 })],
  ])("are never paired: %s", async (_, her, him) => {
    expect(await paired(her, him)).toBe(false);
    const strangers = [her, him].map(({ sex, age }) => ({ sex, age }));
    expect(await paired(...strangers)).toBe(true);
  });

  it("include grandparents", async () => {
    const family = (father) => [woman(20, { mother: 2 }), woman(42, { father, status: "abroad" }), man(65)];
    const ages = { "partner-age": ["0,60,45,45,1", "61,120,0,0,1"] };
    expect((await seek(family(3), ages)).person(1).partner).toBe(0);
    expect((await seek(family(0), ages)).person(1).partner).toBe(3);
  });

  it("do not include cousins", async () => {
    expect(await paired(woman(30, { mother: 4 }), man(30, { father: 3 }))).toBe(true);
  });
});

describe("entrants", () => {
  const married = ["married,constant,50"];

  it("of the base year are married to each other, since the age at which unions begin", async () => {
    const persons = [woman(60), man(60), man(90)].map((person) => ({ ...person, entryYear: 2000 }));
    const { person } = await runCouples(persons, {
      files: { entrants: ["married,sex=female,50", "widowed,sex=male,50"] },
      years: 0,
    });
    expect(person(2)).toMatchObject({ partner: 1, spouse: 1, maritalStatus: "married", unionYear: 1964 });
    expect(person(3)).toMatchObject({ partner: 0, maritalStatus: "widowed" });
  });

  it("of a later year pair among that year's arrivals, in their own country group first", async () => {
    const arrival = (person, background, count) =>
      person(30, { background, count, entryYear: 2001, immigrationYear: 2001 });
    const arrivals = [
      arrival(woman, "immigrant_1", 30),
      arrival(woman, "immigrant_3", 30),
      arrival(man, "immigrant_1", 30),
      arrival(man, "immigrant_3", 30),
      arrival(man, "immigrant_2", 30),
    ];
    const files = { entrants: married, "same-group": ALWAYS, formation: NEVER };
    const pairs = pairsOf(
      await runCouples([man(30, { count: 100 })], { files, before: [adding(arrivals, "arrivals")] }),
    );
    expect(pairs.filter(([her, him]) => her.background === him.background)).toHaveLength(60);
    const alone = await runCouples([man(30)], { files, before: [adding(arrivals.slice(0, 1), "arrivals")] });
    expect(new Set(alone.persons.map(({ maritalStatus, partner }) => `${maritalStatus} ${partner}`))).toEqual(
      new Set(["unmarried 0"]),
    );
  });
});

describe("bad files", () => {
  const limits = (oldest) => [
    "youngest_woman,17",
    `oldest_woman,${oldest}`,
    "youngest_man,18",
    "age_tolerance,6",
    "entrant_union_age,24",
  ];

  it.each([
    [{ "partner-age": ["0,40,0,3,1"] }, "no row gives a woman of 41 a partner of 18 or more"],
    [{ "partner-age": ["0,120,3,0,1"] }, 'partner-age.csv:2: to_difference is "0", which is below from_difference'],
    [{ "partner-age": ["0,200,0,3,1"] }, 'to_age is "200", but it must be from 0 to 120'],
    [{ "partner-age": ["0,120,0,3,-1"] }, "cannot be negative"],
    [{ limits: limits(16) }, "oldest_woman is below youngest_woman"],
    [{ limits: limits(70.5) }, "oldest_woman must be a whole number of years"],
  ])("are refused with their cause: %j", (files, message) => {
    expect(() => runCouples([], { files })).toThrow(message);
  });
});
