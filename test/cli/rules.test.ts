import { describe, expect, it } from "vitest";
import { runMosart } from "../support/command.js";

describe("mosart rules", () => {
  it("lists each rule once, with its latest value", async () => {
    const { stdout } = await runMosart(["rules"]);
    // Folketrygdloven §§ 20-5 and 3-2.
    expect(stdout).toMatch(/^accrual\.rate +0\.181 +share +always +statute$/m);
    expect(stdout.match(/^basic\.couple_rate .*/gm)).toEqual([expect.stringMatching(/ 0\.9 .* 2016-09 /)]);
  });

  it("gives every value of the rules whose names hold a text, with its source", async () => {
    const { stdout } = await runMosart(["rules", "BASIC.couple"]);
    expect(stdout).toMatch(/0\.85 .* 2005-05 .*\n.*0\.9 .* 2016-09 +statute +folketrygdloven § 3-2/);
    expect(stdout).not.toContain("accrual.rate");
  });

  it("refuses a text that no name holds", async () => {
    const run = await runMosart(["rules", "acrual.rate"]);
    expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('Did you mean "accrual.rate"?') });
  });
});
