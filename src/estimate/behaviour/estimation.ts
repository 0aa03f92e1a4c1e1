import type { Observer } from "../../engine/observer.js";
import type { ModelInputs } from "../../model/inputs.js";
import type { Register } from "../../model/register/register.js";
import { ESTIMABLE, whyNotEstimable } from "./catalogue.js";
import { type Coverage, coverageOf, type Years } from "./coverage.js";
import { EARNINGS_FILES, earningsEstimator } from "./earnings/estimator.js";
import type { Choices, Estimator, FileEstimate } from "./estimator.js";
import { LogitEstimator } from "./logit-estimator.js";
import { type ModelFile, ModelFiles } from "./model-files.js";
import { Scenes } from "./scenes.js";
import { shareEstimator } from "./share-estimator.js";
import type { Watch } from "./watch.js";
import { couplesWatches } from "./watches/couples.js";
import { demographyWatches } from "./watches/demography.js";
import { educationWatches } from "./watches/education.js";
import { householdWatches } from "./watches/households.js";
import { retirementWatches } from "./watches/retirement.js";
import { disabilityDegrees, disabilityTransitions, sectorChanges } from "./watches/states.js";
import { PRIVATE_PLAN_WATCHES, workWatch } from "./watches/work.js";

export interface Estimates {
  readonly files: readonly FileEstimate[];
  /** Every other file, with the reason why it is as it was. */
  readonly unchanged: readonly { readonly path: string; readonly reason: string }[];
}

const NO_AGE_EFFECTS = "it has no age effects to estimate";

/** One estimation: its observers watch a replay of the register, and then it is finished and closed. */
export class Estimation {
  readonly observers: readonly Observer[];
  readonly #inputs: ModelInputs & { readonly register: Register };
  readonly #files: ModelFiles;
  readonly #years: Years;
  readonly #choices: Choices;
  readonly #estimators: Estimator[] = [];
  readonly #reasons = new Map<string, string>();

  constructor(inputs: ModelInputs & { readonly register: Register }, years: Years, choices: Choices) {
    const { register, baseYear } = inputs;
    const files = new ModelFiles(inputs);
    this.#inputs = inputs;
    this.#files = files;
    this.#years = years;
    this.#choices = choices;
    const aligned = [disabilityTransitions(inputs, files), sectorChanges(inputs, files)];
    const watches = [
      ...demographyWatches(register, baseYear),
      ...couplesWatches(files),
      ...householdWatches(),
      ...educationWatches(files),
      ...aligned,
      disabilityDegrees(files),
      ...retirementWatches(inputs, files),
      workWatch(files, register),
      ...PRIVATE_PLAN_WATCHES,
    ];
    for (const watch of watches) {
      const own = watch.files.map((path) => files.fileAt(path));
      this.#add(watch, own, !watch.relative, (coverage) => new LogitEstimator(watch, own, coverage, choices));
    }
    for (const { targets, ...transitions } of aligned) {
      const watch = { ...transitions, files: [targets.path] };
      const table = files.table(targets.path);
      this.#add(watch, [], false, (coverage) => shareEstimator(watch, table, targets.outcomes, coverage, choices));
    }
    this.#add({ theme: "labour", files: EARNINGS_FILES }, [files.fileAt(EARNINGS_FILES[0])], true, (coverage) =>
      earningsEstimator(files, register.persons.count, coverage, choices),
    );
    this.observers = files.themes.flatMap((theme) => {
      const own = this.#estimators.filter(({ watch }) => watch.theme === theme.name);
      return own.length > 0 ? [new Scenes(theme, own)] : [];
    });
  }

  finish(): Estimates {
    const chosen = this.#choices.files;
    const estimates = this.#estimators.flatMap((estimator) => estimator.finish());
    const files = ESTIMABLE.flatMap((path) => (chosen.has(path) && estimates.find((each) => each.path === path)) || []);
    const reasonFor = (path: string): string => {
      if (!ESTIMABLE.includes(path)) return whyNotEstimable(path);
      return chosen.has(path) ? (this.#reasons.get(path) ?? NO_AGE_EFFECTS) : "not chosen";
    };
    const others = Object.keys(this.#inputs.behaviour).filter((path) => !files.some((each) => each.path === path));
    return { files, unchanged: others.map((path) => ({ path, reason: reasonFor(path) })) };
  }

  close(): void {
    for (const estimator of this.#estimators) estimator.close?.();
  }

  #add(
    watch: Pick<Watch, "files" | "theme" | "needs">,
    own: readonly ModelFile[],
    hasAgeEffects: boolean,
    make: (coverage: Coverage) => Estimator,
  ): void {
    const { files, ageEffects } = this.#choices;
    if (!watch.files.some((path) => files.has(path)) || (ageEffects && !hasAgeEffects)) return;
    const coverage = coverageOf(watch, own, this.#files.themes, this.#inputs.register.lastYears, this.#years);
    if (typeof coverage !== "string") this.#estimators.push(make(coverage));
    else for (const path of watch.files) this.#reasons.set(path, coverage);
  }
}
