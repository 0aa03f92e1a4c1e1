/** One of our figures beside the published one. */
export interface Figure {
  readonly topic: string;
  /** What is measured, of whom and when. */
  readonly measure: string;
  /** NaN where the run has nobody to measure, which is a miss. */
  readonly ours: number;
  readonly published: number;
  /** The largest difference that counts as met, in the figure's own unit. */
  readonly tolerance: number;
  /** The source says "more than", so ours may lie only above it. */
  readonly isLowerBound?: boolean;
  readonly unit: string;
  readonly source: string;
  /** Whether a default was fitted to the published figure, or chosen with it in view. Then it is no independent check. */
  readonly usedInFitting: boolean;
}

export const isMet = ({ ours, published, tolerance, isLowerBound }: Figure): boolean =>
  Math.abs(ours - published) <= tolerance && !(isLowerBound && ours < published);
