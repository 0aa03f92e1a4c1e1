import { Longevity, type LongevityInputs } from "../old-age/longevity.js";
import { remembered } from "../remembered.js";
import { Economy } from "./economy.js";
import { inForce, type Month, monthOf, type RuleBook } from "./figure.js";
import { COHORT_FIGURES, type CohortRules, DATED_FIGURES, figureName, type Rules } from "./names.js";
import { meanOverYear, yearOf } from "./series.js";

type Group = keyof typeof DATED_FIGURES;

/** The groups whose kroner amounts are set anew each year, and so are moved with wages outside the years given. */
const SET_YEARLY: ReadonlySet<string> = new Set<Group>([
  "tax",
  "deduction",
  "bracket",
  "socialSecurity",
  "pensionCredit",
  "wealth",
  "employer",
]);

/** One set of rules through time: a rule book, carried beyond its last figures, with the divisors that mortality gives. */
export class Law {
  readonly economy: Economy;
  readonly longevity: Longevity;
  readonly #book: RuleBook;
  readonly #readers = new Map<Group, readonly ((month: Month) => number)[]>();

  constructor(book: RuleBook, longevity: LongevityInputs) {
    this.#book = book;
    const indexationIn = remembered((month) => ({
      indexation: this.#group("indexation", (valueIn) => valueIn(month)),
    }));
    const { ratioUnitAge } = this.#group("longevity", (valueIn) => valueIn(0));
    this.economy = new Economy(book, indexationIn, (year) => this.longevity.ratio(year - ratioUnitAge, ratioUnitAge));
    this.longevity = new Longevity(
      longevity,
      (birthYear) => this.#group("longevity", (valueIn) => valueIn(monthOf(birthYear + ratioUnitAge, 1))),
      (birthYear) => this.forCohort(birthYear),
    );
  }

  /** The rules in force in one month. */
  readonly on = remembered(
    (month: Month): Rules => this.#rules(this.economy.basicAmount.at(month), (valueIn) => valueIn(month)),
  );

  /** The mean of a year's months, which is what a whole year's payment or tax follows. */
  readonly inYear = remembered(
    (year: number): Rules =>
      this.#rules(this.economy.averageBasicAmount(year), (valueIn) => meanOverYear(year, valueIn)),
  );

  readonly forCohort = remembered((birthYear: number): CohortRules => {
    const stated = this.#statedFor(birthYear);
    const rise = this.#ageRise(stated);
    return {
      ...stated,
      earliestAge: stated.earliestAge + rise,
      normalAge: stated.normalAge + rise,
      latestAge: stated.latestAge + rise,
      lastDisabledAccrualAge: stated.lastDisabledAccrualAge + rise,
    };
  });

  #statedFor(birthYear: number): CohortRules {
    const figureOf = (field: string): number => inForce(this.#book[figureName("cohort", field)], birthYear).value;
    return Object.fromEntries([["birthYear", birthYear], ...COHORT_FIGURES.map((field) => [field, figureOf(field)])]);
  }

  /** In years, to the whole month: a share of the gain in life expectancy since the last cohort with fixed limits. */
  #ageRise({ birthYear, ageRise, earliestAge }: CohortRules): number {
    if (ageRise === 0) return 0;
    const firstRising = this.#book["cohort.age_rise"].values.find(({ value }) => value > 0)?.from ?? birthYear;
    const [own, fixed] = [birthYear, firstRising - 1].map((cohort) =>
      this.longevity.table(cohort).expectancy(Math.floor(earliestAge)),
    );
    return Math.max(0, Math.round(12 * ageRise * (own - fixed))) / 12;
  }

  #rules(g: number, take: (valueIn: (month: Month) => number) => number): Rules {
    const groups = (Object.keys(DATED_FIGURES) as Group[]).map((group) => [group, this.#group(group, take)]);
    return Object.fromEntries([["g", g], ...groups]);
  }

  #group<Name extends Group>(group: Name, take: (valueIn: (month: Month) => number) => number): Rules[Name] {
    const fields: readonly string[] = DATED_FIGURES[group];
    const readers = this.#readers.get(group) ?? fields.map((field) => this.#valuesOf(group, figureName(group, field)));
    this.#readers.set(group, readers);
    return Object.fromEntries(fields.map((field, index) => [field, take(readers[index])])) as Rules[Name];
  }

  #valuesOf(group: Group, name: string): (month: Month) => number {
    const figure = this.#book[name];
    if (group === "minimum") {
      const series = this.economy.minimumLevel(name);
      return (month) => series.at(month) * this.#wagesAgainst(month, Math.max(month, figure.values[0].from));
    }
    if (!SET_YEARLY.has(group) || figure.unit !== "kroner") return (month) => inForce(figure, month).value;
    return (month) => {
      const { from, value } = inForce(figure, month);
      const { economy } = this;
      return from < 0
        ? value
        : value * (economy.averageBasicAmount(yearOf(month)) / economy.averageBasicAmount(yearOf(from)));
    };
  }

  #wagesAgainst(month: Month, other: Month): number {
    return this.economy.basicAmount.at(month) / this.economy.basicAmount.at(other);
  }
}
