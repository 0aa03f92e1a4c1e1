import { OLDEST_MIGRANT } from "../../projection/defaults/age-schedule.js";
import { GROUP_FILES } from "../../projection/defaults/files.js";
import { BACKGROUNDS, SEXES, sexAge } from "../../projection/dimensions.js";
import { describeSpan } from "../../projection/tables/span.js";
import { range } from "../../rules/range.js";
import { significant } from "../numbers.js";
import { type Origin, recordedTable } from "../origin.js";
import type { FolderChange } from "../parameter-folder.js";
import type { Emigration } from "./emigration.js";

/** The emigration probabilities, as a file of a folder of `demographic_parameters`. */
export function emigrationChange(origin: Origin, { file, years, bands, borrows }: Emigration): FolderChange {
  const from = years.last + 1;
  const rows = bands.flatMap(({ background, yearsOfResidence, probabilities }) =>
    range(0, OLDEST_MIGRANT).map((age) => [
      ...[from, BACKGROUNDS[background], yearsOfResidence, age],
      ...SEXES.map((sex) => significant(probabilities[sexAge(sex, age)], 5)),
    ]),
  );
  const about = {
    contents: [
      "Yearly chances of emigrating, by age and years of residence at the end of the year. A band runs until the next.",
    ],
    method: `emigrations over the population in ${describeSpan(years)}, pooled as in Statistics Norway's Notater 2016/14, section 5.2`,
    basis: `fitted.${borrows ? " The longest band of immigrant_2 is assumed to be the mean of immigrant_1's and immigrant_3's." : ""}`,
  };
  const columns = ["from_year", "background", "years_of_residence", "age", ...SEXES];
  return {
    files: { [GROUP_FILES.emigration]: recordedTable(origin, about, columns, rows) },
    provenance: [
      {
        name: `Emigration from ${from}`,
        basis: "fitted",
        source: `By mosart estimate migration, to ${file}. It replaces the earlier figures from that year`,
      },
    ],
    supersedes: /^Emigration from /,
  };
}
