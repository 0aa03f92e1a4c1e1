import { describe, expect, it } from "vitest";
import { lint } from "./lint.js";

const MAY_IMPORT = {
  cli: ["job"],
  job: ["output", "estimate", "model", "rules", "projection", "engine", "io"],
  output: ["model", "rules", "projection", "engine", "io"],
  estimate: ["model", "rules", "projection", "engine", "io"],
  model: ["rules", "projection", "engine", "io"],
  projection: ["io"],
  rules: [],
  engine: [],
  io: [],
};
const LAYERS = Object.keys(MAY_IMPORT);
const importing = (source) => `import { a } from "${source}";\nexport const b = a;\n`;

/** Each case is a file, its code, and whether that is allowed. */
function expectVerdicts(cases) {
  const refused = cases.filter(([, , allowed]) => !allowed);
  expect(lint(Object.fromEntries(cases))).toEqual(
    Object.fromEntries(refused.map(([path]) => [path, [expect.stringContaining("Imports point one way")]])),
  );
}

describe("the direction of imports", () => {
  it("lets each layer import itself and the layers under it, and no other, from any depth", () => {
    expectVerdicts(
      LAYERS.flatMap((from) =>
        LAYERS.flatMap((to) => {
          const allowed = from === to || MAY_IMPORT[from].includes(to);
          return [
            [`src/${from}/${to}.ts`, importing(`../${to}/a.js`), allowed],
            [`src/${from}/x/y/${to}.ts`, importing(`../../../${to}/z/a.js`), allowed],
          ];
        }),
      ),
    );
  });

  it("lets projection have the engine's maths and nothing else of it", () => {
    expectVerdicts([
      ["src/projection/a.ts", importing("../engine/maths/index.js"), true],
      ["src/projection/x/a.ts", importing("../../engine/maths/index.js"), true],
      ["src/projection/b.ts", importing("../engine/index.js"), false],
      ["src/rules/a.ts", importing("../engine/maths/index.js"), false],
    ]);
  });

  it("lets src/index.ts import anything, and no layer but cli import it", () => {
    expectVerdicts([
      ["src/index.ts", LAYERS.map((layer) => `export * from "./${layer}/a.js";\n`).join(""), true],
      ...LAYERS.flatMap((layer) =>
        [0, 1, 2, 3].flatMap((depth) => [
          [`src/${layer}/${"x/".repeat(depth)}a.ts`, importing(`${"../".repeat(depth + 1)}index.js`), layer === "cli"],
          [`src/${layer}/${"x/".repeat(depth)}own.ts`, importing(`${"../".repeat(depth) || "./"}index.js`), true],
        ]),
      ),
    ]);
  });

  it("lets the harness see only src/index.ts, and no layer see the harness", () => {
    expectVerdicts([
      ["harness/a.ts", importing("../src/index.js"), true],
      ["harness/x/a.ts", importing("../../src/index.js"), true],
      ["harness/b.ts", importing("../src/job/run.js"), false],
      ["harness/x/b.ts", importing("../../src/engine/index.js"), false],
      ...LAYERS.map((layer) => [`src/${layer}/a.ts`, importing("../../harness/a.js"), false]),
    ]);
  });

  it("covers types, re-exports and dynamic imports", () => {
    expectVerdicts([
      ["src/engine/a.ts", 'import type { A } from "../io/a.js";\nexport type B = A;\n', false],
      ["src/engine/b.ts", 'export * from "../io/a.js";\n', false],
      ["src/engine/c.ts", 'export const a = import("../io/a.js");\n', false],
      ["src/engine/d.ts", 'export const a = import("../index.js");\n', false],
    ]);
  });

  it("leaves packages, tests, and a layer's own files with another layer's name alone", () => {
    expectVerdicts([
      ["src/engine/a.ts", importing("node:fs"), true],
      ["src/engine/x/a.ts", importing("../model.js"), true],
      ["src/engine/b.ts", importing("./io/a.js"), true],
      ["test/engine/a.ts", importing("../../src/job/run.js"), true],
    ]);
  });
});
