import { createHash, type Hash } from "node:crypto";
import { type AlignmentRecord, columnDigests, type Observer, type Snapshot, stateDigest } from "../../src/index.js";

type Digests = Record<string, string>;

/** A digest of everyone, and of the step's alignments to the last bit, after each step that changed or aligned anyone. */
export class StepDigests implements Observer {
  readonly rows: (string | number)[][] = [];
  readonly #select: (columns: Digests, where: string) => Digests;
  #columns: Digests = {};
  #last = "";
  #aligned: Hash | undefined;

  /** `select` gives the columns that count. */
  constructor(select: (columns: Digests, where: string) => Digests = (columns) => columns) {
    this.#select = select;
  }

  onAlignment(_: string, record: AlignmentRecord): void {
    this.#aligned ??= createHash("sha256");
    this.#aligned.update(Object.values(record).join());
  }

  /**
   * Only the columns that the step writes are digested anew, unless anyone has come, gone or moved. A write that was
   * not declared shows at the next such step, and the check of declarations names it.
   */
  afterStep(snapshot: Snapshot): void {
    const { year, step } = snapshot;
    const written = columnDigests({ ...snapshot, attributes: step.writes });
    const hasMoved = written.cohort !== this.#columns.cohort;
    const aligned = this.#aligned?.digest("hex").slice(0, 8) ?? "";
    this.#aligned = undefined;
    if (!hasMoved && !aligned && step.writes.every(({ name }) => written[name] === this.#columns[name])) return;
    this.#columns = hasMoved ? columnDigests(snapshot) : { ...this.#columns, ...written };
    const digest = stateDigest(this.#select(this.#columns, `in ${year}, at the step ${step.name}`));
    const persons = snapshot.cohorts().reduce((sum, { size }) => sum + size, 0);
    if (digest !== this.#last || aligned) this.rows.push([year, step.name, persons, digest, aligned]);
    this.#last = digest;
  }
}
