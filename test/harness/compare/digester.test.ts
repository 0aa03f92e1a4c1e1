import { expect, it } from "vitest";
import { Digester } from "../../../dist/harness/compare/replay/digester.js";
import { columnDigests, runJob } from "../../../dist/src/index.js";
import { scratch } from "../../support/scratch.js";

it("digests only of changed columns equal those of all, through moves and a write that no step declared", async () => {
  const digester = new Digester();
  const [quick, plain] = [[], []];
  const afterStep = (snapshot) => {
    const last = snapshot.cohorts().reduce((most, { end }) => Math.max(most, end), 0) - 1;
    if (plain.length % 3 === 2) snapshot.column("key")[last]++;
    quick.push(digester.digestsOf(snapshot));
    plain.push(columnDigests(snapshot));
  };
  await runJob({ set: { sim_end: 1962, sample_size: 0.0005 }, out: scratch(), audit: { observers: [{ afterStep }] } });
  expect(new Set(plain.map(({ key }) => key)).size).toBeGreaterThan(plain.length / 3);
  expect(quick).toEqual(plain);
});
