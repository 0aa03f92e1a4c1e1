import { isDead, NO_ROW, NOBODY } from "../../../engine/index.js";
import type { ParameterFiles } from "../../../model/coefficients/parameter-files.js";
import { MARRIED, SEPARATED } from "../../../model/couples/attributes.js";
import { readLimits } from "../../../model/couples/limits.js";
import { isWed } from "../../../model/couples/unions.js";
import { OLDEST_AGE } from "../../../projection/dimensions.js";
import { arrived, LEFT_OUT, type Scene, type Watch } from "../watch.js";

/** Whether a death or a move across the border has changed her union before the year's draws. */
function isDisturbed(scene: Scene, row: number): boolean {
  const { was, now, people, year } = scene;
  const isLost = (id: number): boolean => {
    if (id === NOBODY) return false;
    const other = people.rowOf(id);
    return (
      other === NO_ROW || isDead(people.cohortOf(id)) || arrived(scene, other) || now.emigrationYear[other] === year
    );
  };
  return arrived(scene, row) || isLost(was.partner[row]) || (isWed(was.maritalStatus[row]) && isLost(was.spouse[row]));
}

const wasSingle = ({ was }: Scene, row: number): boolean =>
  was.partner[row] === NOBODY && was.maritalStatus[row] !== MARRIED;

function moveIn(scene: Scene, row: number): void {
  const { columns, now, year } = scene;
  if (!wasSingle(scene, row) || now.partner[row] === NOBODY) return;
  columns.partner[row] = now.partner[row];
  columns.unionYear[row] = year;
}

/** It holds also if the two have separated by the end of the year. */
const marries = ({ columns, was, now }: Scene, row: number): boolean =>
  !isWed(was.maritalStatus[row]) && isWed(now.maritalStatus[row]) && now.spouse[row] === columns.partner[row];

/** A woman can move in, marry and part in one year, in that order. */
export function couplesWatches(files: ParameterFiles): Watch[] {
  const { youngest_woman: youngest, oldest_woman: oldest } = readLimits(files);
  const women = { theme: "couples", cohorts: { sex: "female", ages: [youngest, oldest] } } as const;
  return [
    {
      ...women,
      files: ["couples/formation.csv"],
      outcome: (scene, row) =>
        wasSingle(scene, row) && !isDisturbed(scene, row) ? Number(scene.now.partner[row] !== NOBODY) : LEFT_OUT,
    },
    {
      ...women,
      files: ["couples/wedding.csv"],
      outcome(scene, row) {
        const { columns, was, people } = scene;
        if (isWed(was.maritalStatus[row]) || isDisturbed(scene, row)) return LEFT_OUT;
        moveIn(scene, row);
        const partner = people.rowOf(columns.partner[row]);
        return partner === NO_ROW || isWed(was.maritalStatus[partner]) ? LEFT_OUT : Number(marries(scene, row));
      },
    },
    {
      ...women,
      files: ["couples/dissolution.csv"],
      cohorts: { sex: "female", ages: [youngest, OLDEST_AGE] },
      outcome(scene, row) {
        const { columns, now, year } = scene;
        if (isDisturbed(scene, row)) return LEFT_OUT;
        moveIn(scene, row);
        if (marries(scene, row)) columns.maritalStatus[row] = MARRIED;
        const status = columns.maritalStatus[row];
        if (status !== SEPARATED && columns.unionYear[row] >= year) return LEFT_OUT;
        if (isWed(status)) return Number(now.maritalStatus[row] !== status);
        return columns.partner[row] === NOBODY ? LEFT_OUT : Number(now.partner[row] !== columns.partner[row]);
      },
    },
  ];
}
