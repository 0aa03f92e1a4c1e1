import { expect, it } from "vitest";
import { harnessProgram } from "../../dist/harness/program.js";

it("the harness's help has its placeholders in capitals, as mosart's has", () => {
  const placeholders = harnessProgram().commands.flatMap(({ registeredArguments, options }) => [
    ...registeredArguments.map((argument) => argument.name()),
    ...options.flatMap(({ flags }) => /[<[].*/.exec(flags) ?? []),
  ]);
  expect(placeholders).toContain("<NAME=VALUE>");
  expect(placeholders.filter((text) => /[a-z]/.test(text))).toEqual([]);
});
