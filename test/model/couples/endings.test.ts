import { describe, expect, it } from "vitest";
import { couple, man, moving, woman } from "../../support/families.js";
import { ALWAYS, runCouples } from "./support.js";

const states = ({ person }, ...ids) => ids.map((id) => `${person(id).maritalStatus} ${person(id).partner}`);

/** Persons 1 and 2 are separated, and he lives with person 3. */
const triangle = [
  woman(30, { maritalStatus: "separated", spouse: 2 }),
  man(32, { maritalStatus: "separated", spouse: 1, partner: 3, unionYear: 1999 }),
  woman(30, { partner: 2, unionYear: 1999 }),
];

describe("dissolution", () => {
  const files = { dissolution: ALWAYS };

  it("makes cohabitants single, and spouses separated and then divorced", async () => {
    const persons = [...couple(1), ...couple(3, "married"), ...couple(5, "married", { status: "abroad" })];
    const first = await runCouples(persons, { files });
    expect(states(first, 1, 2, 3, 4, 5, 6)).toEqual([...Array(2).fill("unmarried 0"), ...Array(4).fill("separated 0")]);
    const second = await runCouples(persons, { files, years: 2 });
    expect(states(second, 3, 4)).toEqual(["divorced 0", "divorced 0"]);
    expect(second.person(3).spouse).toBe(4);
  });

  it("spares a union of the same year", async () => {
    const result = await runCouples([woman(30), man(30)], { files: { ...files, formation: ALWAYS } });
    expect(states(result, 1, 2)).toEqual(["unmarried 2", "unmarried 1"]);
  });

  it("must come before a separated man can marry again", async () => {
    const eager = { wedding: ALWAYS, dissolution: [...ALWAYS, "stage=cohabiting|married,-inf"] };
    expect(states(await runCouples(triangle, { files: eager }), 1, 2, 3)).toEqual([
      "divorced 0",
      "divorced 3",
      "unmarried 2",
    ]);
    expect(states(await runCouples(triangle, { files: eager, years: 2 }), 1, 2, 3)).toEqual([
      "divorced 0",
      "married 3",
      "married 2",
    ]);
  });
});

describe("a death", () => {
  const dying = (persons, ...ids) =>
    runCouples(persons, { before: [moving({ 2001: Object.fromEntries(ids.map((id) => [id, "dead"])) })] });

  it("widows a spouse, at home or abroad, and leaves a cohabitant single", async () => {
    const persons = [...couple(1, "married"), ...couple(3, "married", { status: "abroad" }), ...couple(5)];
    const result = await dying(persons, 1, 4, 6);
    expect(states(result, 2, 3, 5)).toEqual(["widowed 0", "widowed 0", "unmarried 0"]);
    expect(result.person(2).spouse).toBe(1);
  });

  it("widows the separated, who keep any new partner, but not the divorced", async () => {
    expect(states(await dying(triangle, 1), 2, 3)).toEqual(["widowed 3", "unmarried 2"]);
    expect(states(await dying(triangle, 2), 1, 3)).toEqual(["widowed 0", "unmarried 0"]);
    expect(states(await dying(couple(1, "divorced", { partner: 0 }), 2), 1)).toEqual(["divorced 0"]);
  });

  it("of both leaves nobody behind", async () => {
    expect((await dying(couple(1, "married"), 1, 2)).persons).toEqual([]);
  });
});

describe("the border", () => {
  const persons = [...couple(1, "married"), ...couple(3), ...couple(5, "married")];
  const before = [
    moving({ 2001: { 2: "abroad", 3: "abroad", 5: "abroad", 6: "abroad" }, 2002: { 2: "resident", 3: "resident" } }),
  ];

  it("parts a split couple, whose marriage stands, and not one that leaves together", async () => {
    const result = await runCouples(persons, { before });
    expect(states(result, 1, 2, 3, 4, 5)).toEqual([
      "married 0",
      "married 0",
      "unmarried 0",
      "unmarried 0",
      "married 6",
    ]);
  });

  it("reunites spouses on a return, and not cohabitants", async () => {
    const result = await runCouples(persons, { before, years: 2 });
    expect(states(result, 1, 2, 3)).toEqual(["married 2", "married 1", "unmarried 0"]);
  });
});
