import type { Sex } from "../../engine/index.js";
import { InputError } from "../../io/input-error.js";
import {
  deathProbabilityOf,
  Law,
  type Longevity,
  type Mortality,
  type OfficialValue,
  type RuleBook,
  type Rules,
  remembered,
} from "../../rules/index.js";
import type { PriceBase } from "../earnings/money.js";
import { type AccountAttributes, accountAttributes, POINT_SLOTS } from "./account.js";

export interface PensionInputs {
  readonly current: RuleBook;
  /** The rules of each system, from system 1. */
  readonly books: readonly RuleBook[];
  readonly official: readonly OfficialValue[];
  readonly mortality: Mortality;
}

/** One set of rules, with its accounts. */
export class PensionSystem {
  readonly law: Law;
  readonly attributes: AccountAttributes;
  readonly #bySex: Readonly<Record<Sex, Law>>;

  constructor(
    readonly number: number,
    { books, official, mortality }: PensionInputs,
    readonly priceBase: PriceBase,
  ) {
    const book = books[number - 1];
    if (
      book["supplementary.best_years"].values.some(
        ({ value }) => !Number.isInteger(value) || value < 1 || value > POINT_SLOTS,
      )
    ) {
      throw new InputError(
        `supplementary.best_years must be a whole number from 1 to ${POINT_SLOTS} in pension system ${number}.`,
      );
    }
    const ofSex = (sex: Sex): Law =>
      new Law(book, { official: [], deathProbability: deathProbabilityOf(mortality, sex) });
    this.law = new Law(book, { official, deathProbability: deathProbabilityOf(mortality) });
    this.#bySex = { male: ofSex("male"), female: ofSex("female") };
    this.attributes = accountAttributes(number);
  }

  longevityOf(sex: Sex, rules: Rules): Longevity {
    return (rules.experiment.divisorsBySex ? this.#bySex[sex] : this.law).longevity;
  }

  /** How a pension in payment has fared against wages. Only its change from one year to another has meaning. */
  readonly pensionIndex = remembered((year) => this.#againstWages(this.law.economy.pensions.meanOf(year), year));
  readonly privateAfpIndex = remembered((year) => this.#againstWages(this.law.economy.privateAfp.meanOf(year), year));

  #againstWages(level: number, year: number): number {
    const { basicAmount } = this.law.economy;
    return (level * basicAmount.at(0)) / basicAmount.meanOf(year);
  }
}
