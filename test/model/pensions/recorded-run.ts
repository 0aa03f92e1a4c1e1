import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runJob } from "../../../dist/src/index.js";
import { readCsv } from "../../support/run.js";

const COLUMNS = [
  ...["labourIncome", "youngestChildYear", "benefitBeforePension", "disabilityStatus", "earlyRetirementYear"],
  ...["partner", "spouse", "firstImmigrationYear", "background"],
  ...["insuranceYears", "earlyPointYears", "latePointYears", "bestPointSum", "grade", "afpScheme"].map(
    (name) => `${name}_ps1`,
  ),
];
const OF_EVERY_SYSTEM = ["balance", "oldAge", "startAge"];

/** Runs pension systems from 1967, each given as its lines of changes. `lives` has each adult's every year. */
export async function recordedRun(systems, lastYear) {
  const job = mkdtempSync(join(tmpdir(), "mosart-test-"));
  const lines = systems.flatMap((changes, index) => changes.map((change) => `${index + 1} ${change}\n`));
  writeFileSync(join(job, "change_parameters.con"), lines.join(""));
  writeFileSync(
    join(job, "parameters.con"),
    `base_year 1967\nsim_end ${lastYear}\nsample_size 0.0003\nno_of_threads 0\nno_of_pension_systems ${systems.length}\n`,
  );
  const names = [...COLUMNS, ...systems.flatMap((_, index) => OF_EVERY_SYSTEM.map((name) => `${name}_ps${index + 1}`))];
  const lives = new Map();
  const afterStep = (snapshot) => {
    if (snapshot.step.name !== "pensions.accrual") return;
    const [ids, columns] = [snapshot.column("id"), names.map((name) => snapshot.column(name))];
    for (const { start, end, age, sex, birthYear, status } of snapshot.cohorts({
      status: ["resident", "abroad"],
      ages: [13, 120],
    })) {
      for (let row = start; row < end; row++) {
        if (!lives.has(ids[row])) lives.set(ids[row], []);
        const values = Object.fromEntries(names.map((name, index) => [name, columns[index][row]]));
        lives.get(ids[row]).push(Object.assign(values, { year: snapshot.year, age, sex, birthYear, status }));
      }
    }
  };
  try {
    const { folder } = await runJob({ job, audit: { observers: [{ afterStep }] } });
    const table = readCsv(folder, "tables", "pensions.csv");
    const rowsOf = (system) =>
      table.filter((row) => row.pension_system === system).map(({ pension_system, ...rest }) => rest);
    return { lives: [...lives.values()], rowsOf };
  } finally {
    rmSync(job, { recursive: true, force: true });
  }
}
