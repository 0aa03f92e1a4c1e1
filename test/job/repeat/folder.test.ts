import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { repeatJob } from "../../../dist/src/index.js";
import { refusalOf, run } from "../long-runs/support.js";
import { smallJob } from "./support.js";

it("a folder of replicates inside another run's results is refused before it is made", async () => {
  const out = join(await run({ set: { limited_simulation: 1 } }), "replicates");
  expect(await refusalOf(repeatJob({ job: smallJob(), replicates: 2, out }))).toContain(
    "inside the results of another",
  );
  expect(existsSync(out)).toBe(false);
});
