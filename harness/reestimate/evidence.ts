export type Verdict = "pass" | "fail" | "inconclusive" | "absorbed";

/** One line of the report. */
export interface Finding {
  readonly term: string;
  readonly verdict: Verdict;
  /** The value that the parameter files give. */
  readonly file?: number;
  readonly estimate?: number;
  readonly standardError?: number;
  /** Two-sided, before the correction for the number of tests. */
  readonly pValue?: number;
  /** The smallest error that would have failed in nine runs of ten, in the unit of `file`. */
  readonly visibleError?: number;
  readonly note?: string;
}

/** A statistical test. Its verdict waits until the number of tests, and so the level of each, is known. */
export interface Test extends Required<Pick<Finding, "term" | "file" | "estimate" | "standardError" | "pValue">> {
  readonly note?: string;
  /** The error that must be visible for a pass. */
  readonly wanted: number;
  visibleAt(level: number): number;
}

export type Evidence = Finding | Test;

/** A pass means that an error of this share of a rate or a coefficient would have been seen. */
export const WANTED_SHARE = 0.2;

/** The most that the chance of any false alarm in a run may be. */
export const FAMILY_LEVEL = 0.005;

export const isTest = (evidence: Evidence): evidence is Test => "visibleAt" in evidence;

/** Bonferroni's level, which holds however the tests depend on one another. */
export function levelFor(evidence: readonly Evidence[]): number {
  return FAMILY_LEVEL / Math.max(1, evidence.filter(isTest).length);
}

/** A p-value that is not a number fails, so that a broken sum cannot pass. */
export function judge(evidence: Evidence, level: number): Finding {
  if (!isTest(evidence)) return evidence;
  const { term, wanted, visibleAt, ...figures } = evidence;
  const visibleError = visibleAt(level);
  const verdict = !(figures.pValue >= level) ? "fail" : visibleError <= wanted ? "pass" : "inconclusive";
  return { term, verdict, ...figures, visibleError };
}

/** Reports what a table left untested, if anything. */
export function outsideTheTable(count: number, unit: string): Finding[] {
  const note = `${count} ${unit} have no figure to be held to`;
  return count > 0 ? [{ term: "outside the table", verdict: "inconclusive", note }] : [];
}
