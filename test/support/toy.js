import { defineStep, entrantKeys, simulate } from "../../dist/src/index.js";

export const BASE_YEAR = 2000;

export const DRAWS = {
  seed: 1,
  methods: { binomial: 1, multinomial: 1, homogeneous: 2, continuous: 1 },
  overrides: {},
  restore: true,
  limits: { tolerance: 1e-6, maxIterations: 100 },
};

/** A first step that makes `size` persons of each sex at each of `ages` ages, from 20 up. */
export function populate({ ages = 1, size, status = "resident", writes = [], describe = undefined }) {
  return defineStep({
    name: `start.${status}`,
    writes,
    run(driver) {
      for (let age = 20; age < 20 + ages; age++) {
        ["male", "female"].forEach((sex, index) => {
          const fill = (columns, first) => {
            for (let row = first; row < first + size; row++) describe?.(columns, row, row - first);
          };
          driver.add({ status, sex, birthYear: driver.year - age }, entrantKeys([index, age], size), fill);
        });
      }
    },
  });
}

/** Everyone in a snapshot as plain objects, in cohort order and row order. */
export function personsOf(snapshot) {
  const columns = snapshot.attributes.map(({ name }) => [name, snapshot.column(name)]);
  return snapshot.cohorts().flatMap(({ status, sex, birthYear, start, size }) =>
    Array.from({ length: size }, (_, place) => ({
      status,
      sex,
      birthYear,
      ...Object.fromEntries(columns.map(([name, column]) => [name, column[start + place]])),
    })),
  );
}

/** Simulates a model source, and adds `years`: everyone at the end of each year, the base year first. */
export async function runSource(model, { years = 1, draws = {}, execution = {}, observers = [] } = {}) {
  const history = [];
  let rowsUsed = 0;
  const afterStep = (snapshot) => {
    rowsUsed = snapshot.rowsUsed;
    if (snapshot.step.name === "engine.links") history.push(personsOf(snapshot));
  };
  const simulated = await simulate({
    model,
    baseYear: BASE_YEAR,
    lastYear: BASE_YEAR + years,
    draws: { ...DRAWS, ...draws, methods: { ...DRAWS.methods, ...draws.methods } },
    execution: { threads: 0, recycle: true, ...execution },
    observers: [{ afterStep }, ...observers],
  });
  return { ...simulated, years: history, persons: history.at(-1), rowsUsed };
}

/** Simulates a model that is written in the test itself, on the main thread. */
export function runToy(model, options = {}) {
  const input = { attributes: [], start: [], year: [], yearEnd: [], expectedPersons: 10_000, ...model };
  return runSource({ module: new URL("./given-model.js", import.meta.url).href, input }, options);
}
