import { exp } from "../../engine/index.js";
import { sum } from "../numbers.js";

/** One age group in one year. */
export interface Group {
  readonly recipients: number;
  readonly men: number;
  readonly women: number;
  /** How much of the gap between the sexes applies at these ages. */
  readonly gapWeight: number;
}

const WIDEST_LOG_ODDS = 30;
const HALVINGS = 60;

/** Where a rising function of a log odds reaches a value. */
function solve(rising: (point: number) => number, value: number): number {
  let [low, high] = [-WIDEST_LOG_ODDS, WIDEST_LOG_ODDS];
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = (low + high) / 2;
    if (rising(middle) < value) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

const logistic = (logOdds: number): number => 1 / (1 + exp(-logOdds));

/** The shares of men and of women that give the group's recipients, when women's log odds are higher by the gap. */
export function sharesAt({ recipients, men, women, gapWeight }: Group, gap: number): [number, number] {
  const shares = (level: number): [number, number] => [logistic(level), logistic(level + gapWeight * gap)];
  return shares(solve((level) => men * shares(level)[0] + women * shares(level)[1], recipients));
}

/** The gap at which so many of all the groups' recipients are women. */
export function fitGap(groups: readonly Group[], women: number): number {
  return solve((gap) => sum(groups.map((group) => group.women * sharesAt(group, gap)[1])), women);
}
