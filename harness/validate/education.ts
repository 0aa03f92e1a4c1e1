import type { Entry, Evidence } from "./evidence.js";
import type { Figure } from "./figure.js";

const YEARS = [1990, 2000, 2010, 2020];
const TOLERANCE = 3;
const AGES = { "25+": [25, Number.POSITIVE_INFINITY], "25-64": [25, 64] } as const;
const LEVELS = ["Lower secondary or less", "Upper secondary", "Higher education"] as const;

/** The labels at each level, ours and the Wittgenstein Centre's. Ours have one more, `unknown`, which is left out. */
const OURS = [/^lower_secondary$/, /^upper_secondary_/, /^(bachelor_|master_|phd$)/];
const THEIRS = [
  /^no_education$|primary$|^lower_secondary$/,
  /^upper_secondary$/,
  /post_secondary$|^bachelor$|^master_/,
];

/** Per cent at each level, of those whose education is known. */
export function educationBySex({ result, published }: Evidence): Figure[] {
  return YEARS.flatMap((year) => {
    const inYear = (entries: readonly Entry[]): Entry[] => entries.filter((entry) => entry.number("year") === year);
    const [simulated, reconstructed] = [inYear(result("education")), inYear(published("wic_education_by_sex_age.csv"))];
    return Object.entries(AGES).flatMap(([ages, [youngest, oldest]]) =>
      Object.entries({ male: "men", female: "women" }).flatMap(([sex, people]) => {
        const counts = (entry: Entry): boolean => {
          const age = Number.parseInt(entry.text("age_group"), 10);
          return entry.text("sex") === sex && age >= youngest && age <= oldest;
        };
        const ours = shares(simulated.filter(counts), "persons", OURS);
        const theirs = shares(reconstructed.filter(counts), "population_thousands", THEIRS);
        return LEVELS.map((level, index) => ({
          topic: "Education",
          measure: `${level}, ${people} ${ages}, ${year}`,
          ours: ours[index],
          published: theirs[index],
          tolerance: TOLERANCE,
          unit: "per cent",
          source: "Wittgenstein Centre, population by education",
          usedInFitting: true,
        }));
      }),
    );
  });
}

function shares(entries: readonly Entry[], column: string, levels: readonly RegExp[]): number[] {
  const persons = levels.map((labels) =>
    entries.reduce((sum, entry) => sum + (labels.test(entry.text("education")) ? entry.number(column) : 0), 0),
  );
  const known = persons.reduce((sum, count) => sum + count, 0);
  return persons.map((count) => (100 * count) / known);
}
