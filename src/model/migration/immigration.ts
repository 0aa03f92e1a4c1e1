import { cohortCode, defineStep, type Step } from "../../engine/index.js";
import type { Arrivals, Stock } from "../../projection/assumptions.js";
import { GROUPS, SEX_AGES } from "../../projection/dimensions.js";
import { type ModelInputs, projectionFor } from "../inputs.js";
import { type SampledCell, sampleCells } from "../population/sampling.js";
import { isSelected } from "../population/selection.js";
import { emigrationYear, immigrationYear } from "./attributes.js";
import { familyAttributes } from "./families.js";
import { bringFamiliesHome, familyReturnPasses } from "./family-return.js";
import { addResidents, entrantAttributes } from "./groups.js";
import { bringHome, isReturning } from "./return-migration.js";

export const IMMIGRATION = "migration.immigration";
const RETURN = "migration.return";

/**
 * The projection's immigrations, by sex, age and group. Those who have lived in the country before are sought among
 * the model's emigrants; where there are too few, and for first-time immigrants, new persons are made.
 */
export function immigration(inputs: ModelInputs): Step {
  const withFamilies = inputs.settings.life_courses === 1;
  return defineStep({
    name: IMMIGRATION,
    reads: [emigrationYear, ...(withFamilies ? familyAttributes : [])],
    writes: [...entrantAttributes, immigrationYear],
    draws: [{ name: IMMIGRATION }, { name: RETURN }],
    passes: { bringHome, ...familyReturnPasses },
    async run(driver) {
      const { year } = driver;
      const { arrivals } = projectionFor(inputs, year).assumptions;
      const cells = sampleCells(driver, IMMIGRATION, byGroup(arrivals), inputs.sampleSize).filter(({ age }) =>
        isSelected(inputs.settings, year - age),
      );

      const returning = cells.filter(({ group }) => isReturning(group));
      const wanted = new Map<number, SampledCell[]>();
      for (const cell of returning) {
        const code = cohortCode({ status: "abroad", sex: cell.sex, birthYear: year - cell.age });
        wanted.set(code, [...(wanted.get(code) ?? []), cell]);
      }
      const cohorts = driver.cohorts({ status: "abroad" }).filter(({ code }) => wanted.has(code));
      const { key } = driver.draw(RETURN);
      const oneByOne = async (): Promise<Map<SampledCell, number>> => {
        const sought = cohorts.map(({ code }) => wanted.get(code) ?? []);
        const found = (await driver.visit("bringHome", cohorts, key, sought)).flat();
        return new Map(sought.flat().map((cell, index) => [cell, found[index]]));
      };
      const returned = await (withFamilies ? bringFamiliesHome(driver, key, wanted) : oneByOne());

      for (const cell of cells) {
        addResidents(driver, cell, cell.persons - (returned.get(cell) ?? 0), (columns, start, end) => {
          columns.immigrationYear.fill(year, start, end);
        });
      }

      const target = returning.reduce((sum, { persons }) => sum + persons, 0);
      const drawn = [...returned.values()].reduce((sum, persons) => sum + persons, 0);
      driver.recordAlignment("return_migration", {
        year,
        group: "abroad",
        outcome: RETURN,
        persons: cohorts.reduce((sum, { size }) => sum + size, 0),
        target,
        before: drawn,
        after: drawn,
        drawn,
        shortfall: target - drawn,
        shift: 0,
        iterations: 0,
      });
    },
  });
}

function byGroup(arrivals: readonly Arrivals[]): Stock {
  const counts: (Float64Array | undefined)[] = GROUPS.map(() => undefined);
  for (const { group, persons, profile } of arrivals) {
    counts[group] ??= new Float64Array(SEX_AGES);
    for (let cell = 0; cell < SEX_AGES; cell++) counts[group][cell] += persons * profile[cell];
  }
  return counts;
}
