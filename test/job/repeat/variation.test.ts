import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { variationFacts } from "../../../src/job/repeat/facts.js";
import { variationOf } from "../../../src/job/repeat/variation.js";
import { scratch } from "../../support/scratch.js";
import { refusal } from "../support.js";

const valuesOf = (variation, replicate) =>
  Object.fromEntries(variation(replicate).map(({ name, text }) => [name, text]));
const tableOf = (text) => join(scratch({ "own.csv": text }), "own.csv");

it("takes the row all, then the replicate's own row, then --vary, with paths from the table's folder", () => {
  const table = "replicate;death_rates;boy_share\nall;paths/{replicate:3}.csv;0,5\n2;;0,6\n";
  const folder = scratch({ "own.csv": table, "paths/001.csv": "", "paths/002.csv": "" });
  const variation = variationOf(join(folder, "own.csv"), []);
  expect(valuesOf(variation, 1)).toEqual({ death_rates: join(folder, "paths/001.csv"), boy_share: "0,5" });
  expect(valuesOf(variation, 2)).toEqual({ death_rates: join(folder, "paths/002.csv"), boy_share: "0,6" });
  expect(valuesOf(variationOf(join(folder, "own.csv"), ["boy_share=0.{replicate}"]), 2).boy_share).toBe("0.2");
  expect(refusal(() => variation(3))).toMatch(/own\.csv:2: .*003\.csv does not exist/);
});

it.each([
  ["replicate,boy_share\n2,0.5\n", /no row for replicate 1/],
  ["replicate,boy_share\n1,0.5\n1,0.6\n", /own\.csv:3: replicate is "1", as in an earlier row/],
  ["replicate,boy_share\n0,0.5\n", /numbered from 1/],
  ["replicate,boy_shares\n1,0.5\n", /Did you mean "boy_share"/],
  ["replicate,boy_share\n1,2\n", /own\.csv:2: boy_share must be a number from 0 to 1/],
  ["replicate,sim_end\n1,2050\n", /sim_end must be the same in all replicates/],
  ["number,boy_share\n1,0.5\n", /no column "replicate"/],
])("refuses the table %j", (text, message) => {
  expect(refusal(() => variationOf(tableOf(text), [])(1))).toMatch(message);
});

it("refuses a --vary that does not vary", () => {
  expect(refusal(() => variationOf(undefined, ["boy_share=0.5"]))).toMatch(/--vary boy_share=0.5: .*\{replicate\}/);
});

it("knows a table by its bytes and by the part that is read, wherever it lies", () => {
  const [one, other] = [tableOf("a"), tableOf("a")];
  const factsOf = (file, replicate) =>
    variationFacts(variationOf(undefined, [`death_rates=${file}#path={replicate}`])(replicate));
  expect(factsOf(one, 1)).toEqual(factsOf(other, 1));
  expect(factsOf(one, 1)).not.toEqual(factsOf(one, 2));
  writeFileSync(other, "ab");
  expect(factsOf(one, 1)).not.toEqual(factsOf(other, 1));
});
