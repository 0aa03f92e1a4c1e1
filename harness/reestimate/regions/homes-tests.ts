import { NamedPools } from "../kinds/named-pools.js";
import type { Collector, Settings } from "../reestimation.js";
import { Rule } from "../rule.js";
import { addChoice, namerOf, periodsOf } from "./choices.js";
import { Geography, shares } from "./geography.js";
import { homesIn } from "./homes.js";
import { phasedIn } from "./rates.js";

/** Where households settle that are new to the country, and that all others keep a member's region. */
export function homesCollector(settings: Settings): Collector {
  const { base_year, life_courses } = settings.parameters;
  const geography = Geography.of(settings);
  const periods = periodsOf(geography);
  const names = [...geography.division.codes.keys()].map(namerOf(geography));
  const pools = new NamedPools();
  const rule = new Rule("a household takes a member's region, and of two partners' the one that more of it lived in");
  return {
    source: `municipal_counts and ${periods.source}`,
    observe(change) {
      const isStart = change.year === base_year;
      const rates = phasedIn(periods, change.year - base_year);
      const residents = isStart ? (geography.counts.get(base_year + 1) ?? []) : geography.projected(change.year);
      for (const { head, guide, members } of homesIn(change, life_courses)) {
        const placed = members.filter(({ lastYear }) => lastYear >= 0);
        if (placed.length > 0) {
          const held = (head.lastYear >= 0 ? [head, guide] : placed).map(({ lastYear }) => lastYear);
          const [heads, guides] = [head, guide].map(
            (one) => placed.filter(({ lastYear }) => lastYear === one.lastYear).length,
          );
          const isOutnumbered = head.after === head.lastYear ? heads < guides : guides < heads;
          rule.check(held.includes(head.after) && !isOutnumbered, () => change.describe(head.id));
          if (heads === guides && head.lastYear !== guide.lastYear)
            pools.add("new couples who settle in the head's region", head.after === head.lastYear, 0.5);
          continue;
        }
        const given = isStart ? undefined : rates.immigrants(guide.cell);
        const chances = given ?? shares(residents.map((persons) => persons[guide.cell]));
        const who = isStart ? `the base year's households ${guide.age < 40 ? "under" : "from"} 40` : "new households";
        addChoice(pools, `${who} in`, names, chances, head.after);
      }
    },
    evidence: () => [...rule.findings(), ...pools.evidence()],
  };
}
