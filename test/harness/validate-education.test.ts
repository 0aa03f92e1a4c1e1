import { describe, expect, it } from "vitest";
import { educationBySex } from "../../dist/harness/validate/education.js";
import { evidenceIn } from "../../dist/harness/validate/evidence.js";
import { isMet } from "../../dist/harness/validate/figure.js";
import { scratch } from "../support/scratch.js";

const csv = (last, rows) => `year,sex,age_group,education,${last}\n${rows.map((row) => `2020,${row}\n`).join("")}`;

describe("education beside the published figures", () => {
  it("maps both sets of classes to three levels, and leaves out the unknown and the young", () => {
    const ours = [
      "female,20-24,lower_secondary,900",
      "female,25-29,unknown,500",
      "female,25-29,lower_secondary,10",
      "female,35-44,upper_secondary_other,40",
      "female,55-64,bachelor_nursing,30",
      "female,55-64,master_law,15",
      "female,55-64,phd,5",
      "female,80+,lower_secondary,100",
      "male,25-29,phd,70",
    ];
    const theirs = [
      "no_education,1",
      "incomplete_primary,2",
      "primary,3",
      "lower_secondary,6",
      "upper_secondary,36",
      "short_post_secondary,12",
      "bachelor,20",
      "master_and_higher,20",
    ];
    const folder = scratch({
      "tables/education.csv": csv("persons", ours),
      "wic_education_by_sex_age.csv": csv("population_thousands", [
        ...theirs.map((row) => `female,60-64,${row}`),
        "female,100+,post_secondary,100",
      ]),
    });
    const figures = educationBySex(evidenceIn(folder, folder));
    const of = (group) =>
      figures
        .filter(({ measure }) => measure.endsWith(group))
        .map((figure) => [figure.ours, figure.published, isMet(figure)]);
    expect(of(" women 25-64, 2020")).toEqual([
      [10, 12, true],
      [40, 36, false],
      [50, 52, true],
    ]);
    expect(of(" women 25+, 2020")).toEqual([
      [55, 6, false],
      [20, 18, true],
      [25, 76, false],
    ]);
    expect(of(" women 25+, 1990").map(([, , met]) => met)).toEqual([false, false, false]);
  });
});
