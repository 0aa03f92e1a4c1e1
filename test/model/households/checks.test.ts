import { describe, expect, it } from "vitest";
import { defineStep } from "../../../dist/src/index.js";
import { livesWith } from "../../../dist/src/model/households/attributes.js";
import { householdCheck } from "../../../dist/src/model/households/checks.js";
import { heads } from "../../../dist/src/model/households/heads.js";
import { householdTable } from "../../../dist/src/output/household-table.js";
import { populate, runToy } from "../../support/toy.js";
import { act, man, woman } from "./world.js";

const sound = {
  child: man(5, { livesWith: "mum", householdHead: "dad" }),
  mum: woman(30, { partner: "dad", householdHead: "dad" }),
  dad: man(32, { householdHead: "dad" }),
  other: woman(31, { householdHead: "other" }),
};

describe("the yearly check of households", () => {
  it.each([
    ["child", { status: "abroad" }, /person 1 \(abroad male born 1995.* in another country: person 2/],
    ["dad", { status: "abroad" }, /person 2 .* in another country: person 3/],
    ["child", { householdHead: "mum" }, /person 1 .* has another head of household than this housemate: person 2/],
    ["dad", { householdHead: "mum" }, /person 2 .* has another head of household than this housemate: person 3/],
    ["other", { householdHead: "dad" }, /person 4 .* has no head among its members/],
    ["other", { householdHead: undefined }, /person 4 .* has no head among its members/],
    ["mum", { livesWith: "other" }, /person 2 .* both with a partner and with a parent/],
    ["child", { livesWith: undefined, householdHead: "child" }, /person 1 .* is a child who lives alone/],
  ])("prints the person when %s has %j", async (name, change, message) => {
    await expect(act({ ...sound, [name]: { ...sound[name], ...change } }, [householdCheck])).rejects.toThrow(message);
  });

  it("passes sound households, and a child alone in a country with no adult", async () => {
    const lost = man(5, { status: "abroad", householdHead: "lost" });
    expect((await act({ ...sound, lost }, [householdCheck])).after.lost.householdHead).toBe("lost");
  });

  it("leaves a circle of homes to the check of links, and does not loop on it", async () => {
    const circle = defineStep({
      name: "circle",
      writes: [livesWith],
      run({ columns, people }) {
        [columns.livesWith[people.rowOf(1)], columns.livesWith[people.rowOf(3)]] = [3, 1];
      },
    });
    const attributes = [...heads.reads, ...heads.writes];
    await expect(runToy({ attributes, start: [populate({ ages: 2, size: 1 }), circle, heads] })).rejects.toThrow(
      /the livesWith of person 3 .* older/,
    );
  });
});

describe("the table of households", () => {
  it("counts each resident household once, by type and size, weighted to the whole", async () => {
    const brood = Array.from({ length: 6 }, (_, age) => [`young${age}`, man(age, { livesWith: "busy" })]);
    const cast = {
      ...sound,
      son: man(18, { livesWith: "widow" }),
      widow: woman(60),
      he: man(70, { partner: "she" }),
      she: woman(71),
      parent: man(55, { partner: "wife" }),
      wife: woman(50),
      daughter: woman(25, { livesWith: "wife" }),
      busy: woman(40),
      ...Object.fromEntries(brood),
      emigrant: man(30, { status: "abroad" }),
    };
    const { tables } = await act(cast, [heads, householdTable(0.1)]);
    expect(tables.get("households")).toEqual([
      [2000, "living_alone", 1, 10, 10],
      [2000, "single_with_adult_children", 2, 10, 20],
      [2000, "single_with_children", 6, 10, 70],
      [2000, "couple_alone", 2, 10, 20],
      [2000, "couple_with_adult_children", 3, 10, 30],
      [2000, "couple_with_children", 3, 10, 30],
    ]);
  });
});
