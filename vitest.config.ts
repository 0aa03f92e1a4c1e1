import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    // Tests that start threads import the built package, so that they exercise the worker file that ships.
    server: { deps: { external: [/\/dist\//, /\/test\/.*\.js$/] } },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
