import { join } from "node:path";
import { projectJob } from "../../src/index.js";
import type { Entry, Evidence } from "./evidence.js";
import type { Figure } from "./figure.js";
import { type Validation, validate } from "./validate.js";

const COUNTS = "ssb_municipality_population_by_sex_age.csv";
const SOURCE = "Statistics Norway, municipalities by sex and age. Ours is an error, and its tolerance a naive method's";

/** The projection starts on 1 January of this year, and reads no later counts. */
const START = 2018;

/** The published counts end in an open group. */
const OPEN_AGE = 105;

interface Count {
  readonly municipality: string;
  readonly sex: string;
  readonly age: number;
  readonly persons: number;
}

/** Projects the municipalities for one year into `folder`, with no simulation, and sets them beside the observed. */
export async function validateRegions(folder: string, dataFolder: string): Promise<Validation> {
  console.error(`Projecting the municipalities from 1 January ${START}`);
  const set = { base_year: START - 1, sim_end: START, municipal_counts: join(dataFolder, COUNTS) };
  await projectJob({ job: "demography", set, out: folder });
  const heading = `Projected the year ${START} by BEFINN and BEFREG, with no simulation`;
  return { ...validate(folder, dataFolder, [municipalities]), heading };
}

/** BEFREG's errors after one year. Each is met if it is no larger than that of a naive method. */
export function municipalities({ result, published }: Evidence): Figure[] {
  const projected = result("municipal_population");
  const regions = new Map(projected.map((entry) => [entry.text("municipality"), entry.text("region")]));
  const [start, ours] = [START - 1, START].map((year) => countsOf(projected, year, "persons"));
  const observed = countsOf(published(COUNTS), START + 1, "population");
  const everyone = (counts: readonly Count[]): number => counts.reduce((sum, { persons }) => sum + persons, 0);
  const growth = everyone(ours) / everyone(start);
  const naive = {
    "no change": start,
    "uniform growth": start.map((count) => ({ ...count, persons: count.persons * growth })),
    "constant cohort shares": withCohortShares(start, ours),
  };
  const levels: Record<string, (count: Count) => string> = {
    "Regions' totals": ({ municipality }) => regions.get(municipality) ?? "",
    "Municipalities' totals": ({ municipality }) => municipality,
    "Municipalities by sex and age": ({ municipality, sex, age }) => `${municipality} ${sex} ${age}`,
  };
  const topic = `Regions on 1 January ${START + 1}, from the counts of ${START}: absolute errors over the population`;
  return Object.entries(levels).flatMap(([level, keyOf]) => {
    const truth = sumBy(observed, keyOf);
    const errorOf = (counts: readonly Count[]): number => {
      const sums = sumBy(counts, keyOf);
      const keys = [...new Set([...sums.keys(), ...truth.keys()])];
      const error = keys.reduce((sum, key) => sum + Math.abs((sums.get(key) ?? 0) - (truth.get(key) ?? 0)), 0);
      return (100 * error) / everyone(observed);
    };
    return Object.entries(naive).map(([method, counts]) => ({
      topic,
      measure: `${level}, against ${method}`,
      ours: errorOf(ours),
      published: 0,
      tolerance: errorOf(counts),
      unit: "per cent",
      source: SOURCE,
      // The national defaults are fitted to this year too. All but no change share that advantage.
      usedInFitting: counts === start,
    }));
  });
}

function countsOf(entries: readonly Entry[], year: number, column: string): Count[] {
  return entries
    .filter((entry) => entry.number("year") === year)
    .map((entry) => ({
      municipality: entry.text("municipality"),
      sex: entry.text("sex"),
      age: Math.min(OPEN_AGE, entry.number("age")),
      persons: entry.number(column),
    }));
}

function sumBy(counts: readonly Count[], keyOf: (count: Count) => string): Map<string, number> {
  const sums = new Map<string, number>();
  for (const count of counts) sums.set(keyOf(count), (sums.get(keyOf(count)) ?? 0) + count.persons);
  return sums;
}

/** Each municipality keeps its share of each cohort of the projected nation, and its share of the infants. */
function withCohortShares(start: readonly Count[], projected: readonly Count[]): Count[] {
  const older = start.map((count) => ({ ...count, age: Math.min(OPEN_AGE, count.age + 1) }));
  const unmoved = [...start.filter(({ age }) => age === 0), ...older];
  const cohortOf = ({ sex, age }: Count): string => `${sex} ${age}`;
  const [before, after] = [unmoved, projected].map((counts) => sumBy(counts, cohortOf));
  return unmoved.map((count) => ({
    ...count,
    persons: (count.persons * (after.get(cohortOf(count)) ?? 0)) / (before.get(cohortOf(count)) ?? 1),
  }));
}
