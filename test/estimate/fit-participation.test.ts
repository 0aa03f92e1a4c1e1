import { describe, expect, it } from "vitest";
import { fitParticipation } from "../../src/estimate/work/fit.js";
import { fitSchedules } from "../../src/estimate/work/participation.js";
import { scratch } from "../support/scratch.js";
import { describeWithShared, sharedFile } from "../support/shared.js";
import { bundled, sources } from "./support.js";

describeWithShared("fitting participation", () => {
  it("gives the committed bytes", () => {
    const name = "behaviour/labour/participation.csv";
    expect(fitParticipation(sources(sharedFile("data")))).toEqual({ [name]: bundled(name) });
  });
});

describe("the fit of participation", () => {
  it("moves the shape to a survey of one sex, and leaves the other alone", () => {
    const shape = [{ year: 2000, ages: [0, 30, 60].map((at) => ({ at, values: [0.5, 0.5] })) }];
    const survey = { year: 2011, sexes: ["female"], ages: [30, 30], share: 0.6, weight: 1000 };
    const fitted = fitSchedules(shape, [survey], () => new Float64Array(242).fill(1));
    const [male, female] = fitted.find(({ year }) => year === 2011).ages[1].values;
    expect(male).toBe(0.5);
    expect(female).toBeCloseTo(0.6, 3);
  });

  it("names a missing data file", () => {
    expect(() => fitParticipation(sources(scratch()))).toThrow(/eurostat_employment_by_sex.csv: there is no such file/);
  });
});
