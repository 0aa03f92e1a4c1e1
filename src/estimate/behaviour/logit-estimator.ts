import type { Rows } from "../../engine/index.js";
import { columnOf } from "../../model/register/links.js";
import { sum } from "../numbers.js";
import type { Coverage } from "./coverage.js";
import { Design, outcomeOf, type Pattern } from "./design.js";
import type { Choices, Estimator, FileEstimate } from "./estimator.js";
import { figureOf, isSparse, reasonToHold, rewritten } from "./figures.js";
import type { ModelFile } from "./model-files.js";
import { fitLogit } from "./regression/logit.js";
import { type Cell, hasChoice, informative, isOpen, strataTape } from "./regression/strata.js";
import { NO_SUCH_OUTCOME, type Scene, type Watch } from "./watch.js";

/** A file's place in the regression, and its totals. */
interface Part {
  readonly file: ModelFile;
  readonly first: number;
  readonly design: Design;
  readonly totals: { observations: number; events: number; ruledOut: number };
}

/** Counts each year's persons by stratum and terms, and keeps the counts on tape for the regression. */
export class LogitEstimator implements Estimator {
  readonly watch: Watch;
  readonly coverage: Coverage;
  readonly #choices: Choices;
  readonly #parts: Part[] = [];
  readonly #width: number;
  readonly #outcomeOf: readonly number[];
  /** By term. */
  readonly #counts: { observations: number; events: number }[];
  readonly #tape = strataTape();
  readonly #year = new Map<string | number | undefined, Map<Pattern, Cell[]>>();
  #shifted = false;
  #sawLatent = false;

  constructor(watch: Watch, files: readonly ModelFile[], coverage: Coverage, choices: Choices) {
    this.watch = watch;
    this.coverage = coverage;
    this.#choices = choices;
    let first = 0;
    for (const file of files) {
      const totals = { observations: 0, events: 0, ruledOut: 0 };
      this.#parts.push({ file, first, design: new Design(file, first), totals });
      first += file.terms.length;
    }
    this.#width = files[0].outcomes?.length ?? 2;
    this.#outcomeOf = files.flatMap(({ terms }) => terms.map(outcomeOf));
    this.#counts = this.#outcomeOf.map(() => ({ observations: 0, events: 0 }));
  }

  add(scene: Scene, rows: Rows, outcomes: readonly number[]): void {
    const { watch } = this;
    const offsets = watch.offsets?.(scene, rows);
    const patterns = this.#parts.map(({ design }) => this.#knownPatterns(design, scene, rows));
    rows.forEach((row, index) => {
      const file = watch.file?.(scene, row) ?? 0;
      const [pattern, outcome, { totals }] = [patterns[file][index], outcomes[index], this.#parts[file]];
      if (!pattern) return;
      const open = (watch.open?.(scene, row) ?? (1 << this.#width) - 1) & ~pattern.closed;
      const offset = offsets?.[index] ?? 0;
      if (outcome === NO_SUCH_OUTCOME || !isOpen(open, outcome)) totals.ruledOut++;
      else if (hasChoice(open) && Number.isFinite(offset)) {
        const stratum = this.#choices.ageEffects ? undefined : watch.stratum?.(scene, row);
        this.#cellOf(stratum, pattern, open, offset).counts[outcome]++;
        totals.observations++;
        if (outcome > 0) totals.events++;
      }
    });
  }

  endYear(): void {
    for (const [name, byPattern] of this.#year) {
      const cells = [...byPattern.values()].flat();
      for (const { terms, open, counts } of cells) {
        const persons = sum(counts);
        for (const term of terms.filter((each) => isOpen(open, this.#outcomeOf[each]))) {
          this.#counts[term].observations += persons;
          this.#counts[term].events += counts[this.#outcomeOf[term]];
        }
      }
      this.#shifted ||= name !== undefined;
      this.#tape.add(informative({ shifted: name !== undefined, cells }));
    }
    this.#year.clear();
  }

  finish(): FileEstimate[] {
    const held = this.#parts.flatMap((part) => part.file.terms.map((_, index) => this.#reasonToHold(part, index)));
    const fit = fitLogit({
      strata: this.#tape,
      outcomeOf: this.#outcomeOf,
      start: this.#parts.flatMap(({ file }) => file.terms.map(({ coefficient }) => coefficient)),
      free: [...held.keys()].filter((term) => !held[term]),
      sparse: [...held.keys()].filter((term) => isSparse(held[term])),
    });
    const method = `${this.#width > 2 ? "multinomial logit" : "logit"}${this.#shifted ? " with year effects" : ""}`;
    return this.#parts.map(({ file, first, totals }) => {
      const figures = file.terms.map((_, index) =>
        figureOf(file, index, this.#counts[first + index], fit.get(first + index) ?? `${held[first + index]}`),
      );
      const { path, table } = file;
      return { path, method, years: this.coverage.years, ...totals, ...rewritten(table, "coefficient", figures) };
    });
  }

  close(): void {
    this.#tape.close();
  }

  #reasonToHold({ file, first }: Part, index: number): string | undefined {
    if (!this.#choices.files.has(file.path)) return "not chosen";
    const [term, counts] = [file.terms[index], this.#counts[first + index]];
    const reason = reasonToHold(term, counts, this.coverage, this.#choices);
    if (reason !== "no observations" || !this.#sawLatent) return reason;
    const attribute = this.watch.latent?.attribute;
    const latent = file.covariates.find(
      ({ name, reads }) => term.conditions.has(name) && reads.some((each) => each === attribute),
    );
    return latent ? `${latent.name} is latent: no register holds the ${attribute?.name}` : reason;
  }

  /** Undefined for those whose terms depend on the value of the latent attribute. */
  #knownPatterns(design: Design, scene: Scene, rows: Rows): (Pattern | undefined)[] {
    const { latent } = this.watch;
    if (!latent) return design.patternsOf(scene, rows);
    const [first, ...others] = latent.valuesIn(scene.cohort).map((value) => {
      columnOf(scene, latent.attribute).fill(value, scene.cohort.start, scene.cohort.end);
      return design.patternsOf(scene, rows);
    });
    const known = first.map((pattern, index) =>
      others.every((other) => other[index] === pattern) ? pattern : undefined,
    );
    this.#sawLatent ||= known.includes(undefined);
    return known;
  }

  #cellOf(stratum: string | number | undefined, pattern: Pattern, open: number, offset: number): Cell {
    const byPattern = this.#year.get(stratum) ?? new Map<Pattern, Cell[]>();
    this.#year.set(stratum, byPattern);
    const cells = byPattern.get(pattern) ?? [];
    byPattern.set(pattern, cells);
    const known = cells.find((cell) => cell.open === open && cell.offset === offset);
    if (known) return known;
    const cell = { terms: pattern.terms, open, offset, counts: new Array<number>(this.#width).fill(0) };
    cells.push(cell);
    return cell;
  }
}
