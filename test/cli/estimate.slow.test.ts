import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { range, tableFile } from "../job/assumptions/support.js";
import { scratch } from "../support/scratch.js";

const executable = fileURLToPath(new URL("../../dist/bin/mosart.js", import.meta.url));
const mosart = (cwd, ...words) => spawnSync(process.execPath, [executable, ...words], { cwd, encoding: "utf8" });

const over = (years, rowsOf) => tableFile(range(...years).flatMap(rowsOf));
const INPUTS = {
  mortality: () => [
    over([2015, 2023], (year) =>
      range(0, 100).map((age) => ({ year, age, death_rate: (3e-5 * 1.1 ** age * (5 + (year % 3))) / 6 })),
    ),
    ...["--paths", "20", "--until", "2030"],
  ],
  fertility: () => [
    over([2023, 2023], (year) =>
      range(20, 40).map((age) => ({ year, age, fertility_rate: 0.12 - Math.abs(age - 30) / 100 })),
    ),
  ],
  migration: () => [
    "--immigration",
    over([2015, 2023], (year) =>
      range(1, 3).map((group) => ({ year, background: `immigrant_${group}`, immigrations: 9000 + 500 * (year % 4) })),
    ),
    ...["--event", "immigrant_3:2022", "--event", "immigrant_2:2020+", "--returning-trend", "-10"],
  ],
};

describe("mosart estimate", () => {
  it.each(Object.keys(INPUTS))(
    "%s prints a command that projects its result, and records one that repeats it",
    (name) => {
      const cwd = scratch();
      const { status, stdout } = mosart(cwd, "estimate", name, ...INPUTS[name](), "--out", "own");
      expect(status).toBe(0);
      const use = /^Use it as in: mosart (.*)$/m.exec(stdout)[1].split(" ");
      expect(mosart(cwd, ...use, "--set", "sim_end=2025")).toMatchObject({
        status: 0,
        stdout: expect.stringContaining("Projected"),
      });

      const file = { mortality: "death-rates.csv", fertility: "fertility-rates.csv", migration: "immigration.csv" }[
        name
      ];
      const text = readFileSync(join(cwd, "own", file), "utf8");
      mosart(cwd, .../^# Command: mosart (.*)$/m.exec(text)[1].split(" "), "--out", "again");
      expect(readFileSync(join(cwd, "again", file), "utf8")).toBe(text);
    },
  );

  it("exits with 2 rather than replace a user's file", () => {
    const cwd = scratch({ "fertility-rates.csv": "mine" });
    const words = ["estimate", "fertility", ...INPUTS.fertility(), "--out", "."];
    expect(mosart(cwd, ...words)).toMatchObject({ status: 2, stderr: expect.stringContaining("add --force") });
    expect(readFileSync(join(cwd, "fertility-rates.csv"), "utf8")).toBe("mine");
    expect(mosart(cwd, ...words, "--force")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("Warning: no --future"),
    });
  });
});
