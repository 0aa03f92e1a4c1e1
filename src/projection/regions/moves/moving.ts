import { total } from "../../sums.js";
import { type ByPlace, ratio } from "../cells.js";

/** Who moves between regions, and where to. */
export interface Moves {
  /** By region, then sex and age: the chance that someone resident on 1 January lives in another region a year on. */
  readonly leaving: ByPlace;
  /** By out-migration area, then group of movers: each region's pull. A mover goes to any region but its own. */
  readonly pull: readonly (readonly Float64Array[])[];
  /** By group of movers: each region's share of the immigrants. Where there are no shares, they settle as others live. */
  readonly immigrants: readonly Float64Array[];
}

export interface Moving {
  /** By region. */
  readonly areaOf: readonly number[];
  /** By sex and age. */
  readonly groupOf: readonly number[];
  /** In the last year that is observed, and in the last ten. */
  readonly latest: Moves;
  readonly longRun: Moves;
}

/** The years over which the long-run figures take over (Notater 2016/14, sections 6.2 and 6.4). */
const PHASE_IN = { leaving: 4, destinations: 5 };

/** The moves of the projection's year number `step`, which counts from 1. */
export function movesIn({ latest, longRun }: Moving, step: number): Moves {
  const blend = (from: ByPlace, to: ByPlace, years: number): ByPlace =>
    step >= years ? to : to.map((values, row) => values.map((last, at) => phased(from[row][at], last, step / years)));
  return {
    leaving: blend(latest.leaving, longRun.leaving, PHASE_IN.leaving),
    pull: longRun.pull.map((groups, area) => blend(latest.pull[area], groups, PHASE_IN.destinations)),
    immigrants: blend(latest.immigrants, longRun.immigrants, PHASE_IN.destinations),
  };
}

const phased = (from: number, to: number, share: number): number => from + share * (to - from);

export function asShares(values: Float64Array): Float64Array {
  const sum = total(values);
  return values.map((value) => ratio(value, sum));
}

/** Each region's share of the immigrants of one sex and age. `residents` are by region too. */
export function immigrantShares(moving: Moving, moves: Moves, cell: number, residents: ByPlace): Float64Array {
  const given = moves.immigrants[moving.groupOf[cell]];
  return given && total(given) > 0 ? given : sharesOfResidents(residents, cell);
}

/** Each place's share of one sex and age or, if nobody is of it, of all residents. */
export function sharesOfResidents(residents: ByPlace, cell: number): Float64Array {
  const own = Float64Array.from(residents, (persons) => persons[cell]);
  return asShares(total(own) > 0 ? own : Float64Array.from(residents, total));
}
