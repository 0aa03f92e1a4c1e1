import {
  type CohortContext,
  type Columns,
  defineStep,
  match,
  Scratch,
  type SerialContext,
  type Shelf,
  type Step,
  shelve,
  UNMATCHED,
} from "../../engine/index.js";
import { OLDEST_AGE } from "../../projection/dimensions.js";
import type { ParameterFiles } from "../coefficients/parameter-files.js";
import { unionYear, WANTS_MARRIAGE } from "./attributes.js";
import { areCloseKin, parentLinks } from "./close-kin.js";
import { type Seeking, seekerAttributes, seekersPass, wishAttributes, wishDraws } from "./seekers.js";
import { traitOf } from "./traits.js";
import { marry, moveInTogether, unionAttributes } from "./unions.js";

const reads = [...seekerAttributes, ...parentLinks] as const;
const writes = [...unionAttributes, unionYear, ...wishAttributes] as const;

type Context = CohortContext<Columns<typeof reads, typeof writes>>;

export interface Market extends Seeking {
  readonly name: string;
  readonly oldestWoman: number;
  /** Writes the rows of a cohort's men who can be chosen, and returns how many they are. */
  men(context: Context, rows: Int32Array): number;
}

const rowScratch = new Scratch<Int32Array>(Int32Array);
const traitScratch = new Scratch<Int32Array>(Int32Array);

/**
 * Each woman who has drawn a union gets a random free man of the age drawn for her, or the nearest there is. He is never
 * close kin, nor the spouse whom she has left. If there is none she stays single, which `sim.adjust.matching` reports.
 */
export function matching(files: ParameterFiles, market: Market): Step {
  const { name, limits } = market;
  const wishes = wishDraws(market).map((wish) => `${name}.${wish}`);
  return defineStep({
    name,
    reads,
    writes,
    draws: [name, ...wishes].map((draw) => ({ name: draw })),
    passes: {
      findWomen: seekersPass(files, market),
      shelveMen(context: Context) {
        const { cohort, columns, arena } = context;
        const rows = rowScratch.take(cohort.size);
        const count = market.men(context, rows);
        const traits = traitScratch.take(count);
        for (let index = 0; index < count; index++) traits[index] = traitOf(columns, rows[index]);
        const lot = arena.take(count, 4);
        return { lot, sizes: shelve(rows.subarray(0, count), traits, arena.integers(lot)) };
      },
    },
    async run(driver) {
      const { year, columns, arena } = driver;
      const { key } = driver.draw(name);
      const women = driver.cohorts({
        status: "resident",
        sex: "female",
        ages: [limits.youngest_woman, market.oldestWoman],
      });
      const keys = wishes.map((wish) => driver.draw(wish).key);
      const seekers = await driver.visit("findWomen", women, keys);
      const everyone = seekers.flat();
      if (everyone.length === 0) return;

      const men = driver.cohorts({ status: "resident", sex: "male", ages: [limits.youngest_man, OLDEST_AGE] });
      const shelves: Shelf[] = [];
      (await driver.visit("shelveMen", men)).forEach(({ lot, sizes }, position) => {
        shelves[men[position].age] = { candidates: arena.integers(lot), sizes };
      });
      const pedigree = { columns, people: driver.people };
      const matches = match({
        key,
        seekers: everyone,
        shelves,
        reach: limits.age_tolerance,
        allows: ({ row }, man) => columns.spouse[row] !== columns.id[man] && !areCloseKin(pedigree, row, man),
      });

      let next = 0;
      women.forEach(({ age }, position) => {
        for (const { row, union } of seekers[position]) {
          const man = matches[next++];
          if (man === UNMATCHED) continue;
          moveInTogether(columns, row, man, year - market.yearsAgo(age));
          if (union === WANTS_MARRIAGE) marry(pedigree, row);
        }
      });
      report(driver, name, shelves, matches);
    },
  });
}

function report(
  context: Pick<SerialContext, "year" | "recordAlignment">,
  outcome: string,
  shelves: readonly Shelf[],
  matches: Int32Array,
): void {
  const drawn = matches.reduce((count, man) => count + Number(man !== UNMATCHED), 0);
  context.recordAlignment("matching", {
    year: context.year,
    group: "resident",
    outcome,
    persons: shelves.reduce((sum, { candidates }) => sum + candidates.length, 0),
    target: matches.length,
    before: drawn,
    after: drawn,
    drawn,
    shortfall: matches.length - drawn,
    shift: 0,
    iterations: 0,
  });
}
