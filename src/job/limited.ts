import type { Job } from "./load-job.js";
import type { OpenRegister } from "./register/open-register.js";

export const [READ_ONLY, HISTORY_ONLY] = [1, 2];

/** The job as `limited_simulation 2` leaves it: it ends with the register's data, or else with the base year. */
export function limitedJob(job: Job, own: OpenRegister | undefined): Job {
  const { limited_simulation, base_year, write_register } = job.parameters;
  if (limited_simulation !== HISTORY_ONLY) return job;
  const sim_end = own?.demographic.restart.year ?? base_year;
  return { ...job, parameters: { ...job.parameters, sim_end, write_register: Math.min(write_register, sim_end) } };
}
