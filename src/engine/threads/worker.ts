import { blankAttributes, loadModel, type ModelSource, storedAttributes } from "../model.js";
import type { SharedMemory } from "../store/shared-memory.js";
import { Store } from "../store/store.js";
import type { Board } from "./board.js";
import { type DeskEnd, serve } from "./desk.js";
import { Workbench } from "./workbench.js";

export interface Engagement {
  readonly source: ModelSource;
  readonly memory: SharedMemory;
  readonly board: Board;
  readonly desk: DeskEnd;
  /** Its number, from 1. */
  readonly thread: number;
}

/** A worker's one task in the pool, which lasts for the whole run. */
export default async function work({ source, memory, board, desk, thread }: Engagement): Promise<never> {
  const model = await loadModel(source);
  const workbench = new Workbench(model, new Store(storedAttributes(model), memory, blankAttributes(model)));
  return serve(desk, (task) => workbench.work(task, board, thread));
}
