import { InputError } from "../../io/input-error.js";
import type { Job } from "../load-job.js";

/** The folder of the register that the job starts from, if it does. */
export function registerFolderOf({ parameters }: Pick<Job, "parameters">): string | undefined {
  return parameters.initial_population === "synthetic" ? undefined : parameters.population;
}

/** Refuses parameters that do not fit each other. The years must be those of the register, if there is one. */
export function checkPopulationSettings({ parameters, places }: Job): void {
  const { initial_population, population, select_cohorts, selected_cohorts, write_register } = parameters;
  if (initial_population === "register" && population === undefined) {
    const message = "initial_population is register, but none is named. Set population to its folder.";
    throw new InputError(message, places.initial_population);
  }
  if (select_cohorts && selected_cohorts === "none") {
    const message = "select_cohorts is on, but selected_cohorts lists none. Give birth years, such as 1950-1959,1963.";
    throw new InputError(message, places.select_cohorts);
  }
  if (select_cohorts && write_register !== 0) {
    const message = "a register must be a sample of all cohorts. Set select_cohorts or write_register to 0.";
    throw new InputError(message, places.write_register);
  }
  const { base_year, sim_end } = parameters;
  if (write_register > 0 && (write_register < base_year || write_register > sim_end)) {
    const message = `write_register is ${write_register}, but the run goes from ${base_year} to ${sim_end}.`;
    throw new InputError(`${message} Give one of those years, or -1 for the last.`, places.write_register);
  }
}
