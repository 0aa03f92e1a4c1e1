import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { describe, expect, it } from "vitest";
import { BUNDLED_FOLDER, fitNorway } from "../../src/estimate/index.js";
import { InputError } from "../../src/io/input-error.js";
import { scratch } from "../support/scratch.js";
import { describeWithShared, sharedFile } from "../support/shared.js";

const bundled = (name) => readFileSync(join(BUNDLED_FOLDER, name), "utf8");

describeWithShared("fitting the Norway defaults", () => {
  it("gives the committed bytes, and leaves a user's own assumed file alone", () => {
    const own = `# My note\n${bundled("settings.csv")}`;
    const out = scratch({ "settings.csv": own });
    const written = fitNorway(sharedFile("data"), out).map((file) => relative(out, file));
    // The life course's files have fits and tests of their own, and the pension rules are not fitted.
    const committed = readdirSync(BUNDLED_FOLDER, { recursive: true }).filter(
      (name) => name.endsWith(".csv") && !/^behaviour|^rules|^official-longevity|^fit-inputs.\w+[\\/]/.test(name),
    );
    expect([...written, "settings.csv"].sort()).toEqual(committed.sort());
    for (const name of written) expect(readFileSync(join(out, name), "utf8"), name).toBe(bundled(name));
    expect(readFileSync(join(out, "settings.csv"), "utf8")).toBe(own);
  });
});

describe("a fit that cannot be made", () => {
  it("names the missing data file, and writes nothing", () => {
    const [data, out] = [scratch(), scratch()];
    expect(() => fitNorway(data, out)).toThrow(InputError);
    expect(() => fitNorway(data, out)).toThrow(/\.csv: there is no such file/);
    expect(readdirSync(out)).toEqual([]);
  });

  it("names the line of a bad figure in the user's own inputs", () => {
    const out = scratch({ "fit-inputs/immigrant-counts.csv": "year,immigrants\n2000,238462\n2030,1000000\n" });
    expect(() => fitNorway(scratch(), out)).toThrow('immigrant-counts.csv:3: year is "2030", but must be from 1962');
  });
});
