/** Each with the least value that is shown in it. */
const MAGNITUDES = [
  ["billion", 1e9, 2e9],
  ["million", 1e6, 1e6],
  ["thousand", 1e3, 1e4],
] as const;

const fourDigits = new Intl.NumberFormat("en", { maximumSignificantDigits: 4 });
const whole = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });

export const formatWhole = (value: number): string => whole.format(value);

export interface Scale {
  /** The unit as an axis names it, such as "Million persons". */
  readonly label: string;
  format(value: number | null): string;
}

/** The magnitude in which values up to `largest` have few digits. */
export function scaleFor(unit: string, largest: number): Scale {
  const [word, size] = MAGNITUDES.find(([, , least]) => largest >= least) ?? ["", 1];
  const label = `${word} ${unit}`.trim();
  return {
    label: label[0].toUpperCase() + label.slice(1),
    format: (value) => (value === null ? "–" : fourDigits.format(value / size)),
  };
}
