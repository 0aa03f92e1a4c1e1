/** Where a rising function reaches a value, by bisection. If it does not between the bounds, the nearer bound. */
export function solve(
  rising: (point: number) => number,
  value: number,
  least: number,
  most: number,
  halvings = 60,
): number {
  let [low, high] = [least, most];
  for (let halving = 0; halving < halvings; halving++) {
    const middle = (low + high) / 2;
    if (rising(middle) < value) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
