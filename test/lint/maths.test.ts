import { describe, expect, it } from "vitest";
import { lint } from "./lint.js";

const INEXACT = [
  ...["exp", "expm1", "log", "log1p", "log2", "log10", "pow", "cbrt", "hypot", "atan2"],
  ...["sin", "cos", "tan"].flatMap((name) => [name, `a${name}`, `${name}h`, `a${name}h`]),
];
const EXACT = ["abs", "ceil", "clz32", "floor", "fround", "imul", "max", "min", "round", "sign", "sqrt", "trunc"];
const inFunction = (body) => `export function f(x: number) {\n  ${body};\n}\n`;

/** Each case is a function's body, and words that its one error must hold. */
const BANNED = [
  ...INEXACT.map((name) => [`return Math.${name}(x)`, "src/engine/maths"]),
  ["return x ** 2", "use pow"],
  ["let y = x;\n  y **= 2;\n  return y", "use pow"],
  ["return x * Math.random()", "keyed draw"],
  ["const { exp } = Math;\n  return exp(x)", "src/engine/maths"],
  ["const alias = Math;\n  return alias.exp(x)", "src/engine/maths"],
  ['return Math["exp"](x)', "src/engine/maths"],
  ["return globalThis.Math.exp(x)", "src/engine/maths"],
  ["return [x].map(Math.exp)", "src/engine/maths"],
  ["return Math.max(0, Math.log(x))", "src/engine/maths"],
  ["return Math.abs(Math.log(x)).toFixed(1)", "src/engine/maths"],
];
const planted = (folder) =>
  BANNED.map(([body, words], index) => [`${folder}/case${index}.ts`, inFunction(body), words]);

describe("the ban on maths that is not portable", () => {
  it.each(["src/engine", "src/projection", "src/model/mortality", "src/rules"])(
    "fires in %s, and says what to use",
    (folder) => {
      const cases = planted(folder);
      expect(lint(Object.fromEntries(cases))).toEqual(
        Object.fromEntries(cases.map(([path, , words]) => [path, [expect.stringContaining(words)]])),
      );
    },
  );

  it("does not apply outside the simulation", () => {
    expect(lint(Object.fromEntries(["src/estimate", "harness", "test/engine"].flatMap(planted)))).toEqual({});
  });

  it("passes exact functions, constants, and mentions in comments and text", () => {
    const calls = EXACT.map((name) => `Math.${name}(x)`).join(", ");
    const body = `/** Not Math.exp(x) ** 2. */\n  return [${calls}, Math.PI, Math.LOG2E, Math.SQRT1_2, "Math.exp ** 2"]`;
    expect(lint({ "src/engine/clean.ts": inFunction(body) })).toEqual({});
  });
});

describe("tests and fixtures", () => {
  it("get the recommended rules, but need no type annotations", () => {
    const untyped = "export function twice(x) {\n  return 2 * x;\n}\n";
    expect(
      Object.keys(
        lint({
          "test/a.ts": untyped,
          "fixtures/a.js": untyped,
          "test/b.ts": "debugger;\n",
          "fixtures/b.js": "debugger;\n",
        }),
      ).sort(),
    ).toEqual(["fixtures/b.js", "test/b.ts"]);
  });
});
