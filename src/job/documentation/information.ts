import { hostname, userInfo } from "node:os";
import { packageVersion } from "../bundled.js";
import type { Undertaking } from "../results/record-run.js";
import { checkedOutRevision } from "../results/revision.js";
import { reseedOf } from "../seeds.js";

/** How far a run has come. */
export interface Standing {
  readonly status: string;
  readonly year?: number;
  readonly personYears?: number;
  readonly threads?: number;
}

export function owner(): string {
  try {
    return userInfo().username;
  } catch {
    // In a container the user can have a number and no name.
    return `user ${process.getuid?.()}`;
  }
}

/** `sim.information` (Manual F): the key facts of a run, to be read by a person. */
export function formatInformation(
  undertaking: Undertaking,
  standing: Standing,
  copiedFrom: string | undefined,
): string {
  const { command, job, started, origin, estimatedMegabytes } = undertaking;
  const { base_year, sim_end, sample_size, random_seed } = job.parameters;
  const reseed = reseedOf(job.parameters);
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const branch = origin?.branchedFrom;
  const sampled = {
    "Sample size": sample_size,
    "Initial value, ran.gen.": random_seed,
    "Changed value, ran.gen.": reseed && `${reseed.seed} from ${reseed.year}`,
    "Branched from": branch && `${branch.file}, after ${branch.year}`,
    "Resumed after": origin?.isOwn ? origin.lastYearDone : undefined,
    Threads: standing.threads,
  };
  const facts = {
    Status: standing.status,
    "Last year done": standing.year,
    Command: `mosart ${command}`,
    Job: job.bundled ? `the bundled scenario ${job.name}` : job.folder,
    "Copied from": copiedFrom,
    Years: `${base_year}-${sim_end}`,
    ...(command === "run" && sampled),
    "Person-years": standing.personYears,
    Started: started.toISOString(),
    Updated: new Date().toISOString(),
    "Wall time, seconds": ((Date.now() - started.getTime()) / 1000).toFixed(1),
    "Processor time, seconds": ((userCPUTime + systemCPUTime) / 1e6).toFixed(1),
    "Estimated memory, MB": estimatedMegabytes,
    "Peak memory, MB": Math.round(maxRSS / 1024),
    Owner: owner(),
    Host: hostname(),
    Process: process.pid,
    Version: [`mosart-ts ${packageVersion()}`, checkedOutRevision(), `Node ${process.versions.node}`]
      .filter(Boolean)
      .join(", "),
  };
  return Object.entries(facts)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name.padEnd(26)}${value}\n`))
    .join("");
}
