/**
 * `&&`, `||` and `?:` without a branch, for conditions that go either way from one person to the next. A branch that the
 * processor does not foresee costs as much as twenty sums. All the arguments are evaluated.
 */

export const both = (one: boolean, other: boolean): boolean => (+one & +other) !== 0;

export const either = (one: boolean, other: boolean): boolean => (+one | +other) !== 0;

/** For whole numbers of 32 bits, such as ids, rows and codes. */
export const pick = (condition: boolean, ifSo: number, ifNot: number): number => ifNot ^ ((ifSo ^ ifNot) & -+condition);
