import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { backTest } from "../../dist/harness/validate/validate.js";
import { range, tableFile } from "../job/assumptions/support.js";
import { harness } from "../support/harness.js";
import { scratch } from "../support/scratch.js";
import { describeWithShared, sharedFile } from "../support/shared.js";

/** A steady fall, until men's probabilities double in 2004. */
function data(lastYear) {
  const rows = range(1970, lastYear).flatMap((year) =>
    ["male", "female"].flatMap((sex) =>
      range(0, 100).map((age) => {
        const steady = 1 - Math.exp(-3e-5 * Math.exp(0.09 * age - 0.01 * (year - 1970)));
        return { year, sex, age, death_probability: steady * (sex === "male" && year > 2003 ? 2 : 1) };
      }),
    ),
  );
  return dirname(tableFile(rows, "hmd_mortality.csv"));
}

it("measures a break that the fit cannot have seen, and no error where the trend goes on", () => {
  const { figures, passed } = backTest(data(2023));
  const ours = (measure) => figures.find((figure) => figure.measure.startsWith(measure)).ours;
  expect(ours("Men 60-100: absolute error")).toBeCloseTo(50, 3);
  expect(ours("Women 60-100: absolute error")).toBeCloseTo(0, 3);
  expect([ours("Men 0-59: probabilities between"), ours("Men: years within")]).toEqual([0, 0]);
  expect(passed).toBe(false);
});

it("refuses rates that end early, whose last year would stand in for the rest", () => {
  expect(() => backTest(data(2020))).toThrow("needs rates through 2023");
});

describeWithShared("harness validate --only lee-carter", () => {
  it("reports error and coverage against the observed life expectancy, with no simulation", () => {
    const json = join(scratch(), "figures.json");
    const { status, stdout } = harness(
      "validate",
      "--only",
      "lee-carter",
      "--data",
      sharedFile("data"),
      "--json",
      json,
    );
    const { figures, passed } = JSON.parse(readFileSync(json, "utf8"));
    const observed = figures.filter(({ measure }) => measure.endsWith("life expectancy in 2023"));
    expect(observed.map(({ published }) => published)).toEqual([81.39, 84.63].map((years) => expect.closeTo(years, 1)));
    expect(stdout).toMatch(/^Nothing was simulated.*Lee-Carter fitted on 1970-2003.*80 % interval/s);
    expect(status).toBe(passed ? 0 : 1);
  });
});
