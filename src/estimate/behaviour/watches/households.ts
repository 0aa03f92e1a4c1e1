import { NOBODY } from "../../../engine/index.js";
import { AGE_OF_MAJORITY } from "../../../model/households/attributes.js";
import { LEAVING_AGES } from "../../../model/households/moves.js";
import { parentAtHand, sameCountry } from "../../../model/households/relatives.js";
import { arrived, LEFT_OUT, type Scene, type Watch } from "../watch.js";

const RETURNING_AGES = [AGE_OF_MAJORITY, 39] as const;

/** The heads are still last year's. */
function sharedHome({ now, people }: Scene, row: number, other: number): boolean {
  return now.householdHead[row] !== NOBODY && now.householdHead[row] === now.householdHead[people.rowOf(other)];
}

const isHere = ({ cohort, people }: Scene, id: number): boolean => sameCountry(cohort.code, people.cohortOf(id));

const isSettledSingle = (scene: Scene, row: number): boolean =>
  scene.now.partner[row] === NOBODY && !arrived(scene, row);

export function householdWatches(): Watch[] {
  let counted = { year: 0, mothers: new Set<number>() };
  return [
    {
      files: ["households/leaving-home.csv"],
      theme: "households",
      cohorts: { ages: LEAVING_AGES },
      outcome(scene, row) {
        const [before, after] = [scene.was.livesWith[row], scene.now.livesWith[row]];
        if (!isSettledSingle(scene, row) || !isHere(scene, before)) return LEFT_OUT;
        // The model takes someone to a parent in another household by leaving and returning in one year.
        return Number(after === NOBODY || (after !== before && !sharedHome(scene, row, after)));
      },
    },
    {
      files: ["households/returning-home.csv"],
      theme: "households",
      cohorts: { ages: RETURNING_AGES },
      outcome(scene, row) {
        const { was, now, people, cohort } = scene;
        const parent = parentAtHand(now, people, row, cohort.code);
        if (was.livesWith[row] !== NOBODY || parent === NOBODY || !isSettledSingle(scene, row)) return LEFT_OUT;
        if (now.householdHead[row] !== now.id[row] && sharedHome(scene, row, parent)) return LEFT_OUT;
        return Number(now.livesWith[row] !== NOBODY);
      },
    },
    {
      files: ["households/custody.csv"],
      theme: "households",
      cohorts: {},
      outcome(scene, row) {
        const { was, now, people, year } = scene;
        const [mother, father] = [now.mother[row], now.father[row]];
        const parents = [mother, father];
        if (!parents.includes(was.livesWith[row]) || !parents.includes(now.livesWith[row])) return LEFT_OUT;
        if (!parents.every((parent) => isHere(scene, parent) && sharedHome(scene, row, parent))) return LEFT_OUT;
        if (now.partner[people.rowOf(mother)] === father) return LEFT_OUT;
        // Siblings go together, so counting more than one of them would understate the standard errors.
        if (counted.year !== year) counted = { year, mothers: new Set() };
        if (counted.mothers.has(mother)) return LEFT_OUT;
        counted.mothers.add(mother);
        return Number(now.livesWith[row] === father);
      },
    },
  ];
}
