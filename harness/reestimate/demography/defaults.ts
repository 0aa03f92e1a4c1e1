import { existsSync } from "node:fs";
import { join } from "node:path";
import { type CsvRow, readCsv, Unreadable } from "../files/csv.js";
import { type Band, bandAt, bandsOf, byAge, byYearAndAge, curve, withLabel } from "./curves.js";
import {
  AGE_OF_CERTAIN_DEATH,
  ageAt,
  BACKGROUNDS,
  backgroundOf,
  groupOf,
  IMMIGRANTS,
  REST_OF_POPULATION,
  type Schedule,
  Stock,
  scheduleOf,
  sumOf,
} from "./schedule.js";

const MOTHERS_AGES = { first: 15, last: 49 };
const OLDEST_MIGRANT = 69;

/** A folder such as fixtures/norway, read by the account in docs/norway-defaults.md and in the files' own comments. */
export class Defaults {
  readonly #folder: string;
  readonly #files = new Map<string, readonly CsvRow[]>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  setting(name: string): number {
    return withLabel(this.#rows("settings"), "name", name)[0].number("value");
  }

  get fertilityBands(): Band[] {
    this.#refuse("group-fertility");
    return bandsOf(this.#rows("relative-fertility"), "factor");
  }

  get emigrationBands(): Band[] {
    this.#refuse("group-emigration");
    return bandsOf(this.#rows("emigration"), "probability");
  }

  /** Each band's `first` is the years of residence of that share of the arrivals. */
  get residenceOnArrival(): Band[] {
    return bandsOf(this.#rows("residence-on-arrival"), "share");
  }

  start(): Stock {
    const rows = this.#rows("start-population");
    const oldest = Math.min(rows[rows.length - 1].number("age"), AGE_OF_CERTAIN_DEATH - 1);
    const everyone = byAge(rows);
    const stock = new Stock([[REST_OF_POPULATION, scheduleOf((sex, age) => (age > oldest ? 0 : everyone(sex, age)))]]);
    const immigrants = this.#rows("start-immigrants");
    bandsOf(immigrants, "persons").forEach(({ background, first, value }, index) => {
      const [from, to] = [immigrants[index].number("youngest"), immigrants[index].number("oldest")];
      const pool = stock
        .of(REST_OF_POPULATION)
        .map((rest, cell) => (ageAt(cell) < from || ageAt(cell) > to ? 0 : rest));
      const share = value && value / sumOf(pool);
      stock.add(groupOf(background, first), pool, share);
      stock.add(REST_OF_POPULATION, pool, -share);
    });
    return stock;
  }

  deaths(level: string): (year: number) => Schedule {
    const { figure, patternYear } = this.#series("mortality", level);
    const logHazards = byYearAndAge(this.#rows("mortality-schedules"), Math.log);
    const fall = scheduleOf(byAge(this.#rows("mortality-fall")));
    const factor = { male: figure("male_factor"), female: figure("female_factor") };
    const yearsOfFall = { male: figure("male_years_of_fall"), female: figure("female_years_of_fall") };
    return (year) => {
      const logHazard = logHazards(patternYear(year));
      return scheduleOf((sex, age, cell) => {
        const hazard = factor[sex](year) * Math.exp(logHazard[cell] - yearsOfFall[sex](year) * fall[cell]);
        return age === AGE_OF_CERTAIN_DEATH ? 1 : -Math.expm1(-hazard);
      });
    };
  }

  /** By group, a schedule that is 0 for men. */
  births(level: string): (year: number) => (group: number) => Schedule {
    const { figure } = this.#series("fertility", level);
    const [children, ...moments] = ["children", "mean_age", "standard_deviation", "skewness"].map(figure);
    const bands = this.fertilityBands;
    return (year) => {
      const [mean, deviation, skewness] = moments.map((moment) => moment(year));
      const shape = scheduleOf((sex, age) => {
        const isFertile = sex === "female" && age >= MOTHERS_AGES.first && age <= MOTHERS_AGES.last;
        return isFertile ? hadwiger(age, mean, deviation, skewness) : 0;
      });
      const scale = children(year) / sumOf(shape);
      return byBand(bands, (band) => shape.map((share) => Math.min(1, share * scale * (band?.value ?? 1))));
    };
  }

  emigrations(): (year: number) => (group: number) => Schedule {
    const bands = this.emigrationBands;
    const ages = BACKGROUNDS.map((label) => {
      const pattern = byAge(withLabel(this.#rows("emigration-ages"), "category", label.replace(/_\d$/, "")));
      return scheduleOf((sex, age) => (age > OLDEST_MIGRANT ? 0 : pattern(sex, age)));
    });
    const [rest, others] = ["rest_of_population", "immigrants_and_children"].map((column) =>
      curve(this.#rows("emigration-factors"), "year", column),
    );
    return (year) =>
      byBand(bands, (band, background) => {
        const level = (band?.value ?? Number.NaN) * (background === REST_OF_POPULATION ? rest : others)(year);
        return ages[background].map((multiple) => Math.min(1, level * multiple));
      });
  }

  /** The ages in the file are those at the first arrival, so someone who returns is older by the years since. */
  arrivals(level: string): (year: number) => Stock {
    const { figure, patternYear } = this.#series("immigration", level);
    const factors = byYearAndAge(this.#rows("arrival-age-factors"));
    const totals = [REST_OF_POPULATION, ...IMMIGRANTS].map((background) => figure(BACKGROUNDS[background]));
    const streams = [{ background: REST_OF_POPULATION, first: 0, value: 1 }, ...this.residenceOnArrival].map((band) => {
      const atFirst = byAge(withLabel(this.#rows("arrival-ages"), "background", BACKGROUNDS[band.background]));
      const ages = scheduleOf((sex, age) =>
        age < band.first || age > OLDEST_MIGRANT ? 0 : atFirst(sex, age - band.first),
      );
      return { ...band, ages };
    });
    return (year) => {
      const [tilt, stock] = [factors(patternYear(year)), new Stock()];
      for (const { background, first, value, ages } of streams) {
        const tilted = ages.map((persons, cell) => persons * tilt[cell]);
        stock.add(groupOf(background, first), tilted, (totals[background](year) * value) / sumOf(tilted));
      }
      return stock;
    };
  }

  /** A file that the model reads and this account does not would make every expectation wrong. */
  #refuse(name: string): void {
    const file = join(this.#folder, `${name}.csv`);
    if (existsSync(file)) throw new Unreadable("the harness has no reader of schedules by group.", { file });
  }

  #rows(name: string): readonly CsvRow[] {
    const rows = this.#files.get(name) ?? readCsv(join(this.#folder, `${name}.csv`)).rows;
    this.#files.set(name, rows);
    return rows;
  }

  /** A level follows history. At K there is none to follow it, and the age patterns too stay as history left them. */
  #series(
    name: string,
    level: string,
  ): { figure(column: string): (year: number) => number; patternYear(year: number): number } {
    const rows = withLabel(this.#rows(name), "level", "history", level.toLowerCase());
    rows.sort((one, other) => one.number("year") - other.number("year"));
    const lastYear = level === "K" ? rows[rows.length - 1].number("year") : Infinity;
    return { figure: (column) => curve(rows, "year", column), patternYear: (year) => Math.min(year, lastYear) };
  }
}

/** Makes each band's schedule once, when a group in it is first asked for. */
function byBand(
  bands: readonly Band[],
  make: (band: Band | undefined, background: number) => Schedule,
): (group: number) => Schedule {
  const ofGroup = new Map<number, Schedule>();
  return (group) => {
    const known = ofGroup.get(group);
    if (known) return known;
    const band = bandAt(bands, group);
    const first = groupOf(backgroundOf(group), band?.first ?? 0);
    const schedule = ofGroup.get(first) ?? make(band, backgroundOf(group));
    ofGroup.set(first, schedule).set(group, schedule);
    return schedule;
  };
}

/** Up to a constant, the inverse Gaussian density with these moments. It starts 3σ/γ before its mean. */
function hadwiger(age: number, mean: number, deviation: number, skewness: number): number {
  if (Math.abs(skewness) < 1e-6) return Math.exp(-(((age - mean) / deviation) ** 2) / 2);
  const reach = (3 * deviation) / Math.abs(skewness);
  const since = reach + Math.sign(skewness) * (age - mean);
  const shape = reach ** 3 / deviation ** 2;
  return since > 0 ? since ** -1.5 * Math.exp((-shape * (since - reach) ** 2) / (2 * reach ** 2 * since)) : 0;
}
