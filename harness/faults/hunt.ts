import { join } from "node:path";
import { firstDivergence, type Side, type Trace, traceSide } from "../compare/divergence.js";
import { scenarioNamed } from "../scenarios.js";
import { inScratchFolder } from "../scratch-folder.js";
import { alarmOf, argumentsOf, requireSoundCode } from "./detectors.js";
import type { DetectorName, Fault } from "./fault.js";
import { buildCopy, StaleFault } from "./plant.js";

const DETECTORS: readonly DetectorName[] = ["invariants", "variants", "reestimate"];

export interface Verdict {
  readonly name: string;
  readonly description: string;
  /** Each detector that raised an alarm, with the first sign of it. */
  readonly alarms: Readonly<Partial<Record<DetectorName, string>>>;
  /** Where `harness compare` found the first divergence; undefined if the plain run is unchanged. */
  readonly divergence?: { readonly year?: number; readonly step: string };
  /** Empty if the fault was caught and, where it changes results, placed at the right step. */
  readonly problems: readonly string[];
  readonly seconds: number;
}

/** Plants faults one at a time. Each alarm counts only if the same command raises none on the unchanged code. */
class Hunt {
  readonly #clean: string;
  readonly #everyDetector: boolean;
  readonly #traces = new Map<string, Trace>();
  readonly #falseAlarms = new Map<string, string | undefined>();

  constructor(clean: string, everyDetector: boolean) {
    this.#clean = clean;
    this.#everyDetector = everyDetector;
  }

  async verdictOn(fault: Fault): Promise<Verdict> {
    const { name, description } = fault;
    const started = performance.now();
    const found = await inScratchFolder((folder) => this.#examine(fault, folder)).catch((error) => {
      if (!(error instanceof StaleFault)) throw error;
      return { alarms: {}, problems: [`it no longer applies: ${error.message}`] };
    });
    return { name, description, ...found, seconds: (performance.now() - started) / 1000 };
  }

  async #examine(fault: Fault, folder: string): Promise<Pick<Verdict, "alarms" | "divergence" | "problems">> {
    buildCopy(folder, fault.edits);
    const [clean, planted] = await Promise.all([this.#cleanTrace(fault), traceSide(sideOf(fault, folder))]);
    requireSoundCode(planted.crash?.message ?? "");
    const parting = await firstDivergence(clean, planted, { person: false });

    const alarms: Partial<Record<DetectorName, string>> = {};
    const problems: string[] = [];
    // The yearly checks have already run in the trace, and cost nothing more.
    for (const detector of new Set<DetectorName>(["invariants", fault.likeliest ?? "variants", ...DETECTORS])) {
      const args = detector === "invariants" ? undefined : argumentsOf(detector, fault);
      const alarm = args ? alarmOf(folder, args) : planted.crash?.message;
      if (alarm === undefined) continue;
      const falseAlarm = args ? this.#falseAlarm(args) : clean.crash?.message;
      if (falseAlarm !== undefined)
        problems.push(`${detector} raises an alarm on the unchanged code too: ${falseAlarm}`);
      else alarms[detector] = alarm;
      // A run that stops would only stop in the other detectors as well.
      if (!this.#everyDetector || detector === "invariants") break;
    }
    if (Object.keys(alarms).length === 0) problems.push("no detector caught it");
    const steps = [fault.step].flat();
    if (parting && !steps.includes(parting.step))
      problems.push(`compare names ${parting.step}, and not ${steps.join(" or ")}`);
    return { alarms, divergence: parting && { year: parting.year, step: parting.step }, problems };
  }

  async #cleanTrace(fault: Fault): Promise<Trace> {
    const side = sideOf(fault, this.#clean);
    const trace = this.#traces.get(JSON.stringify(side)) ?? (await traceSide(side));
    this.#traces.set(JSON.stringify(side), trace);
    return trace;
  }

  #falseAlarm(args: readonly string[]): string | undefined {
    const key = JSON.stringify(args);
    if (!this.#falseAlarms.has(key)) this.#falseAlarms.set(key, alarmOf(this.#clean, args));
    return this.#falseAlarms.get(key);
  }
}

function sideOf(fault: Fault, packageFolder: string): Side {
  const { job, set } = scenarioNamed(fault.scenario ?? "reference");
  return { packageFolder, job, set: { ...set, ...fault.set, no_of_threads: 0 } };
}

export interface HuntOptions {
  /** Go on to the other detectors after one has caught a fault. */
  readonly everyDetector?: boolean;
  onVerdict?(verdict: Verdict): void;
}

export function hunt(
  faults: readonly Fault[],
  { everyDetector = false, onVerdict }: HuntOptions = {},
): Promise<Verdict[]> {
  return inScratchFolder(async (scratch) => {
    const clean = join(scratch, "clean");
    buildCopy(clean, []);
    const hunter = new Hunt(clean, everyDetector);
    const verdicts: Verdict[] = [];
    for (const fault of faults) {
      verdicts.push(await hunter.verdictOn(fault));
      onVerdict?.(verdicts[verdicts.length - 1]);
    }
    return verdicts;
  });
}
