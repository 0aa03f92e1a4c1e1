import { AGES } from "../../dimensions.js";
import { addTo, emptySchedules, overNeighbours, ratio, spread, withSexesPooled } from "../cells.js";
import type { History } from "../history.js";
import type { Flow } from "../input/events.js";
import { ABROAD } from "../input/locate.js";
import { MOVER_GROUPS, OLDEST_MOVER, SEXES_APART_FROM, USUAL_MOBILITY } from "./groups.js";
import { asShares, type Moves, type Moving } from "./moving.js";
import { fitPull } from "./pull.js";

/** A group that nobody was seen to move in goes where all the region's movers went, as these count for so little. */
const TRACE = 1e-9;

const isDomestic = ({ place, to }: Flow): boolean => place !== ABROAD && to !== ABROAD;
const isImmigration = ({ place }: Flow): boolean => place === ABROAD;

/** Out-migration probabilities and the moving matrix from registered moves (Notater 2016/14, sections 6.2-6.4). */
export function observedMoving(flows: readonly Flow[], history: History, areaOf: readonly number[]): Moving {
  // Domestic moves and immigrations may be given for different years.
  const [lastDomestic, lastImmigration] = [isDomestic, isImmigration].map((isOfKind) =>
    flows.filter(isOfKind).reduce((last, { year }) => Math.max(last, year), 0),
  );
  const isLatest = (flow: Flow): boolean => flow.year === (isDomestic(flow) ? lastDomestic : lastImmigration);
  const [all, latest] = [flows, flows.filter(isLatest)].map((some) => tally(some, history, areaOf));
  return { areaOf, groupOf: MOVER_GROUPS.groupOf, latest: movesFrom(latest, all), longRun: movesFrom(all, all) };
}

/** By area, with abroad last, and then by group: the movers from each region or to each region. */
type Margins = Float64Array[][];

interface Tally {
  readonly movers: Float64Array[];
  readonly atRisk: Float64Array[];
  readonly from: Margins;
  readonly to: Margins;
}

function tally(flows: readonly Flow[], history: History, areaOf: readonly number[]): Tally {
  const regions = areaOf.length;
  const abroad = Math.max(...areaOf) + 1;
  const margins = (): Margins =>
    Array.from({ length: abroad + 1 }, () => MOVER_GROUPS.labels.map(() => new Float64Array(regions)));
  const [movers, atRisk, from, to] = [emptySchedules(regions), emptySchedules(regions), margins(), margins()];
  const byAge = new Float64Array(USUAL_MOBILITY.length);
  for (const flow of flows) {
    if (flow.to === ABROAD) continue;
    const persons = history.atRisk(flow.year)[isDomestic(flow) ? flow.place : flow.to];
    spread(byAge.fill(0), flow, (cell) => persons[cell] * USUAL_MOBILITY[cell]);
    const area = isDomestic(flow) ? areaOf[flow.place] : abroad;
    for (let cell = 0; cell < byAge.length; cell++) {
      if (byAge[cell] === 0) continue;
      to[area][MOVER_GROUPS.groupOf[cell]][flow.to] += byAge[cell];
      if (isImmigration(flow)) continue;
      from[area][MOVER_GROUPS.groupOf[cell]][flow.place] += byAge[cell];
      movers[flow.place][cell] += byAge[cell];
    }
  }
  for (const year of new Set(flows.filter(isDomestic).map((flow) => flow.year)))
    for (const [region, persons] of history.atRisk(year).entries()) addTo(atRisk[region], persons);
  return { movers, atRisk, from, to };
}

function movesFrom(own: Tally, all: Tally): Moves {
  const smoothed = (values: Float64Array): Float64Array =>
    overNeighbours(withSexesPooled(values, SEXES_APART_FROM), 1, [1, OLDEST_MOVER]);
  const leaving = own.movers.map((movers, region) => {
    const atRisk = smoothed(own.atRisk[region]);
    return smoothed(movers).map((count, cell) =>
      cell % AGES > OLDEST_MOVER ? 0 : Math.min(1, ratio(count, atRisk[cell])),
    );
  });
  const [from, to] = [withTrace(own.from, all.from), withTrace(own.to, all.to)];
  const pull = from
    .slice(0, -1)
    .map((groups, area) => groups.map((leavers, group) => fitPull(leavers, to[area][group])));
  return { leaving, pull, immigrants: to[to.length - 1].map(asShares) };
}

function withTrace(own: Margins, all: Margins): Margins {
  return own.map((groups, area) =>
    groups.map((persons) => {
      const sum = persons.slice();
      for (const others of all[area]) addTo(sum, others, TRACE);
      return sum;
    }),
  );
}
