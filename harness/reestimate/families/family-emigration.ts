import { BACKGROUNDS, isImmigrant } from "../demography/schedule.js";
import type { Evidence } from "../evidence.js";
import { ExactRules } from "../kinds/exact-rules.js";
import { NamedPools } from "../kinds/named-pools.js";
import { type GROUP_COLUMNS, yearsOfResidence } from "../models/groups.js";
import type { Change } from "../records/change.js";
import { NO_YES } from "../records/covariates.js";
import type { Person } from "../records/person.js";
import type { Tally } from "../records/tally.js";
import type { Collector, Draws, Settings } from "../reestimation.js";
import { ADULT, type Family, familiesIn, hasMoved, isAlone } from "./migrating.js";

/**
 * Adults' rates are made up by those who are alone, which cannot take back a surplus. A pool of adults may therefore
 * differ from its own rates by this share. The rates of families, and the totals, get no such allowance.
 */
const MAKE_UP_SLACK = 0.05;

const AGE_BANDS = ["18-29", "30-49", "50+"];
const CHILDREN = ["no dependants", "1 dependant", "2 dependants", "3 or more dependants"];
const HIGH_RATE = 0.02;
const RECENT_YEARS = 3;

/** Holds emigration with families to the probabilities that `individual`, the model without them, gives each person. */
export class FamilyEmigration implements Collector {
  readonly source: string;
  readonly #individual: Collector;
  readonly #tally: Tally<string>;
  readonly #rules: ExactRules;
  readonly #pools = new NamedPools();
  readonly #unmetByCohort: number;

  constructor(individual: Collector, settings: Settings, draws: Draws) {
    if (!individual.trials) throw new Error("The re-estimation of emigration gives no probability for each person.");
    this.source = individual.source;
    this.#individual = individual;
    this.#tally = individual.trials;
    const last = draws.filter(({ name }) => name.endsWith(".alone"));
    this.#rules = new ExactRules(this.#tally, NO_YES, settings, last);
    this.#unmetByCohort = settings.parameters.convergence_criteria * settings.parameters.sample_size;
  }

  observe(change: Change): void {
    this.#individual.observe(change);
    for (const family of familiesIn(change)) this.#addFamily(change, family);
    const year = { left: 0, leftAlone: 0, stayedAlone: 0, expected: 0, slack: 0 };
    change.before.visit("resident", (person: Person<(typeof GROUP_COLUMNS)[number]>) => {
      const { probability, slack } = this.#tally.cellAt(person.atRow) ?? { probability: Number.NaN, slack: 0 };
      const left = this.#tally.outcomeAt(person.atRow) === 1;
      year.left += Number(left);
      year.expected += probability;
      year.slack += slack;
      if (probability > 0 && isAlone(person, change)) year[left ? "leftAlone" : "stayedAlone"]++;
      if (person.age < ADULT) return;
      const band = AGE_BANDS[Number(person.age >= 30) + Number(person.age >= 50)];
      const recent = isImmigrant(person.background) && yearsOfResidence(person) <= RECENT_YEARS;
      const group = `adults, background=${BACKGROUNDS[person.background]}${recent ? `, up to ${RECENT_YEARS} years` : ""}`;
      for (const term of [`sex=${person.sex} & age=${band}`, group])
        this.#pools.add(term, left, probability, slack + MAKE_UP_SLACK * probability);
    });
    // The total is promised where those who are alone could make it up, from below and from above.
    if (year.slack > 0 || !(year.expected > 0) || year.leftAlone === 0 || year.stayedAlone === 0) return;
    const unmet = change.before.blocks.length * this.#unmetByCohort;
    this.#rules.holdTotal(change.year, 1, year.left, year.expected, unmet);
  }

  evidence(): Evidence[] {
    return [...this.#rules.findings(), ...this.#pools.evidence()];
  }

  #addFamily(change: Change, { adults, dependants }: Family): void {
    const cells = (dependants.length > 0 ? dependants : adults).map((id) =>
      this.#tally.cellAt(change.before.rowOf(id)),
    );
    if (adults.length === 0 || !cells.every((cell) => cell !== undefined)) return;
    if (dependants.length === 0 && cells.some(({ probability }) => probability === 0)) return;
    const mean = (figure: "probability" | "slack"): number =>
      cells.reduce((sum, cell) => sum + cell[figure], 0) / cells.length;
    const [probability, slack, left] = [mean("probability"), mean("slack"), hasMoved(adults[0], change)];
    const size = CHILDREN[Math.min(dependants.length, CHILDREN.length - 1)];
    const level = `a mean probability ${probability < HIGH_RATE ? "below" : "from"} ${HIGH_RATE}`;
    for (const kind of [size, level]) this.#pools.add(`families with ${kind}`, left, probability, slack);
  }
}
