import { NamedPools } from "../kinds/named-pools.js";
import type { Collector, Settings } from "../reestimation.js";
import { Rule } from "../rule.js";
import { addChoice, namerOf, periodsOf, SLACK } from "./choices.js";
import { Geography, shares } from "./geography.js";
import { type Home, homesIn } from "./homes.js";
import { phasedIn, type Rates } from "./rates.js";
import { groupOf } from "./tables.js";

/** Who moves, from where and to where. */
export function movesCollector(settings: Settings): Collector {
  const { base_year, life_courses, projection_alternative } = settings.parameters;
  const geography = Geography.of(settings);
  const periods = periodsOf(geography);
  const names = [...geography.division.codes.keys()].map(namerOf(geography));
  const pools = new NamedPools();
  const byGroup = new NamedPools();
  const rule = new Rule("a household moves whole, and only if it is settled and someone with a say may move");
  return {
    source: periods.source,
    observe(change) {
      const phased = phasedIn(periods, change.year - base_year);
      const rates = projection_alternative[2] === "0" ? { ...phased, leaving: () => 0 } : phased;
      const homes = homesIn(change, life_courses);
      addGroups(byGroup, homes, rates);
      addOrigins(pools, names, homes.filter(isSettled), rates);
      for (const home of homes) {
        const { head, guide, members } = home;
        if (members.every(({ before, after }) => before === after)) continue;
        const mayMove = members.some(({ hasSay, before, cell }) => hasSay && rates.leaving(before, cell) > 0);
        const isWhole = members.every(({ after }) => after === head.after);
        rule.check(isSettled(home) && mayMove && isWhole, () => change.describe(head.id));
        const chances = shares(rates.pull(head.before, guide.cell).map((pull, to) => (to === head.before ? 0 : pull)));
        addChoice(pools, `movers ${guide.age < 30 ? "under" : "from"} 30 to`, names, chances, head.after);
        addChoice(pools, `movers from ${names[head.before]} to`, names, chances, head.after);
      }
    },
    evidence: () => [...rule.findings(), ...byGroup.evidence(), ...pools.evidence()],
  };
}

const isSettled = ({ members }: Home): boolean => members.every(({ lastYear, before }) => lastYear === before);

/** In each group from 17 to 69, the draw makes up what those who have joined a household leave of BEFREG's movers. */
function addGroups(pools: NamedPools, homes: readonly Home[], rates: Rates): void {
  const groups = new Map<string, { persons: number; wanted: number; following: number; moved: number }>();
  for (const home of homes) {
    const deciders = isSettled(home) ? home.members.filter(({ hasSay }) => hasSay) : [];
    for (const { id, cell, age, lastYear, before, after } of home.members) {
      if (lastYear < 0 || age < 17 || age > 69) continue;
      const group = groups.get(groupOf(cell)) ?? { persons: 0, wanted: 0, following: 0, moved: 0 };
      group.persons++;
      group.wanted += rates.leaving(lastYear, cell) - Number(before !== lastYear);
      for (const other of deciders)
        if (other.id !== id) group.following += rates.leaving(before, other.cell) / deciders.length;
      group.moved += Number(after !== before);
      groups.set(groupOf(cell), group);
    }
  }
  for (const [name, { persons, wanted, following, moved }] of groups) {
    // Those who follow a parent or a partner can take a group past what is left for it, which the draw cannot take back.
    if (wanted < following + 1) continue;
    for (const term of [`movers among ${name}`, `movers among all ${name.split(" ")[0]} of 17-69`]) {
      pools.of(term).add(persons, moved, wanted / persons, (SLACK * wanted) / persons);
    }
  }
}

/** Given how many of a group's single heads move in a year, they come from the regions as their probabilities say. */
function addOrigins(pools: NamedPools, names: readonly string[], homes: readonly Home[], rates: Rates): void {
  const heads = homes.flatMap(({ head, guide }) => (head === guide ? head : []));
  const groups = new Map<string, { moved: number; expected: number }>();
  for (const { cell, before, after } of heads) {
    const { moved, expected } = groups.get(groupOf(cell)) ?? { moved: 0, expected: 0 };
    groups.set(groupOf(cell), {
      moved: moved + Number(after !== before),
      expected: expected + rates.leaving(before, cell),
    });
  }
  for (const { cell, before, after } of heads) {
    const { moved = 0, expected = 0 } = groups.get(groupOf(cell)) ?? {};
    const chance = (rates.leaving(before, cell) * moved) / expected;
    pools.add(`single heads who leave ${names[before]}`, after !== before, chance, SLACK * chance);
  }
}
