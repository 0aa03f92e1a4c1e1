import { FITTED_FILES, MODEL_FILE } from "../../projection/defaults/files.js";
import { IMMIGRATION_COLUMNS, ORIGINS } from "../../projection/defaults/immigration.js";
import type { Provenance } from "../../projection/defaults/index.js";
import { PROJECTED_LEVELS, type ProjectedLevel } from "../../projection/defaults/series.js";
import { BACKGROUNDS } from "../../projection/dimensions.js";
import { range } from "../../rules/range.js";
import { significant } from "../numbers.js";
import { type Origin, type Rows, recordedTable } from "../origin.js";
import type { FolderChange, ParameterFolder } from "../parameter-folder.js";
import type { Equation } from "./equation.js";
import type { ImmigrationSeries } from "./series.js";

const METHOD =
  "least squares on the log of each country group's rate of migration, with L and H one standard deviation of the " +
  "forecast's error from it (Statistics Norway, Notater 2016/14, section 5.1)";

export interface ImmigrationForecast {
  readonly until: number;
  /** The immigrations of an origin in a year after the last observed. */
  readonly persons: (level: ProjectedLevel, origin: number, year: number) => number;
}

/** The equations and their forecast, as files of a folder of `demographic_parameters`. */
export function immigrationChange(
  origin: Origin,
  history: Rows,
  series: ImmigrationSeries,
  equations: readonly Equation[],
  { until, persons }: ImmigrationForecast,
): FolderChange {
  const from = series.lastYear + 1;
  const future = PROJECTED_LEVELS.flatMap((level) =>
    range(from, until).map((year) => [level, year, ...ORIGINS.map((each) => Math.round(persons(level, each, year)))]),
  );
  const about = {
    contents: ["Immigrations a year."],
    method: METHOD,
    basis:
      `history is the medium path of the ${FITTED_FILES.immigration} above, but for the counts of ${series.lastYear}. L, M and H ` +
      `follow ${MODEL_FILE} on assumed paths of its variables. Their rest_of_population is assumed.`,
  };
  const columns = ["level", "year", ...Object.keys(IMMIGRATION_COLUMNS)];
  const bases = new Set(equations.flatMap(({ terms }) => terms.map(({ given }) => given?.basis ?? "fitted")));
  const name = `Total immigration from ${from}`;
  return {
    files: {
      [FITTED_FILES.immigration]: recordedTable(origin, about, columns, [...history, ...future]),
      [MODEL_FILE]: modelTable(origin, equations),
    },
    provenance: [
      ...[...bases].map(
        (basis): Provenance => ({
          name: `${name}: the ${basis} coefficients`,
          basis,
          source: `By mosart estimate migration, as ${MODEL_FILE} lists them. They replace the earlier figures from that year`,
        }),
      ),
      {
        name: `${name}: the paths of the variables, and returning Norwegians`,
        basis: "assumed",
        source: `As in ${series.file}, and level after its last figures`,
      },
    ],
    supersedes: /^Total immigration from /,
  };
}

/** The rows of history, with the counts of the last observed year, which the constant alternative holds. */
export function immigrationHistory(base: ParameterFolder, series: ImmigrationSeries): Rows {
  const { lastYear, file } = series;
  const rows = base.historyOf(FITTED_FILES.immigration, IMMIGRATION_COLUMNS, lastYear, file);
  const [level, year, ...persons] = rows[rows.length - 1];
  return rows.with(-1, [
    level,
    year,
    ...persons.map((own, each) => series.observed(each, "immigrations", lastYear) ?? own),
  ]);
}

function modelTable(origin: Origin, equations: readonly Equation[]): string {
  const rows = equations.flatMap(({ origin: group, terms, deviation, years }) =>
    [...terms, deviation].map(({ name, lag, coefficient, standardError, given }) => [
      ...[BACKGROUNDS[group], name, lag, significant(coefficient, 10)],
      standardError === undefined ? "" : significant(standardError, 4),
      given?.basis ?? "fitted",
      given?.source ?? `${years.length} years from ${years[0]} to ${years.at(-1)}`,
    ]),
  );
  const about = {
    contents: ["The equations of immigration. No run reads them, but --model takes this file."],
    method: METHOD,
    basis: "as each row says",
  };
  const columns = ["background", "term", "lag", "coefficient", "standard_error", "basis", "source"];
  return recordedTable(origin, about, columns, rows);
}
