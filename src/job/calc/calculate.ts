import { InputError } from "../../io/input-error.js";
import { monthOf } from "../../rules/book/figure.js";
import { type Calculation, calculateHousehold } from "../../rules/calculator/calculate.js";
import type { Description } from "../../rules/calculator/description.js";
import { Sheet } from "../../rules/calculator/sheet.js";
import { deathProbabilityOf, Law, type Longevity, type Mortality } from "../../rules/index.js";
import { loadJob } from "../load-job.js";
import { applyChanges, MOST_SYSTEMS } from "../pensions/changes.js";
import { bundledMortality } from "../pensions/current-law.js";
import { readCurrentLaw } from "../pensions/rule-files.js";
import { LAST_YEAR } from "./fields.js";
import { parseHousehold } from "./household.js";
import { readJson } from "./json.js";

export interface CalculateOptions {
  /** Without it, the month in which the first person's old-age pension begins. */
  readonly year?: number | undefined;
  /** From 1 to 12; December unless given. It needs `year`. */
  readonly month?: number | undefined;
  /** A job folder or a bundled scenario whose rules are used in place of current law. */
  readonly job?: string | undefined;
  /** Which of the job's pension systems; 1 unless given. */
  readonly system?: number | undefined;
}

const FIRST_YEAR_OF_INSURANCE = 1967;

/** Making it takes longer than any calculation. */
let bundled: Mortality | undefined;

function checkWhole(name: string, value: number | undefined, least: number, most: number): void {
  if (value !== undefined && !(Number.isInteger(value) && value >= least && value <= most))
    throw new InputError(`${name} must be a whole number from ${least} to ${most}.`);
}

/**
 * Each benefit and tax of one person or couple, with the steps that lead to it, as `mosart calc` prints them.
 * `described` is the path of a JSON file, or what such a file holds.
 */
export function calculate(
  described: string | object,
  { year, month, job, system }: CalculateOptions = {},
): Calculation {
  checkWhole("year", year, FIRST_YEAR_OF_INSURANCE, LAST_YEAR);
  checkWhole("month", month, 1, 12);
  checkWhole("system", system, 1, MOST_SYSTEMS);
  if (month !== undefined && year === undefined) throw new InputError("a month needs a year. Give that too.");
  if (system !== undefined && job === undefined) throw new InputError("a system is one of a job's. Name the job too.");
  const file = typeof described === "string" ? described : "description";
  const household = parseHousehold(typeof described === "string" ? readJson(file) : described, file);
  const at = year === undefined ? undefined : monthOf(year, month ?? 12);
  const unborn = household.find(({ born }) => at !== undefined && born > at);
  if (unborn) throw new InputError(`${unborn.name} is not yet born in ${year}. Give a later year.`, { file });

  const { book: current, official } = readCurrentLaw();
  const { changes, parameters } = job === undefined ? { changes: [], parameters: undefined } : loadJob(job);
  if (parameters && (system ?? 1) > parameters.no_of_pension_systems)
    throw new InputError(
      `${job} has no pension system ${system ?? 1}: its no_of_pension_systems is ${parameters.no_of_pension_systems}.`,
    );
  const book = applyChanges(current, changes, system ?? 1);
  bundled ??= bundledMortality();
  const mortality = bundled;
  const law = new Law(book, { official, deathProbability: deathProbabilityOf(mortality) });
  const longevityOf = ({ name, sex, born }: Description): Longevity => {
    const normal = born + Math.round(12 * law.forCohort(Math.floor(born / 12)).normalAge);
    if (!law.on(at ?? normal).experiment.divisorsBySex) return law.longevity;
    if (!sex) throw new InputError(`this system has divisors by sex, so ${name} needs the field "sex".`, { file });
    return new Law(book, { official: [], deathProbability: deathProbabilityOf(mortality, sex) }).longevity;
  };
  return calculateHousehold(household, new Sheet(law, book), longevityOf, at);
}
