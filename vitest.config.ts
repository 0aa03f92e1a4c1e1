import { defineConfig } from "vitest/config";

/** Tests that take many seconds: whole runs, builds, git and the browser. CI runs them, and `npm test` does not. */
const SLOW = "test/**/*.slow.test.ts";

export default defineConfig({
  test: {
    projects: [
      // Loading the package anew for each file would take longer than most files' tests. So files share their workers,
      // and a test must undo what it changes in its process.
      { extends: true, test: { name: "quick", include: ["test/**/*.test.ts"], exclude: [SLOW], isolate: false } },
      { extends: true, test: { name: "slow", include: [SLOW] } },
    ],
    // Tests that start threads import the built package, so that they exercise the worker file that ships.
    server: { deps: { external: [/\/dist\//, /\/test\/.*\.js$/] } },
    // The default leaves a core idle, which on two is half the machine.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
