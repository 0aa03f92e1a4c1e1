import { countsOf, demographicCounts } from "../demography/readings.js";
import { BACKGROUNDS, backgroundOf, IMMIGRANTS, residenceOf } from "../demography/schedule.js";
import { headcount } from "../kinds/headcount.js";
import { GROUP_COLUMNS, GROUP_COVARIATES } from "./groups.js";

const ANY_IMMIGRANT = `background=${IMMIGRANTS.map((background) => BACKGROUNDS[background]).join("|")}`;

export const start = headcount({
  step: "population.start",
  columns: GROUP_COLUMNS,
  covariates: GROUP_COVARIATES,
  counts: demographicCounts((demography) => {
    const { source, grouping, of } = demography.start();
    return {
      source,
      grouping,
      groups: [
        ...BACKGROUNDS.map((label) => `background=${label}`),
        ...["0-4", "5-14", "15+"].map((years) => `${ANY_IMMIGRANT} & years_of_residence=${years}`),
      ],
      of: (year) => countsOf(of(year), (group) => [backgroundOf(group), residenceOf(group)]),
    };
  }),
});
