import { DrawBook } from "./draw-book.js";
import { InvariantError } from "./invariant-error.js";
import type { Observer } from "./observer.js";
import type { DrawSettings } from "./settings.js";
import type { AlignmentRecord, AnyColumns, Driver, Flow, Step, TableRow } from "./steps/step.js";
import { cohortCode, NO_COHORT } from "./store/cohort.js";
import type { Population } from "./store/population.js";
import type { Move } from "./store/transfer.js";
import { CohortFailure, type Crew } from "./threads/crew.js";
import { failureOf } from "./threads/workbench.js";

/** What the steps have left on the main thread, and a later year or the results need. */
export interface Recorded {
  readonly tables: Map<string, TableRow[]>;
  readonly alignments: Map<string, AlignmentRecord[]>;
  /** By step. */
  readonly states: Map<string, object>;
  /** The remainder of each running sum, by draw. */
  readonly carried: Map<string, number>;
  /** The year in hand, with its flows so far and the cohorts' sizes when it began. */
  year: number;
  flows: Flow[];
  openingSizes: Map<number, number>;
}

/** Runs steps on the main thread, one at a time, and keeps what they record. */
export class StepRunner {
  #recorded: Recorded = {
    tables: new Map(),
    alignments: new Map(),
    states: new Map(),
    carried: new Map(),
    year: 0,
    flows: [],
    openingSizes: new Map(),
  };
  readonly #population: Population;
  readonly #crew: Crew;
  readonly #settings: DrawSettings;
  #draws: DrawBook;
  readonly #observers: readonly Observer[];

  constructor(population: Population, crew: Crew, settings: DrawSettings, observers: readonly Observer[]) {
    this.#observers = observers;
    this.#population = population;
    this.#crew = crew;
    this.#settings = settings;
    this.#draws = new DrawBook(settings, this.#recorded.carried);
  }

  get recorded(): Recorded {
    return this.#recorded;
  }

  restore(recorded: Recorded): void {
    this.#recorded = recorded;
    this.#draws = new DrawBook(this.#settings, recorded.carried);
  }

  async beginYear(year: number): Promise<void> {
    await this.#population.beginYear(year, (plan) => this.#crew.do({ kind: "pack", plan }));
    this.#recorded.year = year;
    this.#recorded.flows = [];
    this.#recorded.openingSizes = new Map(this.#population.cohorts(year).map(({ code, size }) => [code, size]));
  }

  /** Any failure comes out as an InvariantError that names the step, the year and, if there is one, the cohort. */
  async run(step: Step): Promise<void> {
    const moves: Move[] = [];
    const flows: Flow[] = [];
    this.#population.store.arena.clear();
    try {
      await step.run(this.#driver(step, moves, flows));
      this.#recorded.flows.push(...flows, ...moves.map((move) => this.#flowOf(step, move)));
      if (moves.length === 0) return;
      await this.#population.move(moves, (generations) => this.#crew.do({ kind: "transfer", generations }));
    } catch (error) {
      const inCohort = error instanceof CohortFailure;
      const { message, stack } = inCohort ? error.failure : failureOf(0, error);
      const place = `step ${step.name}, year ${this.#recorded.year}${inCohort ? `, cohort ${error.cohort}` : ""}`;
      throw new InvariantError(`${place}: ${stack ?? message}`);
    }
  }

  #flowOf(step: Step, { from, to, places }: Move): Flow {
    const { arena, ids, starts } = this.#population.store;
    return {
      step: step.name,
      from,
      to,
      persons: places.length,
      firstId: ids[starts[from] + arena.integers(places)[0]],
    };
  }

  #driver(step: Step, moves: Move[], flows: Flow[]): Driver {
    const population = this.#population;
    const { store } = population;
    const year = this.#recorded.year;
    const { tables, alignments, states } = this.#recorded;
    const columns = (): AnyColumns => store.columnsOf(step) as AnyColumns;
    return {
      year,
      get columns() {
        return columns();
      },
      people: store,
      arena: store.arena,
      limits: this.#settings.limits,
      flows: this.#recorded.flows,
      openingSizes: this.#recorded.openingSizes,
      cohorts: (selection) => population.cohorts(year, selection),
      add(cohort, keys, describe, ids) {
        if (keys.length === 0) return;
        const row = population.add(cohort, keys, ids);
        describe?.(columns(), row);
        flows.push({
          step: step.name,
          from: NO_COHORT,
          to: cohortCode(cohort),
          persons: keys.length,
          firstId: store.ids[row],
          ...(ids && { ids }),
        });
      },
      draw: (name) => {
        const declared = step.draws.find((draw) => draw.name === name);
        if (!declared) throw new InvariantError(`the step has not declared the draw "${name}"`);
        return this.#draws.open(declared, year);
      },
      startsOf: (name, expected) => this.#draws.startsOf(name, year, expected),
      state(initial) {
        if (!states.has(step.name)) states.set(step.name, initial());
        return states.get(step.name) as never;
      },
      record: (table, row) => append(tables, table, row),
      recorded: (table) => tables.get(table) ?? [],
      recordAlignment: (name, record) => {
        append(alignments, name, record);
        for (const observer of this.#observers) observer.onAlignment?.(name, record);
      },
      visit: async (pass, cohorts, common, own) => {
        const codes = cohorts.map(({ code }) => code);
        const done = await this.#crew.do({ kind: "pass", step: step.name, pass, year, codes, common, own });
        moves.push(...done.moves);
        return done.results as never;
      },
    };
  }
}

function append<Value>(lists: Map<string, Value[]>, name: string, value: Value): void {
  const list = lists.get(name);
  if (list) list.push(value);
  else lists.set(name, [value]);
}
