import { exp } from "../../engine/index.js";
import { sum } from "../numbers.js";
import { solve } from "../solve.js";

/** One age group in one year. */
export interface Group {
  readonly recipients: number;
  readonly men: number;
  readonly women: number;
  /** How much of the gap between the sexes applies at these ages. */
  readonly gapWeight: number;
}

const WIDEST_LOG_ODDS = 30;

const logOddsWhere = (rising: (logOdds: number) => number, value: number): number =>
  solve(rising, value, -WIDEST_LOG_ODDS, WIDEST_LOG_ODDS);

const logistic = (logOdds: number): number => 1 / (1 + exp(-logOdds));

/** The shares of men and of women that give the group's recipients, when women's log odds are higher by the gap. */
export function sharesAt({ recipients, men, women, gapWeight }: Group, gap: number): [number, number] {
  const shares = (level: number): [number, number] => [logistic(level), logistic(level + gapWeight * gap)];
  return shares(logOddsWhere((level) => men * shares(level)[0] + women * shares(level)[1], recipients));
}

/** The gap at which so many of all the groups' recipients are women. */
export function fitGap(groups: readonly Group[], women: number): number {
  return logOddsWhere((gap) => sum(groups.map((group) => group.women * sharesAt(group, gap)[1])), women);
}
