import { expect, it } from "vitest";
import { evidenceIn } from "../../harness/validate/evidence.js";
import { isMet } from "../../harness/validate/figure.js";
import { participationBySexAndAge } from "../../harness/validate/work.js";
import { scratch } from "../support/scratch.js";

it("pools our age groups and years into the published ones, and shows a miss", () => {
  const folder = scratch({
    "tables/labour_supply_by_age.csv": [
      "year,sex,age_from,age_to,persons,labour_force",
      "2009,male,60,61,100,0",
      "2010,male,60,61,100,80",
      "2012,male,62,64,300,160",
      "2012,male,65,66,100,0",
      "2011,female,60,61,100,50",
    ].join("\n"),
    "oecd_labour_force_participation.csv": [
      "year,sex,age_group,participation_percent",
      "2010,male,60-64,61",
      "2011,male,60-64,63",
      "2011,female,60-64,54",
    ].join("\n"),
  });
  const figures = participationBySexAndAge(evidenceIn(folder, folder));
  expect(figures.map((figure) => [figure.ours, figure.published, isMet(figure)])).toEqual([
    [60, 62, true],
    [50, 54, false],
  ]);
});
