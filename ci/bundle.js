// Joins the `mosart` command's modules into a few files. Node takes a third of a second to load them one by one,
// on the main thread and again on each worker. `harness check` runs these files too, and so holds
// them to golden/. The library and the rest of the harness use the modules as tsc leaves them.
import { isAbsolute, resolve } from "node:path";
import { build } from "rolldown";

// What each of these imports, and no earlier one does, becomes one file. Left alone, the bundler makes a file for
// each combination of importers, and a run loads about eighty.
const LAYERS = {
  command: ["cli/mosart.js"],
  model: ["engine/threads/worker.js", "output/tabulated-model.js"],
  job: ["cli/job-command.js", "job/run.js"],
};
/** These do their work as they load, and so stay files of their own. */
const PROGRAMS = ["cli/mosart.js", "engine/threads/worker.js"];

const built = (path) => resolve("dist/src", path);
let layers;

function layerOf(id, graph) {
  if (!layers) {
    layers = new Map();
    const add = (module, name) => {
      if (layers.has(module)) return;
      layers.set(module, name);
      for (const imported of graph.getModuleInfo(module)?.importedIds ?? []) add(imported, name);
    };
    for (const [name, roots] of Object.entries(LAYERS)) for (const root of roots) add(built(root), name);
    for (const program of PROGRAMS) layers.delete(built(program));
  }
  return layers.get(id);
}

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
  preserveEntrySignatures: "allow-extension",
  external: (id, importer) => importer !== undefined && !id.startsWith(".") && !isAbsolute(id),
  output: {
    dir: "dist/bin",
    // Every run and every worker reads these files.
    comments: false,
    chunkFileNames: "shared-[name].js",
    codeSplitting: { groups: [{ name: layerOf, debugName: "layers" }], includeDependenciesRecursively: false },
  },
});

await import("./bundle-report.js");
