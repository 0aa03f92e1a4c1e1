import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { InputError } from "../../../src/io/input-error.js";
import { loadDefaults } from "../../../src/projection/defaults/index.js";
import { editedCopy } from "./support.js";

function refusal(folder) {
  try {
    loadDefaults(folder);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error("The folder was accepted.");
}

describe("an edited folder of defaults", () => {
  it.each([
    ["settings.csv", /^format_version.*/m, "format_version,2", "reads format version 1"],
    ["settings.csv", /^boy_share.*/m, "boy_shar,0.5", 'Did you mean "boy_share"?'],
    ["settings.csv", /$/, "first_year,1961", "also sets"],
    ["settings.csv", /^boy_share.*/m, "boy_share,51", "must be from 0 to 1"],
    ["start-population.csv", /^10,.*/m, "10,-5,7", "must be from 0 to"],
    ["start-immigrants.csv", /^immigrant_3.*/m, "immigrant_3,5,20,21,900000", "persons of those ages are left"],
    ["start-immigrants.csv", /^immigrant_3.*/m, "immigrant_3,25,20,60,10", "must be from 25 to 120"],
    ["mortality-schedules.csv", /^1990,40,.*/m, "1909,40,0.001,0.001", "correct the year"],
    ["mortality-schedules.csv", /^1990,40,.*/m, "1990,40,0,0.001", 'male is "0"'],
    ["mortality.csv", /^history,1980,.*/m, "history,1979,1,1,0,0", "must be above the 1979 of line"],
    ["fertility.csv", /^L,2024,.*/m, "L,2023,1.4,31,5,0", "history runs to 2023"],
    ["fertility.csv", /^M,2030,.*/m, "M,2030,,31,5,0", "children is empty"],
    ["fertility.csv", /^M,2030,.*/m, "M,2030.5,1.5,31,5,0", "not a whole number"],
    ["immigration.csv", /^M,2030,.*/m, "medium,2030,1,1,1,1", "must be one of history, L, M, H"],
    ["relative-fertility.csv", /^immigrant_2,0,.*/m, "immigrant_2,1,1", "must have 0"],
    ["residence-on-arrival.csv", /^immigrant_2,0,.*/m, "immigrant_2,0,0.5", "sum to 0.56"],
    ["emigration.csv", /^rest_of_population.*/m, "rest_of_population,0,2.2", "must be from 0 to 1"],
    ["provenance.csv", /^Immigrants of 1960.*/m, "Immigrants,guessed,None", "statute, published, fitted, assumed"],
  ])("is refused at the line of %s where %s becomes %s", (name, pattern, row, cause) => {
    const folder = editedCopy(name, (text) => text.replace(pattern, row));
    const file = join(folder, name);
    const error = refusal(folder);
    expect(error.place).toEqual({ file, line: readFileSync(file, "utf8").split("\n").indexOf(row) + 1 });
    expect(error.message).toContain(cause);
  });

  it.each([
    ["mortality.csv", /^H,.*\n/gm, "", 'no row has level "H"'],
    ["emigration-factors.csv", /^\d.*\n/gm, "", "no rows under the header"],
    ["fertility.csv", "mean_age", "mean age at birth", 'no column "mean_age"'],
    ["arrival-ages.csv", /^(immigrant_2,\d+),.*/gm, "$1,0,0", "nobody of immigrant_2 arrives"],
  ])("is refused when %s loses %s", (name, pattern, replacement, cause) => {
    const folder = editedCopy(name, (text) => text.replace(pattern, replacement));
    const error = refusal(folder);
    expect(error.place.file).toBe(join(folder, name));
    expect(error.message).toContain(cause);
  });

  it("is refused when a file is missing", () => {
    const folder = editedCopy("emigration.csv", (text) => text);
    rmSync(join(folder, "emigration.csv"));
    expect(refusal(folder).message).toContain("emigration.csv: there is no such file");
  });
});
