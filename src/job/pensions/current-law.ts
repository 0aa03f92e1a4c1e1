import { parseAlternative } from "../../projection/alternative.js";
import { loadDefaults } from "../../projection/defaults/index.js";
import { deathProbabilityOf, Law, type Mortality, type RuleBook } from "../../rules/index.js";
import { BUNDLED_NORWAY } from "../bundled.js";
import { readCurrentLaw } from "./rule-files.js";

const LAST_YEAR_OF_MORTALITY = 2160;

/** Norway's bundled mortality, observed and then in the medium alternative. */
export function bundledMortality(lastYear = LAST_YEAR_OF_MORTALITY): Mortality {
  const defaults = loadDefaults(BUNDLED_NORWAY);
  const [firstYear, medium] = [defaults.firstYear + 1, parseAlternative("MMMM")];
  const years = Array.from(
    { length: lastYear - firstYear + 1 },
    (_, index) => defaults.assumptions(firstYear + index, medium).deathProbability,
  );
  return { firstYear, years };
}

export interface LawOptions {
  /** Makes the rules to use from those of current law. */
  change?(book: RuleBook): RuleBook;
  /** Compute every divisor and ratio number, also where an official one is known. */
  readonly computedOnly?: boolean;
}

/** Current law outside a run, with divisors from the bundled mortality. */
export function currentLaw({ change = (book) => book, computedOnly = false }: LawOptions = {}): Law {
  const { book, official } = readCurrentLaw();
  let probability: ReturnType<typeof deathProbabilityOf> | undefined;
  return new Law(change(book), {
    official: computedOnly ? [] : official,
    deathProbability(year, age) {
      probability ??= deathProbabilityOf(bundledMortality());
      return probability(year, age);
    },
  });
}
