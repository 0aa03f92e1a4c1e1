import { randomUUID } from "node:crypto";
import { readFileSync, readlinkSync } from "node:fs";
import { hostname } from "node:os";

/** What a lock says of the run that made it. */
export interface Holder {
  readonly host: string;
  readonly pid: number;
  readonly since: string;
  /** Processes can see one another only within one of these: a boot of the host, and a container. */
  readonly boot?: string;
  readonly space?: string;
  /** When the process began, in the kernel's ticks. It tells the process from a later one with its number. */
  readonly born?: string;
  readonly token: string;
}

/** Only Linux has these facts. */
function fromSystem(read: () => string): string | undefined {
  try {
    return read().trim();
  } catch {
    return undefined;
  }
}

function statusOf(pid: number): { state?: string; born?: string } {
  const fields = fromSystem(() => readFileSync(`/proc/${pid}/stat`, "utf8"))
    ?.replace(/^.*\) /s, "")
    .split(" ");
  return { state: fields?.[0], born: fields?.[19] };
}

export function thisProcess(): Holder {
  return {
    host: hostname(),
    pid: process.pid,
    since: new Date().toISOString(),
    boot: fromSystem(() => readFileSync("/proc/sys/kernel/random/boot_id", "utf8")),
    space: fromSystem(() => readlinkSync("/proc/self/ns/pid")),
    born: statusOf(process.pid).born,
    token: randomUUID(),
  };
}

export function parseHolder(text: string): Holder | undefined {
  try {
    const holder = JSON.parse(text);
    return typeof holder.host === "string" && Number.isInteger(holder.pid) && holder.pid > 0 ? holder : undefined;
  } catch {
    return undefined;
  }
}

/** Whether the process still runs, or undefined if that cannot be seen from here. */
export function isRunning(holder: Holder): boolean | undefined {
  const here = thisProcess();
  if (holder.host !== here.host || holder.boot !== here.boot || holder.space !== here.space) return undefined;
  try {
    process.kill(holder.pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ESRCH") return false;
  }
  const { state, born = holder.born } = statusOf(holder.pid);
  return state !== "Z" && born === holder.born;
}
