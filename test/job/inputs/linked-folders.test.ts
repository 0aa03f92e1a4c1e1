import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { BUNDLED_BEHAVIOUR } from "../../../src/job/bundled.js";
import { readBehaviourFiles } from "../../../src/job/inputs/behaviour-files.js";
import { readExtensionFiles } from "../../../src/job/inputs/extension-files.js";
import { loadJob } from "../../../src/job/load-job.js";
import { scratch } from "../../support/scratch.js";

describe("a linked folder", () => {
  it("of coefficient files replaces the bundled ones", () => {
    const shared = scratch({ "work.csv": readFileSync(join(BUNDLED_BEHAVIOUR, "labour/work.csv")) });
    const own = scratch();
    symlinkSync(shared, join(own, "labour"));
    const { tables } = readBehaviourFiles(loadJob("reference", { behaviour_parameters: own }).parameters);
    expect(tables["labour/work.csv"].file).toBe(join(own, "labour/work.csv"));
  });

  it("of an extension is among the run's inputs, once even where a link leads back up", () => {
    const root = scratch({ "own.mjs": "", "own/.hidden/notes": "", "shared/helper.mjs": "" });
    symlinkSync(join(root, "shared"), join(root, "own/lib"));
    symlinkSync(join(root, "own"), join(root, "shared/back"));
    const { inputs } = readExtensionFiles(loadJob("reference", { extensions: join(root, "own.mjs") }));
    expect(inputs.map(({ name }) => name)).toEqual(["extensions/own.mjs", "extensions/own/lib/helper.mjs"]);
  });
});
