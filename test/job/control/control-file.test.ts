import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseControlFile, quoteValue } from "../../../src/job/control/control-file.js";

const pairs = (content) => parseControlFile(content, "a.con").map(({ name, text }) => [name, text]);

describe("a control file", () => {
  it("gives each setting its line, counting comments and blank lines", () => {
    const content = "* heading\n\n  ! a note\r\nsim_end\t2050 ! it's the end\r  Base_Year 2000!glued";
    expect(parseControlFile(content, "a.con")).toEqual([
      { name: "sim_end", text: "2050", place: { file: "a.con", line: 4 } },
      { name: "base_year", text: "2000", place: { file: "a.con", line: 5 } },
    ]);
  });

  it.each([
    ['"my tables/new!.csv" ! "quoted" comment', "my tables/new!.csv"],
    ["'my tables/a.csv'", "my tables/a.csv"],
    ['"say ""no"".csv"', 'say "no".csv'],
    ['"C:\\new tables\\"', "C:\\new tables\\"],
    ["o'brien*.csv", "o'brien*.csv"],
  ])("reads the value %s", (written, text) => {
    expect(pairs(`death_rates ${written}`)).toEqual([["death_rates", text]]);
  });

  it("reads the same from a spreadsheet's semicolons", () => {
    const saved = '"* a; b";;\n;;\nrandom_seed;7;! c\ndeath_rates;my deaths.csv;\nnet_migration;"a;b.csv";"! c; d"';
    expect(pairs(saved)).toEqual([
      ["random_seed", "7"],
      ["death_rates", "my deaths.csv"],
      ["net_migration", "a;b.csv"],
    ]);
    expect(parseControlFile(saved, "a.con").filter(({ rest }) => rest)).toEqual([]);
  });

  it.each([
    ['death_rates "a b.csv', /is not closed/],
    ["death_rates “a b.csv”", /straight quotes/],
    ["sim_end=2050", /only spaces or tabs/],
    ["sim_end = 2050", /only spaces or tabs/],
    ["sim_end: 2050", /only spaces or tabs/],
    ["# a comment", /must start with "\*"/],
  ])("refuses %s, with its line", (line, cause) => {
    expect(() => pairs(`\n${line}`)).toThrow(cause);
    expect(() => pairs(`\n${line}`)).toThrow(/^a\.con:2: /);
  });

  it("gives back any text that was quoted for it", () => {
    const unit = fc.constantFrom(..." \t\u00a0!\"'*\\=:#1aå“");
    fc.assert(
      fc.property(fc.string({ unit, minLength: 1 }), (text) => {
        expect(parseControlFile(`name ${quoteValue(text)} ! comment`, "a.con")).toEqual([
          { name: "name", text, place: { file: "a.con", line: 1 } },
        ]);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  it("refuses to quote a line break, which would become a setting of its own", () => {
    expect(() => quoteValue("a\nsim_end 2000")).toThrow(/line break/);
  });
});
