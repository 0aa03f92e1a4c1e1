// ci/check-node.sh has every process and thread load a copy of this file, which notes beside itself what Node it is on.
const { appendFileSync } = require("node:fs");
const { join } = require("node:path");
const { isMainThread } = require("node:worker_threads");

appendFileSync(join(__dirname, "witnessed"), `${isMainThread ? "process" : "thread"} ${process.version}\n`);
