import { createRequire } from "node:module";
import { blankAttributes, loadModel, type ModelSource, storedAttributes } from "../model.js";
import type { SharedMemory } from "../store/shared-memory.js";
import { Store } from "../store/store.js";
import { type Board, type Share, type Task, Workbench } from "./workbench.js";

export interface WorkerData {
  readonly source: ModelSource;
  readonly memory: SharedMemory;
  readonly board: Board;
}

export interface Assignment {
  readonly task: Task;
  readonly order: readonly number[];
}

// Piscina has already loaded itself in this thread as CommonJS, so requiring it costs nothing.
const { source, memory, board } = createRequire(import.meta.url)("piscina").workerData as WorkerData;
const model = await loadModel(source);
const workbench = new Workbench(model, new Store(storedAttributes(model), memory, blankAttributes(model)));

export default function work({ task, order }: Assignment): Share {
  return workbench.work(task, order, board);
}
