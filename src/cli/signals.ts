import { Interrupted } from "../job/exit.js";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;
/** npm and npx pass on a Ctrl-C that the terminal has already sent, and that echo is no second one. */
const ECHO_MS = 1000;

interface Stopper {
  readonly signal: AbortSignal;
  /** Until this is called there is nothing to save, and a signal ends the process at once. */
  listen(): void;
  /** To be called with what the run threw, if anything. */
  close(error?: unknown): void;
}

/** Turns the first Ctrl-C or SIGTERM into a request to stop. The next ends the process as usual. */
export function openStopper(say: (message: string) => void): Stopper {
  const controller = new AbortController();
  const stopListening = (): void => {
    for (const name of SIGNALS) process.off(name, onSignal);
  };
  function onSignal(name: NodeJS.Signals): void {
    if (controller.signal.aborted) return;
    controller.abort(name);
    say("Stopping, with a checkpoint. A second signal stops at once.");
    setTimeout(stopListening, ECHO_MS).unref();
  }
  return {
    signal: controller.signal,
    listen() {
      for (const name of SIGNALS) process.on(name, onSignal);
    },
    close(error) {
      if (!controller.signal.aborted) stopListening();
      if (!(error instanceof Interrupted)) return;
      // A shell goes on to the next run of a script unless this one dies of the signal.
      process.once("exit", () => {
        stopListening();
        process.kill(process.pid, controller.signal.reason);
      });
    },
  };
}
