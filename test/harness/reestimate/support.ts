import { Watcher } from "../../../dist/harness/reestimate/watcher.js";
import { defineAttribute, loadJob } from "../../../dist/src/index.js";
import { scratch } from "../../support/scratch.js";
import { BASE_YEAR, populate, runToy } from "../../support/toy.js";

export const LEVELS = ["low", "middle", "high"];

export const level = defineAttribute({ name: "level", type: "uint8", categories: LEVELS, description: "A covariate" });
export const state = defineAttribute({ name: "state", type: "uint8", description: "The latest outcome" });
export const amount = defineAttribute({ name: "amount", type: "float64", description: "The latest number" });

export const levelCovariate = { level: { labels: LEVELS, of: (person) => person.level } };

export const logistic = (predictor) => 1 / (1 + Math.exp(-predictor));

/** Persons of both sexes at ages from 20, a third of them at each level. */
export const everyLevel = (options) =>
  populate({
    writes: [level],
    describe: (columns, row, place) => {
      columns.level[row] = place % LEVELS.length;
    },
    ...options,
  });

/** A file of coefficients, from values by `term` or by `outcome,term`. */
export function coefficientFile(values, header = "term") {
  const rows = Object.entries(values).map(([key, value]) => `${key},${value === -Infinity ? "-inf" : value},assumed`);
  return ["# Made up for a test.", `${header},coefficient,basis`, ...rows, ""].join("\n");
}

/**
 * Runs a toy once, under a watcher for each of `cases`: `{ models, file, parameters }`. `file` is the text of toy.csv.
 * `method` is that of every draw: 0 for independent, and 1 for variance-reducing.
 */
export async function watchToy(toy, cases, { years = 5, method = 0, seed = 1 } = {}) {
  const methods = { binomial: method, multinomial: method, continuous: method };
  const stratified = Object.fromEntries(Object.keys(methods).map((family) => [`stratified_${family}`, method]));
  const job = loadJob("reference", { base_year: BASE_YEAR, sim_end: BASE_YEAR + years, ...stratified });
  const watchers = Object.entries(cases).map(([name, { models, file = "", parameters }]) => {
    const behaviour_parameters = scratch({ "toy.csv": file });
    return [
      name,
      new Watcher(models, { ...job, parameters: { ...job.parameters, behaviour_parameters, ...parameters } }),
    ];
  });
  const observers = watchers.map(([, watcher]) => watcher);
  await runToy({ attributes: [level, state, amount], ...toy }, { years, draws: { seed, methods }, observers });
  return Object.fromEntries(watchers.map(([name, watcher]) => [name, findingsOf(watcher.verdicts())]));
}

/** Every finding with the name of its section, and ways to pick among them. */
export function findingsOf({ sections }) {
  const all = sections.flatMap(({ name, findings }) => findings.map((finding) => ({ section: name, ...finding })));
  const terms = (verdict, section) =>
    all.filter((one) => one.verdict === verdict && (section ?? one.section) === one.section).map(({ term }) => term);
  return {
    all,
    failed: (section) => terms("fail", section),
    passed: (section) => terms("pass", section),
    of: (term, section) => all.find((one) => one.term === term && (section ?? one.section) === one.section),
  };
}
