/** The model broke one of its own rules. The run stops, since its results could not be trusted; the exit code is 3. */
export class InvariantError extends Error {
  override readonly name = "InvariantError";
}
