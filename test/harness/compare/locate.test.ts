import { describe, expect, it } from "vitest";
import { locate, modelChanges } from "../../../harness/compare/replay/locate.js";

/** A journal from years of "step:xy", where x and y stand for the digests of the columns x and y after the step. */
function journal(years, crash = undefined) {
  const steps = Object.entries(years).flatMap(([year, text]) =>
    text.split(" ").map((word) => {
      const [step, digests] = word.split(":");
      return {
        year: Number(year),
        step,
        digests: Object.fromEntries([...digests].map((digest, index) => ["xyz"[index], digest])),
      };
    }),
  );
  return { steps, crash };
}

const withYear = (text, crash = undefined) => journal({ 2000: "start:00", 2001: text }, crash);
const PLAIN = withYear("one:10 two:11 end:11");

describe("the first parting of two journals", () => {
  it("is the first step after which a column differs, even if a later step hides it", () => {
    expect(locate(PLAIN, PLAIN)).toBeUndefined();
    expect(locate(PLAIN, withYear("one:10 two:12 end:11"))).toEqual({
      year: 2001,
      step: "two",
      columns: ["y"],
      latest: [2, 2],
    });
  });

  it.each([
    ["a step that changes nobody", "one:10 table:10 two:11 end:11"],
    ["a renamed step", "first:10 two:11 end:11"],
    ["a step split, with its first half renamed", "half:50 one:10 two:11 end:11"],
    ["a step split, with its second half renamed", "one:50 rest:10 two:11 end:11"],
    ["two steps joined", "both:11 end:11"],
    ["two steps swapped", "two:01 one:11 end:11"],
  ])("is not at %s", (_, text) => {
    expect(locate(PLAIN, withYear(text))).toBeUndefined();
    expect(locate(withYear(text), PLAIN)).toBeUndefined();
  });

  it("is at an added or removed step that changes someone", () => {
    const longer = withYear("one:10 new:20 two:21 end:21");
    expect(locate(PLAIN, longer)).toEqual({ year: 2001, step: "new", stepOnlyIn: "B", columns: ["x"], latest: [1, 2] });
    expect(locate(longer, PLAIN)).toMatchObject({ step: "new", stepOnlyIn: "A", latest: [2, 1] });
  });

  it("holds a replaced step to its replacement, and blames the new step that wrote the column", () => {
    const replaced = withYear("idle:00 first:20 two:21 end:21");
    expect(locate(PLAIN, replaced)).toMatchObject({ step: "first", stepOnlyIn: "B", latest: [1, 2] });
  });

  it("is not hidden by a harmless rename or an added column before it", () => {
    const other = journal({ 2000: "start:007", 2001: "first:108 two:128 end:128" });
    expect(locate(PLAIN, other)).toMatchObject({ step: "two", columns: ["y"] });
    expect(modelChanges(PLAIN, other)).toEqual({
      addedSteps: ["first"],
      removedSteps: ["one"],
      addedColumns: ["z"],
      removedColumns: [],
    });
  });

  it("is not at the end of a shorter run, but is at the start of an earlier one", () => {
    expect(locate(PLAIN, journal({ 2000: "start:00" }))).toBeUndefined();
    expect(locate(PLAIN, journal({ 2001: "start:00" }))).toMatchObject({ year: 2000, step: "start", latest: [0, -1] });
  });

  it("is a crash, unless the persons part before it", () => {
    const crash = { year: 2001, step: "two", message: "boom", badInput: false };
    expect(locate(PLAIN, withYear("one:10", crash))).toEqual({ crash });
    expect(locate(withYear("one:10", crash), withYear("one:10", crash))).toEqual({ crash });
    expect(locate(withYear("one:20", crash), PLAIN)).toMatchObject({ step: "one" });
    expect(modelChanges(PLAIN, withYear("one:10", crash)).removedSteps).toEqual([]);
  });

  it("is a crash in a new step or before any step, and not the steps that were never reached", () => {
    const crash = { year: 2001, step: "new", message: "boom", badInput: false };
    expect(locate(PLAIN, withYear("one:10", crash))).toEqual({ crash });
    expect(locate(journal({}, { message: "early" }), PLAIN)).toEqual({ crash: { message: "early" } });
  });
});
