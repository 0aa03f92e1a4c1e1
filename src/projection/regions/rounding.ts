/**
 * Shares a whole number among parts in proportion to their sizes, as whole numbers that sum to it. The smallest part
 * is rounded first, and each next one takes its share of what is left (Notater 2016/14, section 2.4).
 */
export function roundedToSum(parts: readonly number[], sum: number): number[] {
  const order = [...parts.keys()].sort((one, other) => parts[one] - parts[other] || one - other);
  // Summed from the largest down, so that the last part's share is exactly 1.
  const sizeFrom = new Float64Array(parts.length + 1);
  for (let rank = order.length - 1; rank >= 0; rank--) sizeFrom[rank] = sizeFrom[rank + 1] + parts[order[rank]];
  const rounded = parts.map(() => 0);
  let left = sum;
  order.forEach((part, rank) => {
    rounded[part] = Math.round(left * (sizeFrom[rank] > 0 ? parts[part] / sizeFrom[rank] : 1 / (order.length - rank)));
    left -= rounded[part];
  });
  return rounded;
}
