import { MessageChannel, Worker } from "node:worker_threads";
import { expect, onTestFinished, test } from "vitest";
import { Desk, newDeskState } from "../../../src/engine/threads/desk.js";

const built = new URL("../../../dist/src/engine/threads/desk.js", import.meta.url).href;
const ECHO = `const { end, built } = require("node:worker_threads").workerData;
import(built).then(({ serve }) => serve(end, (task) => task));`;

test.each([0, 2])("a worker that watches for %i ms answers the offer in hand, never a withdrawn one", (watchMs) => {
  const [{ port1, port2 }, state] = [new MessageChannel(), newDeskState()];
  const workerData = { end: { port: port2, state, watchMs }, built };
  const desk = new Desk({ port: port1, state, watchMs });
  expect(desk.fallsIdle(1)).toBe(false);
  const worker = new Worker(ECHO, { eval: true, workerData, transferList: [port2] });
  onTestFinished(async () => void (await worker.terminate()));
  expect(desk.fallsIdle(60_000)).toBe(true);
  for (let task = 0; task < 3000; task++) {
    const isWithdrawn = task % 3 !== 2;
    desk.offer(task);
    if (isWithdrawn) desk.withdraw();
    expect(desk.fallsIdle(60_000)).toBe(true);
    expect(isWithdrawn ? [task, undefined] : [task]).toContain(desk.collect());
  }
});
