/**
 * Splits the totals of adjacent groups into single years. The running total is interpolated by a cubic spline whose
 * slopes are limited so that it is monotone within each group (Hyman's filter). So every group keeps its total, and
 * no part has another sign than its group.
 */
export function splitSmoothly(totals: readonly number[], widths: readonly number[]): number[] {
  if (widths.every((width) => width === 1)) return [...totals];
  const means = totals.map((total, index) => total / widths[index]);
  const edges = splineSlopes(means, widths).map((slope, index) =>
    limited(slope, means[index - 1] ?? means[index], means[index] ?? means[index - 1]),
  );
  return totals.flatMap((total, index) => splitGroup(total, widths[index], edges[index], edges[index + 1]));
}

/** As `splitSmoothly`, for rates: every group keeps its mean. */
export function splitMeans(means: readonly number[], widths: readonly number[]): number[] {
  return splitSmoothly(
    means.map((mean, index) => mean * widths[index]),
    widths,
  );
}

/** The density at each edge of a group, from the spline's tridiagonal system. It is linear in the outermost groups. */
function splineSlopes(means: readonly number[], widths: readonly number[]): number[] {
  const count = means.length;
  if (count === 1) return [means[0], means[0]];
  const upper = [1];
  const slopes = [2 * means[0]];
  for (let edge = 1; edge < count; edge++) {
    const [left, right] = [widths[edge - 1], widths[edge]];
    const pivot = 2 * (left + right) - right * upper[edge - 1];
    upper.push(left / pivot);
    slopes.push((3 * (right * means[edge - 1] + left * means[edge]) - right * slopes[edge - 1]) / pivot);
  }
  slopes.push((2 * means[count - 1] - slopes[count - 1]) / (1 - upper[count - 1]));
  for (let edge = count - 1; edge >= 0; edge--) slopes[edge] -= upper[edge] * slopes[edge + 1];
  return slopes;
}

function limited(slope: number, left: number, right: number): number {
  const sign = Math.sign(left);
  if (sign !== Math.sign(right)) return 0;
  return sign * Math.min(Math.max(0, sign * slope), 3 * Math.abs(left), 3 * Math.abs(right));
}

function splitGroup(total: number, width: number, left: number, right: number): number[] {
  const runningTotal = (years: number): number => {
    const [past, ahead] = [years / width, 1 - years / width];
    return total * past * past * (3 - 2 * past) + width * past * ahead * (left * ahead - right * past);
  };
  return Array.from({ length: width }, (_, year) => {
    const part = runningTotal(year + 1) - runningTotal(year);
    // Rounding can leave a trace of the wrong sign.
    return Math.sign(part) === Math.sign(total) ? part : 0;
  });
}
