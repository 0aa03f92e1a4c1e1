import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { scratch } from "../../support/scratch.js";
import { everythingIn, harnessIn, toyLibrary, toyRepository } from "./support.js";

const RAISE = "model.year[0] = earn((id, year) => (year === 2002 && id === 5 ? 1 : 0));";

describe("harness compare on revisions", () => {
  it("compares a commit with uncommitted work, builds the commit once, and leaves the checkout as it was", () => {
    const { folder, cache, git, write, first } = toyRepository();
    write({ "staged.txt": "" });
    git("add", "staged.txt");
    write({ "model.js": toyLibrary(RAISE) });
    const before = everythingIn(folder);
    // As in a git hook, where these point at the user's repository.
    const env = { GIT_DIR: join(folder, ".git"), GIT_INDEX_FILE: join(folder, ".git", "index") };
    const { status, stdout, stderr } = harnessIn(folder, ["compare", "HEAD", "WORKTREE"], { cache, env });
    expect(stdout).toContain("First divergence: 2002, step earn");
    expect(stdout).toContain("first person: 5, cohort resident male born 1980\n    wealth: 200 in A, 201 in B");
    expect(stdout).toContain("4000 -> 4001 (+1, +0.025 %) at year 2002");
    expect([status, stderr]).toEqual([1, expect.stringContaining(`Building ${first.slice(0, 10)}`)]);

    const again = harnessIn(folder, ["compare", "main", ":/Start", "--cache", cache]);
    expect([again.status, again.stderr]).toEqual([0, expect.not.stringContaining("Building")]);
    expect(readdirSync(join(cache, "builds"))).toEqual([first]);
    expect(everythingIn(folder)).toEqual(before);
  });

  it("counts a difference that reaches no table, unless a table is chosen", () => {
    const { change, harness } = toyRepository();
    change("Employ", 'model.year[1] = each("rest", (columns, row) => { columns.work[row] = 1; });');
    expect(harness("compare", "HEAD~1", "HEAD")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("but the persons differ"),
    });
    expect(harness("compare", "HEAD~1", "HEAD", "--table", "wealth").status).toBe(0);
  });

  it("exits 1 on a crash, and 2 on a revision that does not build or refuses the job", () => {
    const { first, change, harness, cache } = toyRepository();
    const crashing = change(
      "Crash",
      'if (set.includes("x=1")) throw new InputError("no x"); model.year[0] = earn(() => boom);',
    );
    const broken = change("Break", "(");
    expect(harness("compare", first, crashing)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/B crashes in 2001, step earn\n.*boom/),
    });
    expect(harness("compare", first, crashing, "--set", "x=1")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("refuses the job: no x"),
    });
    expect(harness("compare", broken, first)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/does not build.*SyntaxError/s),
    });
    expect(readdirSync(join(cache, "builds")).sort()).toEqual([first, crashing].sort());
  });

  it("replays a folder with its recorded revision when this build gives other tables", () => {
    const { first, change, harness } = toyRepository();
    change("Raise", RAISE);
    const record = {
      format: "mosart-ts/run",
      status: "complete",
      parameters: { known_only_then: 1 },
      versions: { revision: first },
    };
    const results = scratch({
      "run.json": JSON.stringify(record),
      "tables/wealth.csv": "year,total\n2000,0\n2001,2000\n2002,4000\n2003,6000\n",
    });
    const { stdout } = harness("compare", results, "HEAD");
    expect(stdout).toContain(`replayed with the recorded revision ${first.slice(0, 10)}`);
    expect(stdout).toContain("first person: 5,");
  });

  it.each(["--output=planted", "HEAD; touch planted", "$(touch planted)", "HEAD:model.js", "HEAD..HEAD"])(
    "takes %j for no revision",
    (name) => {
      const { folder, harness } = toyRepository();
      expect(harness("compare", "--", name, "HEAD")).toMatchObject({
        status: 2,
        stderr: expect.stringContaining("is no revision"),
      });
      expect(existsSync(join(folder, "planted"))).toBe(false);
    },
  );
});
