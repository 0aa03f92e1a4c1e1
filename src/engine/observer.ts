import type { AlignmentRecord, Step } from "./steps/step.js";
import type { Attributes, Column } from "./store/attribute.js";
import type { Cohort, CohortSelection } from "./store/cohort.js";
import type { Directory } from "./store/store.js";

/** The whole population between two steps, to be read and not written. It holds only during the call that got it. */
export interface Snapshot {
  readonly year: number;
  readonly step: Pick<Step, "name" | "reads" | "writes" | "draws">;
  readonly attributes: Attributes;
  readonly people: Directory;
  /** How many rows have ever been in use, spare ones included. */
  readonly rowsUsed: number;
  cohorts(selection?: CohortSelection): Cohort[];
  column(name: string): Readonly<Column> | undefined;
}

/** How an observer that writes as the run goes takes up its work again from a checkpoint. */
export interface Position<Saved = unknown> {
  /** Unique among a run's observers. */
  readonly name: string;
  /** Called between two steps. Writes out what is held back, and gives plain data. */
  save(): Saved;
  /** Called before the first step of a run that starts from a checkpoint. */
  restore(saved: Saved): void;
}

/** Watches a run from the main thread. */
export interface Observer {
  readonly position?: Position;
  beforeStep?(snapshot: Snapshot): void;
  afterStep?(snapshot: Snapshot): void;
  /** The records of an alignment at full precision. They show a last bit astray long before it changes a draw. */
  onAlignment?(name: string, record: AlignmentRecord): void;
  afterYear?(year: number): void;
}
