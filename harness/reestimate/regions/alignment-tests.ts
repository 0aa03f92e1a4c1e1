import { sumOf } from "../demography/schedule.js";
import { NamedPools } from "../kinds/named-pools.js";
import type { Collector, Settings } from "../reestimation.js";
import { Rule } from "../rule.js";
import { Geography, shares } from "./geography.js";
import { type Home, homesIn, type Member } from "./homes.js";
import { remembered } from "./rates.js";
import { alignedGroupOf, CELLS } from "./tables.js";

const TOTAL = "all";
const TOTAL_WEIGHT = 0.25;

/** The targets come from a table with three decimals. */
const ROUNDING = 0.1;

const GROUPS = Array.from({ length: CELLS }, (_, cell) => alignedGroupOf(cell));

/** By group, and for TOTAL: each region's persons less its target. */
type Gaps = ReadonlyMap<string, readonly number[]>;

/** Holds the alignment to what docs/regions.md promises of it. */
export function alignmentCollector(settings: Settings): Collector {
  const { life_courses, projection_alternative } = settings.parameters;
  const geography = Geography.of(settings);
  const isSettled = new Rule("no household is left whose move would bring the regions nearer to BEFREG by the margin");
  const isWorthwhile = new Rule("each year's moves bring the regions nearer to BEFREG by the margin for each person");
  const pools = new NamedPools();
  return {
    source: "the table regional_population of mosart project",
    observe(change) {
      const homes = homesIn(change, life_courses);
      const members = homes.flatMap((home) => home.members);
      const projected = geography.projected(change.year);
      const [before, after] = (["before", "after"] as const).map((moment) => gapsOf(members, moment, projected));
      const moved = members.filter((member) => member.before !== member.after).length;
      const gain = distanceOf(before) - distanceOf(after);
      isWorthwhile.check(
        gain >= moved * (2 - ROUNDING),
        () => `${change.year}, when ${moved} moved and gained ${gain}`,
      );
      const isFree = ({ head }: Home): boolean => projection_alternative[2] !== "0" || head.before !== head.lastYear;
      for (const home of homes.filter(isFree))
        isSettled.check(!couldGain(home, after), () => change.describe(home.head.id));
      addOrder(pools, homes);
    },
    evidence: () => [...isSettled.findings(), ...isWorthwhile.findings(), ...pools.evidence()],
  };
}

function gapsOf(members: readonly Member[], moment: "before" | "after", projected: readonly Float64Array[]): Gaps {
  const gaps = new Map([TOTAL, ...GROUPS].map((group) => [group, projected.map(() => 0)]));
  const sharesAt = remembered((_, cell) => {
    const own = projected.map((persons) => persons[cell]);
    return shares(sumOf(own) > 0 ? own : projected.map(sumOf));
  });
  for (const member of members) {
    for (const group of [GROUPS[member.cell], TOTAL]) {
      const regions = gaps.get(group) ?? [];
      regions[member[moment]]++;
      for (const [region, share] of sharesAt(0, member.cell).entries()) regions[region] -= share;
    }
  }
  return gaps;
}

const weightOf = (group: string): number => (group === TOTAL ? TOTAL_WEIGHT : 1);

function distanceOf(gaps: Gaps): number {
  return sumOf([...gaps].map(([group, regions]) => weightOf(group) * sumOf(regions.map((gap) => gap * gap))));
}

/** Whether a household that is one too many in its region would lower the distance by over 2 a person, elsewhere. */
function couldGain({ head, members }: Home, gaps: Gaps): boolean {
  const counts = new Map([[TOTAL, members.length]]);
  for (const { cell } of members) counts.set(GROUPS[cell], (counts.get(GROUPS[cell]) ?? 0) + 1);
  const terms = [...counts].map(([group, persons]) => ({
    persons,
    weight: weightOf(group),
    of: gaps.get(group) ?? [],
  }));
  if (sumOf(terms.map(({ persons, weight, of }) => weight * persons * of[head.after])) < ROUNDING) return false;
  return terms[0].of.some((_, region) => {
    const gains = terms.map(({ persons, weight, of }) => {
      const [here, there] = [of[head.after], of[region]];
      return weight * (here ** 2 + there ** 2 - (here - persons) ** 2 - (there + persons) ** 2);
    });
    return sumOf(gains) > members.length * (2 + ROUNDING);
  });
}

/** Among those who live alone and are alike, the alignment is as likely to move the first half as the second. */
function addOrder(pools: NamedPools, homes: readonly Home[]): void {
  const alike = new Map<string, Member[]>();
  for (const { head, members } of homes) {
    const key = `${GROUPS[head.cell]} ${head.before} ${head.before === head.lastYear}`;
    if (members.length === 1 && !alike.get(key)?.push(head)) alike.set(key, [head]);
  }
  for (const heads of alike.values()) {
    const chance = heads.filter(({ before, after }) => before !== after).length / heads.length;
    for (const { before, after } of heads.slice(0, heads.length >> 1))
      pools.add("the older half of those who live alone and are alike", before !== after, chance);
  }
}
