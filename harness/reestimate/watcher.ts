import type { Observer, Snapshot } from "../../src/index.js";
import { type Evidence, type Finding, isTest, judge, levelFor } from "./evidence.js";
import { Unreadable } from "./files/csv.js";
import { Independence } from "./independence.js";
import type { ModuleDraws } from "./module-draws.js";
import { Change } from "./records/change.js";
import { Spare } from "./records/spare.js";
import { CopiedState, LiveState } from "./records/state.js";
import type { Collector, Reestimation, Settings } from "./reestimation.js";

export interface Section<Line = Finding> {
  readonly name: string;
  readonly kind: string;
  readonly source?: string;
  readonly findings: readonly Line[];
}

export interface Verdicts {
  readonly sections: readonly Section[];
  /** The number of statistical tests, and the p-value below which one of them fails. */
  readonly tests: number;
  readonly level: number;
}

/** Watches a run, and hands each step's records to the re-estimations of that step. */
export class Watcher implements Observer {
  readonly #models: readonly Reestimation[];
  readonly #settings: Settings;
  /** In the order in which their steps first ran. */
  readonly #collectors = new Map<Reestimation, Collector | Unreadable>();
  /** The step of each declared draw that no re-estimation claims. */
  readonly #unclaimed = new Map<string, string>();
  readonly #independence = new Independence();
  readonly #spare = new Spare();
  #pending: { models: Reestimation[]; columns: string[]; before: CopiedState } | undefined;

  constructor(all: readonly Reestimation[], settings: Settings) {
    const { life_courses } = settings.parameters;
    const models = all.filter(({ lifeCourses = life_courses }) => lifeCourses === life_courses);
    const repeated = models.find(({ name }, index) => models.findIndex((other) => other.name === name) < index);
    if (repeated) throw new Error(`Two re-estimations are named ${repeated.name}. Give one a name of its own.`);
    this.#models = models;
    this.#settings = settings;
  }

  beforeStep(snapshot: Snapshot): void {
    const { step } = snapshot;
    const models = this.#models.filter((model) => model.step === step.name);
    for (const { name } of step.draws) {
      if (!models.some(({ draws }) => draws.includes(name))) this.#unclaimed.set(name, step.name);
    }
    const columns = [...new Set(["id", "key", ...models.flatMap((model) => model.columns)])];
    this.#pending =
      models.length > 0 ? { models, columns, before: new CopiedState(snapshot, columns, this.#spare) } : undefined;
  }

  afterStep(snapshot: Snapshot): void {
    if (!this.#pending) return;
    const { models, columns, before } = this.#pending;
    const change = new Change(before, new LiveState(snapshot, columns));
    for (const model of models) {
      try {
        const draws = snapshot.step.draws.filter(({ name }) => model.draws.includes(name));
        const collector = this.#collectors.get(model) ?? model.start(this.#settings, draws);
        if (collector instanceof Unreadable) continue;
        this.#collectors.set(model, collector);
        collector.observe(change);
        if (collector.trials) this.#independence.observe(model.name, collector.trials, change);
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        this.#collectors.set(model, error);
      }
    }
  }

  /** Called once, when the run has ended. Only the model's own draws must be claimed. */
  verdicts(modules: ModuleDraws = new Map()): Verdicts {
    const own = [...this.#unclaimed].filter(([draw]) => !modules.has(draw));
    const ofModules = [...modules].filter(([draw]) => this.#unclaimed.has(draw));
    const unclaimed = own.map(([term, step]): Finding => {
      const note = `the step ${step} declares this draw, and no model in harness/reestimate/models/ claims it`;
      return { term, verdict: "fail", note };
    });
    const sections: Section<Evidence>[] = [
      ...Array.from(this.#collectors, ([model, collector]) => sectionOf(model, collector)),
      { name: "independence", kind: "pairs of draws", findings: this.#independence.evidence() },
      ...ofModules.map(([name, file]) => ({
        name,
        kind: "a module's draw",
        findings: untested(`not re-estimated, since the job's module ${file} declares this draw`),
      })),
      { name: "unclaimed", kind: "draws with no re-estimation", findings: unclaimed },
    ].filter(({ findings }) => findings.length > 0);
    const evidence = sections.flatMap(({ findings }) => findings);
    const level = levelFor(evidence);
    return {
      sections: sections.map((section) => ({
        ...section,
        findings: section.findings.map((line) => judge(line, level)),
      })),
      tests: evidence.filter(isTest).length,
      level,
    };
  }
}

const untested = (note: string): Finding[] => [{ term: "every term", verdict: "inconclusive", note }];

function sectionOf({ name, kind }: Reestimation, collector: Collector | Unreadable): Section<Evidence> {
  if (collector instanceof Unreadable) {
    return { name, kind, findings: untested(`the harness cannot read ${collector.message}`) };
  }
  const findings = collector.evidence();
  return { name, kind, source: collector.source, findings: findings.length > 0 ? findings : untested("no cases") };
}
