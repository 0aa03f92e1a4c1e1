import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runJob } from "../../../dist/src/index.js";
import { readCsv } from "../../support/run.js";
import { scratch } from "../../support/scratch.js";

export const manifest = (...lines) =>
  ["format_version 1", "first_year 2018", "sample_size 1", "last_year_demography 2021", ...lines].join("\n");

/**
 * Eva and Jon marry in 2019 and have Liv in 2020. Per dies in 2019, and his late wife Aud is Eva's mother. Ali comes
 * in 2019, and his mother never does. Ola leaves in 2019 and returns in 2021.
 */
export const FAMILY = {
  "manifest.con": manifest("last_year_couples 2021"),
  "persons.csv": `id,sex,birth_year,death_year,background,mother,father
eva,female,1990,,rest_of_population,aud,per
jon,male,1988,,rest_of_population,,
liv,female,2020,,rest_of_population,eva,jon
per,male,1950,2019,rest_of_population,,
aud,female,1955,2001,rest_of_population,,
ali,male,1995,,immigrant_3,mor,
mor,female,1970,,immigrant_3,,
ola,male,1980,,rest_of_population,,
`,
  "histories.csv": `id,year,status,marital_status
eva,2018,resident,unmarried
eva,2019,resident,married
eva,2020,resident,married
eva,2021,resident,married
jon,2018,resident,unmarried
jon,2019,resident,married
jon,2020,resident,married
jon,2021,resident,married
liv,2020,resident,unmarried
liv,2021,resident,unmarried
per,2018,resident,widowed
ali,2019,resident,unmarried
ali,2020,resident,unmarried
ali,2021,resident,unmarried
ola,2018,resident,divorced
ola,2019,abroad,
ola,2021,resident,divorced
`,
  "partnerships.csv": `id,partner_id,start_year,marriage_year,end_year
eva,jon,2015,2019,
per,aud,1980,1980,
`,
};

/** The family's files with one text replaced. */
export function changed(file, from, to, files = FAMILY) {
  if (!files[file].includes(from)) throw new Error(`${file} has no ${from}`);
  return { ...files, [file]: files[file].replace(from, to) };
}

/** Adds a column to the histories, from each row's cells. */
export function withColumn(name, cellOf, files = FAMILY) {
  const [header, ...rows] = files["histories.csv"].trimEnd().split("\n");
  const lines = [`${header},${name}`, ...rows.map((row) => `${row},${cellOf(...row.split(","))}`)];
  return { ...files, "histories.csv": `${lines.join("\n")}\n` };
}

/** Runs the reference scenario into a scratch folder, and keeps its warnings and the steps that it took. */
export async function run(set, observer = {}) {
  const warnings = [];
  const steps = new Map();
  const counting = { afterStep: ({ step, year }) => steps.set(step.name, [...(steps.get(step.name) ?? []), year]) };
  const result = await runJob({
    set,
    out: scratch(),
    // These registers start too late for whole pension rights, which is not what their tests are about.
    onWarning: (message) => message.includes("pension rights") || warnings.push(message),
    audit: { observers: [counting, observer] },
  });
  return { ...result, warnings, steps, table: (name) => readCsv(result.folder, "tables", `${name}.csv`) };
}

/** Runs on a register. `person` gives a person's attributes at the end of a year, with links as the register's ids. */
export async function runOn(files, set = {}) {
  const names = String(files["persons.csv"])
    .trimEnd()
    .split("\n")
    .slice(1)
    .map((line) => line.split(",")[0])
    .sort();
  const states = new Map();
  function beforeStep({ step, year, attributes, cohorts, column }) {
    if (step.name !== "engine.links") return;
    for (const { status, start, end } of cohorts()) {
      for (let row = start; row < end; row++) {
        const values = attributes.map(({ name, link, categories }) => {
          const value = column(name)[row];
          return [name, link ? (names[value - 1] ?? value) : (categories?.[value] ?? value)];
        });
        states.set(`${names[column("id")[row] - 1]} ${year}`, { status, ...Object.fromEntries(values) });
      }
    }
  }
  // At a sample size of 1, the projection's immigrants would swamp a handful of persons.
  const result = await run(
    { population: scratch(files), sim_end: 2021, projection_alternative: "MM00", ...set },
    { beforeStep },
  );
  return { ...result, person: (name, year) => states.get(`${name} ${year}`) };
}

/** The text of each file in a folder. */
export const filesIn = (...path) =>
  Object.fromEntries(readdirSync(join(...path)).map((name) => [name, readFileSync(join(...path, name), "utf8")]));
