import { existsSync } from "node:fs";
import { join } from "node:path";
import { readTable, type Table } from "../../io/table.js";
import type { Origin } from "../origin.js";

/** The folders that the fit of the defaults reads. */
export interface Folders {
  /** The published statistics. */
  readonly data: string;
  /** The user's assumed files, each of which replaces the bundled one of the same name. */
  readonly own: string;
  readonly bundled: string;
}

/** Reads the fit's inputs, each once, and notes their hashes. */
export class Sources {
  readonly #folders: Folders;
  readonly #tables = new Map<string, Table>();

  constructor(folders: Folders) {
    this.#folders = folders;
  }

  /** By names that are the same on every machine. */
  get inputs(): Origin["inputs"] {
    return [...this.#tables].map(([file, { sha256 }]) => ({ file, sha256 }));
  }

  data(name: string): Table {
    return this.#read(`DATA/${name}`, join(this.#folders.data, name));
  }

  given(name: string): Table {
    return this.#read(name, this.pathOf(name));
  }

  isOwn(name: string): boolean {
    return existsSync(join(this.#folders.own, name));
  }

  pathOf(name: string): string {
    return join(this.isOwn(name) ? this.#folders.own : this.#folders.bundled, name);
  }

  #read(name: string, file: string): Table {
    const table = this.#tables.get(name) ?? readTable(file);
    this.#tables.set(name, table);
    return table;
  }
}
