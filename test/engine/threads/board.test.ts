import fc from "fast-check";
import { expect, test } from "vitest";
import { layOut, newBoard, takeEach } from "../../../src/engine/threads/board.js";

function takenBy(board, thread) {
  const items = [];
  takeEach(board, thread, (item) => items.push(item));
  return items;
}

test("the first two threads meet the items by rank, from opposite ends", () => {
  const board = newBoard(2);
  layOut(board, [30, 10, 32767, 20]);
  expect(takenBy(board, 0)).toEqual([1, 3, 0, 2]);
  layOut(board, [30, 10, 32767, 20]);
  expect(takenBy(board, 1)).toEqual([2, 0, 3, 1]);
  expect(takenBy(board, 0)).toEqual([]);
});

test("a thread begins in its own lane and goes on to the others", () => {
  const board = newBoard(4);
  layOut(board, [0, 1, 2, 3, 4, 5]);
  expect(takenBy(board, 2)).toEqual([3, 4, 5, 0, 1, 2]);
});

test("every item is taken once, however the threads cut in on each other", () => {
  const ranks = fc.array(fc.nat(32767), { maxLength: 60 });
  const property = fc.property(fc.integer({ min: 1, max: 9 }), ranks, fc.array(fc.nat(5)), (threads, ranks, waits) => {
    const board = newBoard(threads);
    layOut(board, ranks);
    const taken = [];
    const work = (thread) => {
      let own = 0;
      takeEach(board, thread, (item) => {
        taken.push(item);
        if (own++ === waits[thread] && thread + 1 < threads) work(thread + 1);
      });
    };
    work(0);
    expect(taken.sort((a, b) => a - b)).toEqual(ranks.map((_, item) => item));
    expect(board.inHand.includes(1)).toBe(false);
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});
