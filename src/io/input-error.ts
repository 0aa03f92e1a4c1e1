/** Where a piece of input stands: a file, or an option such as `--set`. */
export interface Place {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

export function describePlace({ file, line, column }: Place): string {
  return [file, line, column].filter((part) => part !== undefined).join(":");
}

/** A fault in what the user gave. Its message names the place, the cause and the remedy; the exit code is 2. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly place: Place | undefined;

  constructor(message: string, place?: Place) {
    super(place ? `${describePlace(place)}: ${message}` : message);
    this.place = place;
  }
}
