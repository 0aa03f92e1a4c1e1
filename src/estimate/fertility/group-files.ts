import { FERTILITY_COLUMNS } from "../../projection/defaults/fertility.js";
import { FITTED_FILES, GROUP_FILES } from "../../projection/defaults/files.js";
import { SHAPE_COLUMNS } from "../../projection/defaults/group-schedules.js";
import { PROJECTED_LEVELS } from "../../projection/defaults/series.js";
import { BACKGROUNDS } from "../../projection/dimensions.js";
import { describeSpan } from "../../projection/tables/span.js";
import { rounded } from "../numbers.js";
import { type Origin, recordedTable } from "../origin.js";
import type { FolderChange, ParameterFolder } from "../parameter-folder.js";
import type { YearlyFactors } from "./factors.js";
import type { GroupFertility } from "./groups.js";

/** The 16 groups and the yearly factor, as files of a folder of `demographic_parameters`. */
export function groupFertilityChange(
  origin: Origin,
  base: ParameterFolder,
  { file, years, others, immigrants }: GroupFertility,
  { byLevel }: YearlyFactors,
): FolderChange {
  const from = years.last + 1;
  const method =
    `Hadwiger curves, on the rates of ${years.last} for women who are not immigrants and on weighted means of ` +
    `${describeSpan(years)} for the rest, times a yearly factor (Statistics Norway, Notater 2016/14, section 3.2)`;
  const figures = (values: readonly number[]): number[] => values.map((value) => rounded(value, 4));
  const series = [
    ...base.historyOf(FITTED_FILES.fertility, FERTILITY_COLUMNS, years.last, file),
    ...PROJECTED_LEVELS.flatMap((level) =>
      byLevel[level].map((factor, index) => [
        level,
        from + index,
        ...figures([factor * others.children, ...others.shape]),
      ]),
    ),
  ];
  const bands = immigrants.map(({ background, yearsOfResidence, children, shape }) => [
    from,
    BACKGROUNDS[background],
    yearsOfResidence,
    ...figures([children / others.children, ...shape]),
  ]);
  const aboutSeries = {
    contents: ["Hadwiger schedules of women who are not immigrants, by age at the end of the year."],
    method,
    basis: `history is the medium path of the ${FITTED_FILES.fertility} above. L, M and H are fitted, times an assumed factor.`,
  };
  const aboutBands = {
    contents: [`Hadwiger schedules of immigrant women. The factor is on the children of ${FITTED_FILES.fertility}.`],
    method,
    basis: "fitted, with assumed weights of the years",
  };
  return {
    files: {
      [FITTED_FILES.fertility]: recordedTable(
        origin,
        aboutSeries,
        ["level", "year", ...Object.keys(FERTILITY_COLUMNS)],
        series,
      ),
      [GROUP_FILES.fertility]: recordedTable(
        origin,
        aboutBands,
        ["from_year", "background", "years_of_residence", "factor", ...SHAPE_COLUMNS],
        bands,
      ),
    },
    provenance: [
      {
        name: `Fertility from ${from}: each group's starting level and ages`,
        basis: "fitted",
        source: `By mosart estimate fertility, to ${file}. It replaces the earlier figures from that year`,
      },
      {
        name: `Fertility from ${from}: the yearly factor`,
        basis: "assumed",
        source: `As ${FITTED_FILES.fertility} records`,
      },
    ],
    supersedes: /^Fertility (?:from|reaches) /,
  };
}
