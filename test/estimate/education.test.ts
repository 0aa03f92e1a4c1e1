import { describe, expect, it } from "vitest";
import { expectedLevels } from "../../dist/src/estimate/education/expected-levels.js";
import { fitEducation } from "../../dist/src/estimate/education/fit.js";
import { educationModels } from "../../dist/src/model/education/models.js";
import { filesWith, runEducation } from "../model/education/support.js";
import { scratch } from "../support/scratch.js";
import { describeWithShared, sharedFile } from "../support/shared.js";
import { bundled, sources } from "./support.js";

describeWithShared("fitting education", () => {
  it("gives the committed bytes, from nothing of an earlier fit, and keeps a user's own lines", () => {
    const path = "behaviour/education/start.csv";
    const own = { [path]: `# My note\n${bundled(path).replace(/[\d.]+,fitted\n/g, "7,fitted\n")}` };
    const texts = Object.entries(fitEducation(sources(sharedFile("data"), own)));
    expect(texts).toHaveLength(4);
    for (const [name, text] of texts) expect(text, name).toBe((name === path ? "# My note\n" : "") + bundled(name));
  });
});

describe("the fit of education", () => {
  it("expects of a cohort what the simulation gives it", async () => {
    const size = 3000;
    const years = await runEducation([{ age: 19, size, entryYear: 2000 }], { years: 13 });
    const expectedAt = expectedLevels(educationModels(filesWith()), "female", 1981, 2000);
    for (const age of [19, 23, 32]) {
      const levels = { lower: /^lower/, upper: /^upper/, higher: /^(bachelor|master|phd)/, master: /^(master|phd)/ };
      for (const [level, labels] of Object.entries(levels)) {
        const expected = expectedAt(age)[level];
        const share = years[age - 19].filter(({ completed }) => labels.test(completed)).length / size;
        // Three standard errors of independent draws.
        expect(Math.abs(share - expected)).toBeLessThanOrEqual(3 * Math.sqrt((expected * (1 - expected)) / size));
      }
    }
  });

  it("names the line of a class that it does not know", () => {
    const text = "year,sex,age_group,education,population_thousands\n2000,male,25-29,college,1\n";
    const data = scratch({ "wic_education_by_sex_age.csv": text });
    expect(() => fitEducation(sources(data))).toThrow('wic_education_by_sex_age.csv:2: education is "college"');
  });
});
