import type { Reestimation } from "../reestimation.js";
import * as couples from "./couples.js";
import * as cumulativeMortality from "./cumulative-mortality.js";
import * as disability from "./disability.js";
import * as earnings from "./earnings.js";
import * as education from "./education.js";
import * as entrantFamilies from "./entrant-families.js";
import * as familyMigration from "./family-migration.js";
import * as fertility from "./fertility.js";
import * as households from "./households.js";
import * as kin from "./kin.js";
import * as labour from "./labour.js";
import * as migration from "./migration.js";
import * as mortality from "./mortality.js";
import * as pensions from "./pensions.js";
import * as population from "./population.js";
import * as regions from "./regions.js";
import * as retirement from "./retirement.js";
import * as sector from "./sector.js";

/** One file a theme, all of whose exports are re-estimations. */
const THEMES: readonly Readonly<Record<string, Reestimation>>[] = [
  population,
  fertility,
  mortality,
  cumulativeMortality,
  migration,
  couples,
  kin,
  education,
  disability,
  sector,
  retirement,
  labour,
  earnings,
  familyMigration,
  households,
  entrantFamilies,
  regions,
  pensions,
];

export const MODELS: readonly Reestimation[] = THEMES.flatMap((theme) => Object.values(theme));
