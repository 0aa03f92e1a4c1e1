import { blankAttributes, loadModel, type ModelSource, storedAttributes } from "../model.js";
import type { SharedMemory } from "../store/shared-memory.js";
import { Store } from "../store/store.js";
import { type DeskEnd, serve } from "./desk.js";
import { type Board, Workbench } from "./workbench.js";

export interface Engagement {
  readonly source: ModelSource;
  readonly memory: SharedMemory;
  readonly board: Board;
  readonly desk: DeskEnd;
}

/** A worker's one task in the pool, which lasts for the whole run. */
export default async function work({ source, memory, board, desk }: Engagement): Promise<never> {
  const model = await loadModel(source);
  const workbench = new Workbench(model, new Store(storedAttributes(model), memory, blankAttributes(model)));
  return serve(desk, ({ task, order }) => workbench.work(task, order, board));
}
