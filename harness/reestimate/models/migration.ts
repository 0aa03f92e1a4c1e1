/** Migration person by person, in a model without families. */

import {
  type Among,
  arrivals,
  individualEmigration,
  madeOnlyIfNeeded,
  returns,
} from "../demography/migration-models.js";
import { onlyWithLifeCourses } from "../reestimation.js";

const EVERYONE: Among = { columns: [], has: () => true };

export const emigration = onlyWithLifeCourses(0, individualEmigration);
export const immigration = onlyWithLifeCourses(0, arrivals());
export const returnMigration = onlyWithLifeCourses(0, returns(EVERYONE));
export const shortfall = onlyWithLifeCourses(0, madeOnlyIfNeeded(EVERYONE));
