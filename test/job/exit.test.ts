import { spawnSync } from "node:child_process";
import { describe, expect, it } from "vitest";

const built = (file) => JSON.stringify(new URL(`../../dist/src/${file}`, import.meta.url).href);

function executable(body) {
  const program = `
    import { runExecutable } from ${built("job/exit.js")};
    import { InputError } from ${built("io/input-error.js")};
    import { InvariantError } from ${built("engine/invariant-error.js")};
    await runExecutable(async () => { ${body} });`;
  const { status, stderr } = spawnSync(process.execPath, ["--input-type=module", "--eval", program], {
    encoding: "utf8",
  });
  return { status, stderr };
}

describe("an executable", () => {
  it("keeps the code that its body sets", () => {
    expect(executable("process.exitCode = 1;")).toEqual({ status: 1, stderr: "" });
  });

  it("exits with 2 and one line for bad input", () => {
    expect(executable('throw new InputError("wrong.", { file: "a.con", line: 3 });')).toEqual({
      status: 2,
      stderr: "a.con:3: wrong.\n",
    });
  });

  it("exits with 3 for a broken invariant", () => {
    expect(executable('throw new InvariantError("lost");')).toEqual({ status: 3, stderr: "Broken invariant: lost\n" });
  });

  it.each([
    ["thrown", "null.length;"],
    ["thrown later", "setTimeout(() => null.length);"],
    ["left in a promise", "Promise.resolve().then(() => null.length);"],
  ])("exits with 3 and a stack for a fault that is %s", (_, body) => {
    expect(executable(body)).toEqual({
      status: 3,
      stderr: expect.stringMatching(/^Internal fault: TypeError.*\n +at /),
    });
  });
});
