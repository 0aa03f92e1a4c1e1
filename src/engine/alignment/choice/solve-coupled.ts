/**
 * Solves anchor_j·x_j + Σk coupling_jk·(x_j − x_k) = right_j for the outcomes in `moving`, with x = 0 for the others.
 *
 * This is Gaussian elimination, arranged so that a pivot is a sum of positive terms. Outcomes that share hardly any
 * persons make the system all but singular, and a general solver would lose such a pivot to cancellation.
 */
export function solveCoupled(
  coupling: Float64Array,
  anchor: number,
  right: Float64Array,
  moving: readonly number[],
): Float64Array {
  const width = right.length;
  const links = coupling.slice();
  const values = right.slice();
  const anchors = right.map((_, outcome) =>
    right.reduce((sum, _, other) => (moving.includes(other) ? sum : sum + links[outcome * width + other]), anchor),
  );
  const pivots = new Float64Array(width);
  for (const [place, outcome] of moving.entries()) {
    const later = moving.slice(place + 1);
    pivots[outcome] = later.reduce((sum, other) => sum + links[outcome * width + other], anchors[outcome]);
    for (const other of later) {
      const share = links[outcome * width + other] / pivots[outcome];
      anchors[other] += share * anchors[outcome];
      values[other] += share * values[outcome];
      for (const third of later) links[other * width + third] += share * links[outcome * width + third];
    }
  }
  const solution = new Float64Array(width);
  for (const outcome of moving.toReversed()) {
    // Outcomes that are not yet solved are still 0, and add nothing.
    const pulled = solution.reduce((sum, value, other) => sum + links[outcome * width + other] * value, 0);
    solution[outcome] = (values[outcome] + pulled) / pivots[outcome];
  }
  return solution;
}
