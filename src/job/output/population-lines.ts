import { describePlace } from "../../io/input-error.js";
import { didYouMean } from "../../io/suggest.js";
import type { Word } from "../../output/variables/word.js";
import { fail, linesOf, lowerCase, onlyWord, wholeNumberIn } from "./words.js";

/** The lines of a model population's control file: its parameters by name, and the rest, which name variables. */
export class PopulationLines {
  readonly #lines = new Map<string, readonly Word[]>();
  readonly #asked: string[] = [];

  constructor(content: string, file: string) {
    for (const { words } of linesOf(content, file).filter((line) => line.words.length > 0)) {
      const earlier = this.#lines.get(lowerCase(words[0]))?.[0];
      if (earlier) fail(words[0], `${words[0].text} already stands at ${describePlace(earlier.place)}. Join the two.`);
      this.#lines.set(lowerCase(words[0]), words);
    }
  }

  /** The parameter's name and what follows it, if it is there. */
  take<Value>(name: string, read: (name: Word, words: readonly Word[]) => Value): Value | undefined {
    const [first, ...words] = this.#lines.get(name) ?? [];
    this.#asked.push(name);
    return first && read(first, words);
  }

  whole(name: string, least: number, most: number): number | undefined {
    return this.take(name, (first, words) => wholeNumberIn(onlyWord(first, words), name, least, most));
  }

  /** As in the original, any number above 0 is yes. */
  flag(name: string): boolean | undefined {
    const value = this.whole(name, 0, 9);
    return value === undefined ? undefined : value > 0;
  }

  /** A switch, and then a list that counts if it is on. */
  list<Value>(name: string, read: (name: Word, words: readonly Word[]) => Value): Value | undefined {
    return this.take(name, (first, [on, ...words]) => {
      if (!/^[01]$/.test(on?.text ?? "") || (on.text === "1" && words.length === 0))
        fail(on ?? first, `${name} takes 1 and then its list, or 0.`);
      return on.text === "1" ? read(first, words) : undefined;
    });
  }

  /** The lines that no one has taken. They must look like those of variables. */
  variables(): (readonly Word[])[] {
    const lines = [...this.#lines].flatMap(([name, words]) => (this.#asked.includes(name) ? [] : [words]));
    for (const [first, second] of lines) {
      const hint = didYouMean(lowerCase(first), this.#asked);
      const looksLikeParameter = /^(select|include|sort|split|min|max|all|column|print|model)_/.test(lowerCase(first));
      if ((hint && looksLikeParameter) || (/^-?\d/.test(second?.text ?? "") && !/^[01]$/.test(second.text)))
        fail(first, `"${first.text}" is not a parameter of a model population.${hint || " A variable takes 1 or 0."}`);
    }
    return lines;
  }
}
