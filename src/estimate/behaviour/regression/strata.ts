import { Tape } from "./tape.js";

/** Persons with the same probabilities. An event has two outcomes, of which the second is that it happens. */
export interface Cell {
  /** The indices of the terms that hold. */
  readonly terms: readonly number[];
  /** A bit for each outcome that is possible. */
  readonly open: number;
  /** A known part of the log odds of the second outcome. */
  readonly offset: number;
  /** The persons by outcome. */
  readonly counts: number[];
}

export interface Stratum {
  /** Whether its log odds have unknown shifts of their own, as alignment gives them. */
  readonly shifted: boolean;
  readonly cells: readonly Cell[];
}

export const isOpen = (open: number, outcome: number): boolean => ((open >> outcome) & 1) === 1;

/** Whether more than one outcome is possible. */
export const hasChoice = (open: number): boolean => (open & (open - 1)) !== 0;

/**
 * What is left to learn from. In a shifted stratum an outcome that nobody got has a shift of minus infinity, and those
 * who are then left with one outcome tell nothing.
 */
export function informative({ shifted, cells }: Stratum): Stratum {
  let seen = shifted ? 0 : -1;
  for (const { counts } of cells) for (const [outcome, count] of counts.entries()) if (count > 0) seen |= 1 << outcome;
  const left = cells.map((cell) => ({ ...cell, open: cell.open & seen })).filter(({ open }) => hasChoice(open));
  return left.length < cells.length ? informative({ shifted, cells: left }) : { shifted, cells: left };
}

export function strataTape(): Tape<Stratum> {
  return new Tape<Stratum>(
    ({ shifted, cells }) => [
      Number(shifted),
      cells.length,
      ...cells.flatMap(({ terms, open, offset, counts }) => [terms, open, offset, counts]),
    ],
    (reader) => {
      const shifted = reader.next() === 1;
      const cells: Cell[] = [];
      for (let left = reader.next(); left > 0; left--)
        cells.push({ terms: reader.list(), open: reader.next(), offset: reader.next(), counts: reader.list() });
      return { shifted, cells };
    },
  );
}
