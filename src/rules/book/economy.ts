import {
  asRegulated,
  BELOW_WAGES,
  belowWages,
  indexedRate,
  levelFromMay,
  longevityAdjustedGrowth,
  meanOfWagesAndPrices,
  WITH_WAGES,
} from "../indexation.js";
import { remembered } from "../remembered.js";
import { rounded } from "../rounding.js";
import { inForce, type Month, monthOf, type RuleBook } from "./figure.js";
import type { Rules } from "./names.js";
import { isMay, MonthlySeries, yearOf } from "./series.js";

/** The basic amount, and all that is indexed with it: official where the book has figures, and by the rules after. */
export class Economy {
  readonly basicAmount: MonthlySeries;
  /** Pensions in payment, and private AFP, from 1 at the start of the National Insurance. */
  readonly pensions: MonthlySeries;
  readonly privateAfp: MonthlySeries;
  readonly prices: MonthlySeries;
  readonly #book: RuleBook;
  readonly #indexationIn: (month: Month) => Pick<Rules, "indexation">;
  readonly #ratioAt67In: (year: number) => number;

  constructor(
    book: RuleBook,
    indexationIn: (month: Month) => Pick<Rules, "indexation">,
    ratioAt67In: (year: number) => number,
  ) {
    this.#book = book;
    this.#indexationIn = indexationIn;
    this.#ratioAt67In = ratioAt67In;
    const official = book["economy.basic_amount"];
    const [first] = official.values;
    const last = official.values[official.values.length - 1].from;
    this.basicAmount = new MonthlySeries(first.from, first.value, (month, previous) => {
      if (month <= last) return inForce(official, month).value;
      if (!isMay(month) || yearOf(month) === yearOf(last)) return previous;
      return rounded(
        levelFromMay(this.averageBasicAmount(yearOf(month) - 1), previous, this.#value("economy.wage_growth", month)),
      );
    });
    this.pensions = new MonthlySeries(
      first.from,
      1,
      (month, previous) => previous * (1 + this.#growthIn(month, "pensionMethod")),
    );
    this.privateAfp = new MonthlySeries(first.from, 1, (month, previous) =>
      isMay(month) ? previous * (1 + belowWages(this.wageGrowth(yearOf(month)), indexationIn(month))) : previous,
    );
    this.prices = new MonthlySeries(first.from, 1, (month, previous) =>
      month % 12 === 0 ? previous * (1 + this.#value("economy.price_growth", month)) : previous,
    );
  }

  /** Ḡ: the mean of the year's twelve months, to the krone. */
  readonly averageBasicAmount = remembered((year) => rounded(this.basicAmount.meanOf(year)));

  /** The growth of 1 May, which balances follow. */
  wageGrowth(year: number): number {
    const may = monthOf(year, 5);
    return this.#regulated("indexation.wage_growth", may) ?? asRegulated(this.#basicAmountGrowth(may));
  }

  /** A minimum pension level or a guarantee rate. The Storting has raised these by kroner, so history is read as given. */
  minimumLevel(name: string): MonthlySeries {
    const figure = this.#book[name];
    const [first] = figure.values;
    const last = figure.values.findLast(({ basis }) => basis === "statute")?.from ?? first.from;
    return new MonthlySeries(first.from, first.value, (month, previous) => {
      const given = inForce(figure, month);
      const isOfficial = given.basis === "statute";
      if (isOfficial ? month <= last && this.#indexationIn(month).indexation.official : month === given.from)
        return given.value;
      return indexedRate(previous, this.#growthIn(month, "minimumMethod"));
    });
  }

  #growthIn(month: Month, kind: "pensionMethod" | "minimumMethod"): number {
    const { indexation } = this.#indexationIn(month);
    const method = indexation[kind];
    if (method === WITH_WAGES) return this.#basicAmountGrowth(month);
    if (!isMay(month)) return 0;
    const year = yearOf(month);
    const growth = this.#growthOfPensions(year);
    if (kind === "pensionMethod" || method !== BELOW_WAGES) return growth;
    return longevityAdjustedGrowth(this.wageGrowth(year), this.#ratioAt67In(year - 1), this.#ratioAt67In(year), growth);
  }

  readonly #growthOfPensions = remembered((year) => this.#findGrowthOfPensions(year));

  #findGrowthOfPensions(year: number): number {
    const may = monthOf(year, 5);
    const rules = this.#indexationIn(may);
    if (rules.indexation.pensionMethod === WITH_WAGES) return this.#basicAmountGrowth(may);
    const official = rules.indexation.official ? this.#regulated("indexation.pension_growth", may) : undefined;
    if (official !== undefined) return official;
    if (rules.indexation.pensionMethod === BELOW_WAGES) return asRegulated(belowWages(this.wageGrowth(year), rules));
    const wageGrowth = this.averageBasicAmount(year) / this.averageBasicAmount(year - 1) - 1;
    const growth = meanOfWagesAndPrices(wageGrowth, this.#value("economy.price_growth", may), rules);
    const april = this.pensions.at(may - 1);
    return asRegulated(levelFromMay(this.pensions.meanOf(year - 1), april, growth) / april - 1);
  }

  #basicAmountGrowth(month: Month): number {
    return this.basicAmount.at(month) / this.basicAmount.at(month - 1) - 1;
  }

  /** The figure that a regulation gave for just this month. */
  #regulated(name: string, month: Month): number | undefined {
    return this.#book[name].values.find(({ from }) => from === month)?.value;
  }

  #value(name: string, month: Month): number {
    return inForce(this.#book[name], month).value;
  }
}
