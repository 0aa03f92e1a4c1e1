import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { harness } from "../support/harness.js";
import { scratch } from "../support/scratch.js";
import { describeWithShared, sharedFile } from "../support/shared.js";

describeWithShared("harness validate on published data", () => {
  it("exits with 1 for a run that misses, and reports a kept run alike", { timeout: 120_000 }, () => {
    const [out, json] = [scratch(), join(scratch(), "figures.json")];
    const set = ["base_year=2018", "sample_size=0.002", "projection_alternative=MM00"].flatMap((one) => ["--set", one]);
    const ran = harness(
      "validate",
      ...set,
      "--without-studies",
      "--out",
      out,
      "--json",
      json,
      "--data",
      sharedFile("data"),
    );
    expect(ran.status).toBe(1);
    const { figures } = JSON.parse(readFileSync(json, "utf8"));
    const figure = (measure) => figures.find((one) => one.measure === measure);
    expect(figure("Old-age pensioners, 2023")).toMatchObject({ met: true, published: 983680, usedInFitting: false });
    expect(figure("Aged 30-39, 1 January 2024").met).toBe(false);
    expect(figure("Men at birth, 2014-2023")).toMatchObject({ ours: null, met: false });
    expect(harness("validate", "--results", out).stdout).toBe(ran.stdout);
  });
});
