import { InputError, type Place } from "../../io/input-error.js";

const MOST_PROBLEMS = 20;

/** Gathers what is wrong in a register, so that one run of a large one tells of several faults. */
export class Problems {
  readonly #messages: string[] = [];

  add(message: string, place: Place): void {
    this.caught(new InputError(message, place));
  }

  /** Takes an InputError as one more problem, and throws any other error on. */
  caught(error: unknown): void {
    if (!(error instanceof InputError) || error instanceof Refusal) throw error;
    this.#messages.push(error.message);
    if (this.#messages.length < MOST_PROBLEMS) return;
    throw new Refusal([...this.#messages, `Reading stopped after ${MOST_PROBLEMS} faults.`].join("\n"));
  }

  /** Refuses the register if anything has been found. What is read next would only repeat it. */
  settle(): void {
    if (this.#messages.length > 0) throw new Refusal(this.#messages.join("\n"));
  }
}

class Refusal extends InputError {}
