import { describe, expect, it } from "vitest";
import { heads } from "../../../dist/src/model/households/heads.js";
import { homes } from "../../../dist/src/model/households/homes.js";
import { leavingHome, returningHome } from "../../../dist/src/model/households/moves.js";
import { act, all, copies, householdFiles, logit, man, woman } from "./world.js";

const settle = async (cast, files = {}) => (await act(cast, [homes(householdFiles(files))])).after;
const dead = { status: "dead" };
const abroad = { status: "abroad" };

describe("a child who needs a home", () => {
  const family = {
    child: man(9, { mother: "mum", father: "dad", livesWith: "mum" }),
    mum: woman(40, { ...dead, mother: "gran", partner: "stepdad" }),
    dad: man(41),
    stepdad: man(43),
    gran: woman(70),
    sister: woman(20, { father: "dad" }),
    youngSister: woman(17, { mother: "mum" }),
    stranger: woman(50),
    elder: man(80),
  };
  const preferred = ["dad", "stepdad", "gran", "sister", "stranger", "elder"];

  it.each([...preferred, undefined].map((name, index) => [name, preferred.slice(0, index)]))(
    "goes to %s when these are dead or abroad: %j",
    async (guardian, gone) => {
      for (const away of [dead, abroad]) {
        const changed = gone.map((name) => [name, { ...family[name], ...away }]);
        expect((await settle({ ...family, ...Object.fromEntries(changed) })).child.livesWith).toBe(guardian);
      }
    },
  );

  it("lives with the mother from birth, in whichever country", async () => {
    const after = await settle({
      baby: man(0, { mother: "mum", father: "dad" }),
      mum: woman(30),
      dad: man(30),
      emigrant: woman(0, { ...abroad, mother: "away" }),
      away: woman(30, abroad),
    });
    expect([after.baby.livesWith, after.emigrant.livesWith]).toEqual(["mum", "away"]);
  });

  it("comes to the same foster home as the siblings, while other orphans go elsewhere", async () => {
    const orphan = (age) => man(age, { mother: "mum", livesWith: "mum" });
    const after = await settle(copies(50, { a: orphan(3), b: orphan(8), mum: woman(35, dead), adult: man(40) }));
    const homesOf = (name) => all(after, name).map(({ livesWith }) => livesWith);
    expect(homesOf("a")).toEqual(homesOf("b"));
    expect(new Set(homesOf("a")).size).toBeGreaterThan(20);
  });
});

describe("a grown child at home", () => {
  it("has left on finding a partner", async () => {
    const after = await settle({ son: man(22, { livesWith: "mum", partner: "her" }), her: woman(22), mum: woman(50) });
    expect(after.son.livesWith).toBeUndefined();
  });

  it.each([
    ["dad", "dad"],
    ["mum", undefined],
  ])("whose mother dies stays only with a father of the same household (head: %s)", async (head, home) => {
    const after = await settle({
      son: man(22, { mother: "mum", father: "dad", livesWith: "mum", householdHead: head }),
      mum: woman(50, dead),
      dad: man(52, { householdHead: "dad" }),
    });
    expect(after.son.livesWith).toBe(home);
  });
});

describe("children whose parents part", () => {
  const child = (age, householdHead = "dad") =>
    woman(age, { mother: "mum", father: "dad", livesWith: "mum", householdHead });
  const dad = man(40, { householdHead: "dad" });
  const surely = { "custody.csv": logit("constant,40") };

  it("follow the father at the given odds, and siblings go together", async () => {
    const cast = copies(1000, { a: child(4), b: child(7), mum: woman(35, { householdHead: "dad" }), dad });
    const after = await settle(cast, { "custody.csv": logit(`constant,${Math.log(1 / 3)}`) });
    const homesOf = (name) => all(after, name).map(({ livesWith }) => livesWith);
    expect(homesOf("a")).toEqual(homesOf("b"));
    const withFather = homesOf("a").filter((name) => name.startsWith("dad")).length;
    expect(Math.abs(withFather - 250)).toBeLessThan(4 * Math.sqrt(1000 * 0.25 * 0.75));
  });

  it("are not drawn for while the parents are a couple, nor in later years", async () => {
    expect((await settle({ a: child(4), mum: woman(35, { partner: "dad" }), dad }, surely)).a.livesWith).toBe("mum");
    expect((await settle({ a: child(4, "mum"), mum: woman(35), dad }, surely)).a.livesWith).toBe("mum");
    expect((await settle({ a: child(4), mum: woman(35), dad }, surely)).a.livesWith).toBe("dad");
  });
});

describe("moving out and back", () => {
  const atHome = (age, more) => man(age, { mother: "mum", livesWith: "mum", householdHead: "mum", ...more });
  const mum = woman(55, { householdHead: "mum" });
  const countAtHome = (after, name) => all(after, name).filter(({ livesWith }) => livesWith).length;

  it("takes the share that the odds give, of those who are 16 or more", async () => {
    const files = householdFiles({ "leaving-home.csv": logit("constant,0", `age=20+,${Math.log(3)}`) });
    const { after } = await act(copies(200, { a: atHome(15), b: atHome(16), c: atHome(20), mum }), [
      leavingHome(files),
    ]);
    expect(["a", "b", "c"].map((name) => countAtHome(after, name))).toEqual([200, 100, 50]);
  });

  it("brings back only the single who have a resident parent and did not leave in this year", async () => {
    const files = householdFiles({
      "leaving-home.csv": logit("constant,40"),
      "returning-home.csv": logit("constant,40"),
    });
    const cast = {
      justLeft: atHome(20),
      single: man(21, { mother: "mum", father: "dad", householdHead: "single" }),
      motherAbroad: man(22, { mother: "away", father: "dad", householdHead: "motherAbroad" }),
      noParent: man(23, { mother: "away", householdHead: "noParent" }),
      inCouple: man(24, { mother: "mum", partner: "her", householdHead: "inCouple" }),
      her: woman(24),
      mum,
      dad: man(60, { householdHead: "dad" }),
      away: woman(50, abroad),
    };
    const { after } = await act(cast, [leavingHome(files), returningHome(files)]);
    const moved = Object.entries(after).flatMap(([name, { livesWith }]) => (livesWith ? [[name, livesWith]] : []));
    expect(Object.fromEntries(moved)).toEqual({ single: "mum", motherAbroad: "dad" });
  });
});

describe("the head of household", () => {
  it("is the older partner, or the man of two of one age, for all generations of the home", async () => {
    const cast = {
      baby: man(0, { livesWith: "daughter" }),
      daughter: woman(19, { livesWith: "husband" }),
      husband: man(45, { partner: "wife" }),
      wife: woman(47),
      she: woman(30, { partner: "he" }),
      he: man(30),
      first: woman(60, { partner: "second" }),
      second: woman(60),
      single: man(25),
    };
    const { after } = await act(cast, [heads]);
    const expected = ["wife", "wife", "wife", "wife", "he", "he", "first", "first", "single"];
    expect(Object.keys(cast).map((name) => after[name].householdHead)).toEqual(expected);
  });
});
