/** What a float64 operation rounded away, exactly. A result and its error together carry about 106 bits. */

/** a + b − sum, where `sum` is the rounded a + b (Knuth's two-sum). */
export function sumError(a: number, b: number, sum: number): number {
  const fromB = sum - a;
  return a - (sum - fromB) + (b - fromB);
}

/** The leading 26 bits of x (Veltkamp's split). */
function upperHalf(x: number): number {
  const spread = x * 0x8000001;
  return spread - (spread - x);
}

/** a · b − product, where `product` is the rounded a · b (Dekker's two-product). Factors must be under 1e299. */
export function productError(a: number, b: number, product: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
