import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { stepsOf, storedAttributes } from "../../dist/src/engine/model.js";
import { documentedModels } from "../../dist/src/job/reference/models.js";
import { referencePages } from "../../dist/src/job/reference/pages.js";
import { PAGES, ROOT } from "./pages.js";
import { PROGRAMS } from "./programs.js";

const committed = (name) => readFileSync(join(ROOT, "docs", name), "utf8");
const firstCells = (name) => [...committed(name).matchAll(/^\| `([^`]+)`/gm)].map(([, cell]) => cell);

describe("the generated pages", () => {
  let pages = {};
  let models = [];

  beforeAll(async () => {
    pages = await referencePages([PROGRAMS.mosart(), PROGRAMS.harness()]);
    const { usual, others } = await documentedModels();
    models = [usual, ...others.map(({ model }) => model)];
  });

  it("are as `npm run docs` would write them", () => {
    const marked = PAGES.filter(({ prose }) => prose.startsWith("<!-- Written by")).map(({ name }) => name);
    expect(marked).toEqual(
      Object.keys(pages)
        .map((name) => `docs/${name}`)
        .sort(),
    );
    for (const [name, text] of Object.entries(pages)) expect(committed(name), `docs/${name}: npm run docs`).toBe(text);
  });

  it("have a row for every attribute and every step", () => {
    const namesOf = (declared) => new Set(models.flatMap(declared).map(({ name }) => name));
    expect(new Set(firstCells("attributes.md"))).toEqual(namesOf(storedAttributes));
    expect(new Set(firstCells("steps.md"))).toEqual(namesOf(stepsOf));
  });

  it("give the steps of a year in the order in which they are taken", () => {
    const order = [...models[0].year, ...models[0].yearEnd].map(({ name }) => name);
    expect(firstCells("steps.md").slice(0, order.length)).toEqual(order);
  });

  it("know every step that another page's table of steps names", () => {
    const known = [
      ...firstCells("steps.md"),
      ...models.flatMap(stepsOf).flatMap(({ draws }) => draws.map(({ name }) => name)),
    ];
    const ours = PAGES.filter(({ name }) => !/how-to|extending/.test(name));
    const tables = ours.flatMap(({ prose }) => prose.match(/^\| (Step|Check)\b.*\n(\|.*\n)+/gm) ?? []);
    const named = tables.flatMap((table) => [...table.matchAll(/^\| `(\w+\.[\w.]+)`/gm)].map(([, name]) => name));
    expect(named.length).toBeGreaterThan(firstCells("steps.md").length);
    // The engine's own check of links is no step of the model.
    expect(named.filter((name) => !known.includes(name))).toEqual(["engine.links"]);
  });
});
