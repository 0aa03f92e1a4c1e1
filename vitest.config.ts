import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Tests that start threads import the built package, so that they exercise the worker file that ships.
    server: { deps: { external: [/\/dist\//, /\/test\/.*\.js$/] } },
    // The default leaves a core idle, which on two is half the machine.
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
