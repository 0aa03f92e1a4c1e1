import { loadJob } from "../../src/index.js";
import type { Scenario } from "../scenarios.js";

/**
 * One more pension system than a scenario has. With no changes of its own it is current law, as system 1 is in every
 * golden scenario, so it must repeat system 1 to the last bit and leave all else as it was (Manual S).
 */
export class DuplicateSystem {
  readonly number: number;
  /** One message for each column or table in which it differs from system 1. */
  readonly faults = new Map<string, string>();

  constructor({ job, set }: Scenario) {
    this.number = loadJob(job, set).parameters.no_of_pension_systems + 1;
  }

  /** The digests of all but this system's columns. */
  withoutColumns(digests: Readonly<Record<string, string>>, where: string): Record<string, string> {
    const suffix = `_ps${this.number}`;
    for (const name of Object.keys(digests).filter((column) => column.endsWith(suffix))) {
      const twin = `${name.slice(0, -suffix.length)}_ps1`;
      if (digests[name] !== digests[twin] && !this.faults.has(name))
        this.faults.set(name, `${name} first differs from ${twin} ${where}`);
    }
    return Object.fromEntries(Object.entries(digests).filter(([name]) => !name.endsWith(suffix)));
  }

  /** A table without this system's rows. */
  withoutRows(name: string, text: string): string {
    const [header, ...rows] = text.trimEnd().split("\n");
    const column = header.split(",").indexOf("pension_system");
    if (column < 0) return text;
    const cells = rows.map((row) => row.split(","));
    const rowsOf = (system: number): string[] =>
      cells.filter((row) => row[column] === String(system)).map((row) => row.with(column, "").join());
    // A table that compares the other systems with system 1 has no rows of that.
    const [first, own] = [rowsOf(1), rowsOf(this.number)];
    if (first.length > 0 && first.join("\n") !== own.join("\n")) {
      this.faults.set(
        name,
        `${name} has other rows for pension system ${this.number} than for system 1, which has the same rules`,
      );
    }
    return `${[header, ...rows.filter((_, index) => cells[index][column] !== String(this.number))].join("\n")}\n`;
  }
}
