const LEVEL_LABELS = {
  L: ["l", "low", "lav"],
  M: ["m", "medium", "main", "middels"],
  H: ["h", "high", "høy"],
  K: ["k", "constant", "konstant"],
};
export type Level = keyof typeof LEVEL_LABELS;

/** Takes a label in lower case, and gives undefined for one that it does not know. */
export function levelOf(label: string): Level | undefined {
  return (["L", "M", "H", "K"] as const).find((level) => LEVEL_LABELS[level].includes(label));
}
