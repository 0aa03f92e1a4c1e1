import { InvariantError } from "../engine/invariant-error.js";
import { InputError } from "../io/input-error.js";

/** The exit codes of both executables. */
export const EXIT = { done: 0, checkFailed: 1, badInput: 2, fault: 3, interrupted: 130 } as const;

/** A run that was told to stop, and has saved a checkpoint. */
export class Interrupted extends Error {
  override name = "Interrupted";

  /** `year` is the last that is done. */
  constructor(
    readonly year: number,
    hasBegunNext = false,
  ) {
    super(
      `Stopped ${hasBegunNext ? `in ${year + 1}` : `after ${year}`}, with a checkpoint. Give the same command with --resume to go on.`,
    );
  }
}

export interface Failure {
  readonly exitCode: number;
  /** For standard error. Empty when the argument parser has already spoken. */
  readonly message: string;
}

/** What to tell the user of an error, and the code to exit with. Only a fault in our own code shows a stack. */
export function describeFailure(error: unknown): Failure {
  if (!(error instanceof Error)) return { exitCode: EXIT.fault, message: `Internal fault: ${String(error)}` };
  // An error that has crossed from a worker thread can have lost its class and kept its name.
  if (error.name === InputError.name) return { exitCode: EXIT.badInput, message: error.message };
  if (error instanceof Interrupted) return { exitCode: EXIT.interrupted, message: error.message };
  if (error.name === InvariantError.name)
    return { exitCode: EXIT.fault, message: `Broken invariant: ${error.message}` };
  // Known by its code, so that the library need not load commander. It also throws after --help and --version.
  if ("code" in error && String(error.code).startsWith("commander.")) {
    return { exitCode: "exitCode" in error && error.exitCode === 0 ? EXIT.done : EXIT.badInput, message: "" };
  }
  return { exitCode: EXIT.fault, message: `Internal fault: ${error.stack ?? error.message}` };
}

function report(error: unknown): void {
  const { exitCode, message } = describeFailure(error);
  if (message !== "") process.stderr.write(`${message}\n`);
  process.exitCode = exitCode;
}

/**
 * Runs the body of an executable, and turns whatever it throws into a message and an exit code. The body may set
 * `process.exitCode` itself. A commander program needs `exitOverride()` for its usage errors to arrive here.
 */
export async function runExecutable(main: () => unknown): Promise<void> {
  // Node's own code for these is 1, which here means that a check failed.
  process.on("uncaughtException", (error) => {
    report(error);
    process.exit();
  });
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      // A reader that has seen enough, such as `head`, is no fault.
      if (error.code !== "EPIPE") throw error;
    });
  }
  try {
    await main();
  } catch (error) {
    report(error);
  }
}
