import { sourceOf } from "../files/input-table.js";
import { type Grouping, NOT_GROUPED } from "../kinds/bands.js";
import type { Settings } from "../reestimation.js";
import { termOf } from "./curves.js";
import { Defaults } from "./defaults.js";
import { ownDeaths } from "./own-deaths.js";
import { ownFertility, ownNetMigration } from "./own-flows.js";
import { ownPopulation } from "./own-population.js";
import { type Assumptions, NOBODY_AT_ALL, type Projected, projectYear } from "./projection.js";
import { BACKGROUNDS, IMMIGRANTS, recent, type Schedule, Stock } from "./schedule.js";
import type { Ungroup } from "./ungroup.js";
import type { Request } from "./yearly-table.js";

/** One of the job's inputs, from a user's table or from the defaults. */
export interface Component<Figures> {
  readonly source: string;
  readonly grouping: Grouping;
  /** The terms of the groups that have figures of their own. */
  readonly groups?: readonly string[];
  of(year: number): Figures;
}

type Fertility = Pick<Assumptions, "births" | "arePerWomanYear" | "boyShare">;
type Migration = Pick<Assumptions, "emigrations" | "arrivals" | "net" | "isBalanced">;

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= make();
    return value;
  };
}

/**
 * A job's demographic inputs by the harness's own reading. Each file is read when first needed, so one that cannot be
 * read leaves only the tests that rest on it inconclusive.
 */
export class Demography {
  readonly defaults: Defaults;
  readonly #parameters: Settings["parameters"];
  readonly #opening: Stock | undefined;
  readonly #letters: string;
  readonly #ungroup: Ungroup;

  constructor(parameters: Settings["parameters"], ungroup: Ungroup, opening?: Settings["opening"]) {
    this.defaults = new Defaults(parameters.demographic_parameters);
    this.#parameters = opening ? { ...parameters, base_year: opening.year } : parameters;
    this.#opening = opening?.stock;
    this.#letters = parameters.projection_alternative.toUpperCase();
    this.#ungroup = ungroup;
  }

  readonly deaths = once((): Component<Schedule> => {
    const file = this.#parameters.death_rates;
    if (file) return this.#ownDeaths(file);
    return { source: "mortality*.csv", grouping: NOT_GROUPED, of: recent(this.defaults.deaths(this.#letters[1])) };
  });

  readonly deathsAbroad = once((): Component<Schedule> => {
    const { emigrant_death_rates: file, emigrant_mortality_ratio: ratio } = this.#parameters;
    if (file) return this.#ownDeaths(file);
    const { source, grouping, of } = this.deaths();
    const atOdds = (year: number): Schedule => of(year).map((dying) => 1 / (1 + (1 - dying) / (dying * ratio)));
    return { source: `${source} and emigrant_mortality_ratio`, grouping, of: recent(atOdds) };
  });

  readonly fertility = once((): Component<Fertility> => {
    const file = this.#parameters.fertility_rates;
    if (file) {
      const { of, arePerWomanYear, boyShare, grouping } = ownFertility(file, this.#request(0));
      const fertilityOf = (year: number): Fertility => {
        const births = of(year);
        return { births: () => births, arePerWomanYear, boyShare: boyShare?.(year) ?? this.#parameters.boy_share };
      };
      return { source: sourceOf(file), grouping, of: recent(fertilityOf) };
    }
    const [births, boyShare] = [this.defaults.births(this.#letters[0]), this.defaults.setting("boy_share")];
    const others = BACKGROUNDS.filter((_, background) => !IMMIGRANTS.includes(background));
    return {
      source: "fertility.csv and relative-fertility.csv",
      grouping: NOT_GROUPED,
      groups: [`background=${others.join("|")}`, ...this.defaults.fertilityBands.map(termOf)],
      of: recent((year) => ({ births: births(year), boyShare })),
    };
  });

  /** By the mother's background. */
  readonly fatherShares = once((): number[] =>
    BACKGROUNDS.map((_, background) =>
      IMMIGRANTS.includes(background) ? this.defaults.setting(`immigrant_father_share_${background}`) : 0,
    ),
  );

  readonly migration = once((): Component<Migration> => {
    const file = this.#parameters.net_migration;
    const none = { emigrations: () => NOBODY_AT_ALL, arrivals: new Stock() };
    const isBalanced = this.#letters.endsWith("0");
    if (this.#letters.endsWith("00") || (file && isBalanced)) {
      return { source: "projection_alternative", grouping: NOT_GROUPED, of: () => none };
    }
    if (file) {
      const { of, grouping } = ownNetMigration(file, this.#request(3));
      return { source: sourceOf(file), grouping, of: (year) => ({ ...none, net: of(year) }) };
    }
    const emigrations = this.defaults.emigrations();
    const arrivals = this.defaults.arrivals(isBalanced ? "M" : this.#letters[3]);
    return {
      source: "emigration*.csv, immigration.csv, arrival-*.csv and residence-on-arrival.csv",
      grouping: NOT_GROUPED,
      groups: this.defaults.emigrationBands.map(termOf),
      of: (year) => ({ emigrations: emigrations(year), arrivals: arrivals(year), isBalanced }),
    };
  });

  readonly start = once((): Component<Stock> => {
    const { population_counts: file, base_year, fertility_rates, net_migration } = this.#parameters;
    if (!file) {
      const stock = this.#defaultStock();
      return { source: "start-*.csv, projected to base_year", grouping: NOT_GROUPED, of: () => stock };
    }
    const usesNet = net_migration && !this.#letters.endsWith("0");
    const needsGroups = (!net_migration && !this.#letters.endsWith("00")) || (!fertility_rates && !usesNet);
    const composition = needsGroups ? () => this.#defaultStock() : undefined;
    const { stock, grouping } = ownPopulation(file, base_year, this.#ungroup, composition);
    return { source: sourceOf(file), grouping, of: () => stock };
  });

  /** Undefined up to the base year. Years must be asked for in about their order, since only the latest are kept. */
  readonly projected: (year: number) => Projected | undefined = recent((year) => {
    if (year <= this.#parameters.base_year) return undefined;
    const opening = this.projected(year - 1)?.stock ?? this.#opening ?? this.start().of(year - 1);
    return projectYear(opening, {
      ...this.fertility().of(year),
      fatherShare: (background) => this.fatherShares()[background],
      deaths: this.deaths().of(year),
      ...this.migration().of(year),
    });
  });

  #request(letter: number): Request {
    const { base_year: baseYear, sim_end: lastYear } = this.#parameters;
    return { level: this.#letters[letter], baseYear, lastYear, ungroup: this.#ungroup };
  }

  #ownDeaths(file: string): Component<Schedule> {
    const { of, grouping } = ownDeaths(file, this.#request(1));
    return { source: sourceOf(file), grouping, of: recent(of) };
  }

  /** The defaults reach a later base year by the medium alternative, whatever tables the job has. */
  #defaultStock(): Stock {
    const firstYear = this.defaults.setting("first_year");
    if (this.#parameters.base_year <= firstYear) return this.defaults.start();
    const noTables = { population_counts: undefined, death_rates: undefined, fertility_rates: undefined };
    const medium = { ...noTables, net_migration: undefined, base_year: firstYear, projection_alternative: "MMMM" };
    const history = new Demography({ ...this.#parameters, ...medium }, this.#ungroup);
    return history.projected(this.#parameters.base_year)?.stock ?? new Stock();
  }
}
