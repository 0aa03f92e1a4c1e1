import type { View } from "../chart.js";
import type { ReportInput, Section } from "../content.js";
import { lineView } from "../lines.js";
import { Rows } from "../rows.js";

const AGE_GROUPS = [
  ["0-19 years", 0, 19],
  ["20-66 years", 20, 66],
  ["67 years or more", 67, Number.POSITIVE_INFINITY],
] as const;

type Population = Rows<"year" | "sex" | "age" | "persons">;

function pyramid(population: Population): View[] {
  const years = population.numbers("year");
  const [year, sex, age, persons] = (["year", "sex", "age", "persons"] as const).map((at) => population.indexOf(at));
  const places = new Map(years.map((each, index) => [each, index]));
  const [male, female] = [0, 1].map(() => years.map((): number[] => []));
  let hasAnyone = false;
  for (const row of population.rows) {
    const count = Number(row[persons]);
    if (!(count > 0)) continue;
    const ages = (row[sex] === "male" ? male : female)[places.get(Number(row[year])) ?? 0];
    while (ages.length <= Number(row[age])) ages.push(0);
    ages[Number(row[age])] = count;
    hasAnyone = true;
  }
  return hasAnyone ? [{ label: "", chart: { kind: "pyramid", years, male, female } }] : [];
}

export function populationSection({ tables }: ReportInput): Section {
  const population = Rows.of(tables.population, ["year", "sex", "age", "persons"]);
  const totals = Rows.of(tables.vital_statistics, ["year", "population"]);
  const aged = (from: number, to: number): Population =>
    population.where("age", (age) => Number(age) >= from && Number(age) <= to);
  return {
    id: "population",
    title: "Population",
    figures: [
      {
        id: "pyramid",
        title: "Residents by sex and age",
        note: "On 31 December.",
        table: "population",
        views: pyramid(population),
      },
      {
        id: "residents",
        title: "Residents",
        note: "On 31 December.",
        table: "vital_statistics",
        views: lineView({ unit: "persons" }, [["Residents", totals.sum("population", "year")]]),
      },
      {
        id: "age-groups",
        title: "Residents by age group",
        note: "On 31 December.",
        table: "population",
        views: lineView(
          { unit: "persons" },
          AGE_GROUPS.map(([label, from, to]) => [label, aged(from, to).sum("persons", "year")]),
        ),
      },
    ],
  };
}
