// Loaded with --import into a run that a test has started. MISHAP is "kill N" or "full N": at its Nth point the process
// sends itself SIGKILL, or finds the disk full from then on. The points are its changes to files and, for a kill,
// moments between steps. A write that is hit is left half done. With "kill N later" the count starts only when the
// process has saved a checkpoint or begun on the tables.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { isMainThread } from "node:worker_threads";

const [kind, point, later] = process.env.MISHAP.split(" ");
const CLOCK_READINGS_PER_POINT = 40;
let points = later ? Number.NEGATIVE_INFINITY : 0;

function strike() {
  if (kind === "kill") process.kill(process.pid, "SIGKILL");
  throw Object.assign(new Error("no space left on device"), { code: "ENOSPC", errno: -28 });
}

if (isMainThread) {
  const needRoom = ["writeFileSync", "appendFileSync", "mkdirSync"];
  for (const name of kind === "kill" ? [...needRoom, "renameSync", "rmSync", "truncateSync"] : needRoom) {
    const real = fs[name];
    let isInside = false;
    fs[name] = (target, content, ...rest) => {
      if (points < 0 && name === "renameSync" && /latest\.checkpoint$|tables/.test(content)) points = -1;
      if (isInside || ++points < Number(point)) return real(target, content, ...rest);
      isInside = true;
      if (name === "writeFileSync") real(target, content.slice(0, content.length >> 1), ...rest);
      isInside = false;
      strike();
    };
  }
  syncBuiltinESMExports();

  const now = performance.now.bind(performance);
  let readings = 0;
  performance.now = () => {
    if (kind === "kill" && ++readings % CLOCK_READINGS_PER_POINT === 0 && ++points >= Number(point)) strike();
    return now();
  };
}
