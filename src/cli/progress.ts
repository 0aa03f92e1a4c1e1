import type { RunOptions } from "../job/run.js";

interface Progress extends Required<Pick<RunOptions, "onYear" | "onWarning">> {
  onNote(message: string): void;
  /** Removes the bar, so that what follows starts on a clean line. */
  close(): void;
}

/** Warnings on `stream`, and below them a bar if it is a terminal. */
export async function openProgress(stream: NodeJS.WriteStream): Promise<Progress> {
  const speaking = (clear: () => void): Omit<Progress, "onYear"> => {
    const onNote = (message: string): void => {
      clear();
      stream.write(`${message}\n`);
    };
    return { onNote, onWarning: (message) => onNote(`Warning: ${message}`), close: clear };
  };
  if (!stream.isTTY || process.env.TERM === "dumb") return { onYear: () => {}, ...speaking(() => {}) };

  const { SingleBar } = await import("cli-progress");
  const bar = new SingleBar({
    stream,
    format: "{year} [{bar}] {percentage}%",
    clearOnComplete: true,
    // The bar then changes no mode of the terminal, so that Ctrl-C leaves nothing to restore.
    linewrap: true,
  });
  let shown = false;
  const close = (): void => {
    if (shown) bar.stop();
    shown = false;
  };
  return {
    onYear({ year, firstYear, lastYear }) {
      const done = year - firstYear + 1;
      if (shown) bar.update(done, { year });
      else bar.start(lastYear - firstYear + 1, done, { year });
      shown = true;
    },
    ...speaking(close),
  };
}
