/** The files of a folder of defaults that are written by the fit. */
export const FITTED_FILES = {
  startPopulation: "start-population.csv",
  mortalitySchedules: "mortality-schedules.csv",
  mortalityFall: "mortality-fall.csv",
  mortality: "mortality.csv",
  fertility: "fertility.csv",
  immigration: "immigration.csv",
  arrivalAges: "arrival-ages.csv",
  arrivalAgeFactors: "arrival-age-factors.csv",
  emigration: "emigration.csv",
  emigrationFactors: "emigration-factors.csv",
} as const;

/** The files that the fit takes as given. */
export const GIVEN_FILES = {
  settings: "settings.csv",
  provenance: "provenance.csv",
  startImmigrants: "start-immigrants.csv",
  relativeFertility: "relative-fertility.csv",
  residenceOnArrival: "residence-on-arrival.csv",
  emigrationAges: "emigration-ages.csv",
} as const;

/** Files that a folder may have. From their `from_year` they give each group a schedule of its own. */
export const GROUP_FILES = {
  fertility: "group-fertility.csv",
  emigration: "group-emigration.csv",
} as const;

/** These say how the fitted files were made. No run reads them. */
export const ORIGIN_FILE = "origin.txt";
export const MODEL_FILE = "immigration-model.csv";
