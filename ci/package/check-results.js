// Checks the results folder of a run of the reference scenario, using none of the package's code.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";

/** Residents of Norway on 1 January 2024 (Statistics Norway). */
const RESIDENTS_END_OF_2023 = 5_550_203;

const read = (name) => readFileSync(join(process.argv[2], name), "utf8");

function table(name) {
  const [header, ...rows] = read(`tables/${name}.csv`)
    .trimEnd()
    .split("\n")
    .map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(header.map((column, index) => [column, Number(row[index])])));
}

const record = JSON.parse(read("run.json"));
assert.equal(record.status, "complete");
assert.ok(record.person_years > 0, "run.json counts no person-years");

const vital = table("vital_statistics");
assert.deepEqual(
  vital.map(({ year }) => year),
  Array.from({ length: 141 }, (_, index) => 1960 + index),
);

const counted = new Map();
for (const { year, persons } of table("population")) counted.set(year, (counted.get(year) ?? 0) + persons);

for (const [index, { year, population, births, deaths, immigrations, emigrations }] of vital.entries()) {
  assert.equal(counted.get(year), population, `the two tables disagree on the population of ${year}`);
  if (index === 0) continue;
  const change = births - deaths + immigrations - emigrations;
  assert.equal(population, vital[index - 1].population + change, `stocks and flows do not balance in ${year}`);
}

const simulated = counted.get(2023);
assert.ok(Math.abs(simulated / RESIDENTS_END_OF_2023 - 1) < 0.01, `${simulated} residents at the end of 2023`);
