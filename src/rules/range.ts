/** The whole numbers from `first` through `last`, such as years or ages. There are none if `last` is less. */
export const range = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);
