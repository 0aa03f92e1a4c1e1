import { describe, expect, it } from "vitest";
import { EDUCATIONS } from "../../../dist/src/model/education/attributes.js";
import { sectors } from "../../../dist/src/model/sector/theme.js";
import { count, distinct, inGroup, runTheme, share } from "../../support/benefits.js";

const [NOT_EMPLOYED, , WITH_AFP, STATE, OTHER_PUBLIC] = [0, 1, 2, 3, 4];
const inSector = (sector) => (person) => person.sector === sector;
const run = (groups, options) => runTheme(sectors, groups, options);

describe("the sector", () => {
  it("meets the shares that are given, and leaves the other sectors at their odds", async () => {
    const files = {
      "sector/shares.csv": ["year,outcome,age,male,female", "2000,state,16+,0,0.3", "2000,other_public,16+,0,0.2"],
      "sector/changes.csv": ["outcome,term,coefficient", `private_with_afp,constant,${Math.log(3)}`],
    };
    const { persons } = await run([{ age: 40, size: 1000 }], { files });
    expect([0, 1, 2, 3, 4].map((sector) => count(persons, inSector(sector)))).toEqual([100, 100, 300, 300, 200]);
  });

  it("takes the job's adjustment in the public sectors after the last aligned year", async () => {
    const files = { "sector/changes.csv": ["outcome,term,coefficient", "state,constant,0"] };
    const settings = { exogenous_sector: 0, adjustment_sector: Math.log(3.5) };
    const { persons } = await run([{ age: 40, size: 100 }], { files, settings });
    expect([0, 1, 2, 3, 4].map((sector) => count(persons, inSector(sector)))).toEqual([10, 10, 10, 35, 35]);
  });

  it("is mostly kept by those who worked last year, and lost by those who did not", async () => {
    const groups = [1, 0].map((working) => ({ age: 50, size: 500, sector: WITH_AFP, working }));
    const { persons } = await run(groups, { settings: { exogenous_sector: 0 } });
    const [worked, idle] = [0, 1].map((group) => inGroup(persons, group));
    expect(share(worked, inSector(WITH_AFP))).toBeGreaterThan(0.85);
    expect(share(idle, inSector(NOT_EMPLOYED))).toBeGreaterThan(4 * share(worked, inSector(NOT_EMPLOYED)));
  });

  it("is public more often for nurses than for engineers, also among the base year's old", async () => {
    const groups = ["bachelor_nursing", "bachelor_engineering"].map((name) => ({
      age: 80,
      size: 500,
      completedEducation: EDUCATIONS.indexOf(name),
    }));
    const { persons } = await run(groups, { years: 0, start: true });
    const [nurses, engineers] = [0, 1].map((group) => share(inGroup(persons, group), inSector(OTHER_PUBLIC)));
    expect(nurses).toBeGreaterThan(3 * engineers);
  });

  it("changes at 60, and is fixed from 61, also abroad", async () => {
    const groups = [59, 60].flatMap((age) =>
      ["resident", "abroad"].map((status) => ({ age, status, size: 100, sector: status === "abroad" ? 0 : STATE })),
    );
    const { persons } = await run([...groups, { age: 61, status: "abroad", sector: STATE }]);
    expect(distinct(inGroup(persons, 0), "sector").length).toBeGreaterThan(1);
    expect([2, 4].map((group) => distinct(inGroup(persons, group), "sector"))).toEqual([[STATE], [STATE]]);
  });
});

describe("the yearly check", () => {
  it.each([
    ["has an employer as a child or abroad", { age: 15, sector: STATE }],
    ["has an employer as a child or abroad", { age: 40, status: "abroad", sector: STATE }],
    ["is in no sector", { age: 40, sector: 5 }],
  ])("prints someone who %s", async (fault, person) => {
    await expect(run([person])).rejects.toThrow(new RegExp(`person 1 \\(.*\\) ${fault}`));
  });
});
