import { describe, expect, it } from "vitest";
import { unionCheck } from "../../../dist/src/model/couples/checks.js";
import { couple, runFamilies, woman } from "../../support/families.js";

/** A couple, with changes to her and to him, and a third person. */
function check(status, hers, his = {}) {
  const [her, him] = couple(1, status);
  return runFamilies([{ ...her, ...hers }, { ...him, ...his }, woman(60)], { yearEnd: [unionCheck], years: 0 });
}

describe("the check of unions", () => {
  it.each([
    ["is not the partner of the partner: person 3", undefined, { partner: 3 }, { partner: 0 }],
    ["has a partner across the border: person 2", undefined, {}, { status: "abroad" }],
    ["has a dead partner: person 2", undefined, {}, { status: "dead" }],
    ["has a dead spouse, but is not widowed", "married", { partner: 0 }, { status: "dead" }],
    ["has a marriage that the spouse does not share", "married", {}, { maritalStatus: "separated" }],
    ["is married, but lives with another than the spouse", "married", { spouse: 3 }],
    ["has never married, but has a spouse", undefined, { spouse: 2 }],
    ["has a union that has not yet begun", undefined, { unionYear: 2001 }],
    ["has moved in with a parent, child or sibling", undefined, { mother: 3, unionYear: 2000 }, { mother: 3 }],
  ])("stops the run and prints the person who %s", async (fault, status, hers, his) => {
    await expect(check(status, hers, his)).rejects.toThrow(new RegExp(`person \\d \\(resident .*\\) ${fault}`));
  });

  it("lets a sound couple pass", async () => {
    expect((await check("married", {})).persons).toHaveLength(3);
  });
});
