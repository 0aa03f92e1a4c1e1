// Joins the `mosart` command's modules into a few files. Node takes a third of a second to load them one by one,
// on the main thread and again on each worker. `harness check` runs these files too, and so holds
// them to golden/. The library and the rest of the harness use the modules as tsc leaves them.
import { isAbsolute } from "node:path";
import { build } from "rolldown";

await build({
  // The code finds the worker and the models beside itself by these names, as it does in dist/src.
  input: {
    mosart: "dist/src/cli/mosart.js",
    worker: "dist/src/engine/threads/worker.js",
    "replicate-worker": "dist/src/job/repeat/replicate-worker.js",
    "tabulated-model": "dist/src/output/tabulated-model.js",
    "regional-model": "dist/src/output/regions/regional-model.js",
    "extended-model": "dist/src/output/extensions/extended-model.js",
    "replay-model": "dist/src/estimate/behaviour/replay-model.js",
    "run-variant": "dist/harness/check/run-variant.js",
  },
  platform: "node",
  external: (id, importer) => importer !== undefined && !id.startsWith(".") && !isAbsolute(id),
  output: { dir: "dist/bin", chunkFileNames: "shared-[name].js" },
});

await import("./bundle-report.js");
