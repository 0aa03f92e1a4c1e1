export interface Observation {
  /** From 0 to the number of persons. */
  readonly person: number;
  /** Each stratum, from 0, has an intercept of its own. NO_STRATUM has none. */
  readonly stratum: number;
  readonly value: number;
  /** The indices of the terms that hold. */
  readonly terms: readonly number[];
}

export const NO_STRATUM = -1;

/** The instruments of an observation that are not 0, each under the index of its term. */
export type Instruments = (observation: Observation) => readonly (readonly [term: number, value: number])[];

/** For least squares. */
export const ownTerms: Instruments = ({ terms }) => terms.map((term) => [term, 1]);

/**
 * Hausman and Taylor's instruments. A term that may go with the person's permanent residual is taken less the person's
 * own mean of it, so that it is estimated from changes alone. The others stand for themselves.
 */
export function changesIn(within: readonly number[], data: Iterable<Observation>, persons: number): Instruments {
  if (within.length === 0) return ownTerms;
  const years = new Uint8Array(persons + 1);
  const holding = within.map(() => new Uint8Array(persons + 1));
  for (const { person, terms } of data) {
    years[person]++;
    for (const [index, term] of within.entries()) if (terms.includes(term)) holding[index][person]++;
  }
  return ({ person, terms }) => {
    const instruments: [number, number][] = [];
    for (const term of terms) if (!within.includes(term)) instruments.push([term, 1]);
    within.forEach((term, index) => {
      const change = Number(terms.includes(term)) - holding[index][person] / years[person];
      if (change !== 0) instruments.push([term, change]);
    });
    return instruments;
  };
}
