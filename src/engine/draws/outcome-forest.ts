import type { Stream } from "../random/stream.js";
import type { Undecided } from "./types.js";
import { NO_OUTCOME, newUndecided } from "./undecided.js";

const NO_PARENT = -1;

/**
 * Dependent rounding of multinomial probabilities, a person at a time.
 *
 * Persons and outcomes are the nodes of a graph, with an edge for each positive probability. When an edge would close
 * a cycle, the cycle's edges are raised and lowered in turn until one of them is zero and can go. That changes no
 * person's sum and no outcome's sum, and the direction is drawn so that it changes no edge's expectation. A person with
 * one edge left is decided. So the graph stays a forest, in which fewer than `width` persons can be undecided, and
 * neither memory nor the work for a person grows with the number of persons.
 *
 * Nodes below `width` are the outcomes. The next `width` nodes are slots for persons.
 */
class OutcomeForest {
  private readonly width: number;
  private readonly parent: Int32Array;
  /** The probability on the edge from a node to its parent. */
  private readonly weight: Float64Array;
  /** A person's number of edges, and 0 for a free slot. */
  private readonly degree: Int32Array;
  private readonly position: Int32Array;
  private readonly freeSlots: Int32Array;
  private freeCount = 0;

  constructor(width: number) {
    this.width = width;
    this.parent = new Int32Array(2 * width);
    this.weight = new Float64Array(2 * width);
    this.degree = new Int32Array(2 * width);
    this.position = new Int32Array(2 * width);
    this.freeSlots = new Int32Array(width);
    this.clear();
  }

  clear(): void {
    const { width, parent, degree, freeSlots } = this;
    for (let index = 0; index < width; index++) {
      parent[index] = NO_PARENT;
      degree[width + index] = 0;
      freeSlots[index] = width + index;
    }
    this.freeCount = width;
  }

  /** Adds the person whose row begins at `offset`, and writes to `outcomes` for everyone whom that decides. */
  add(position: number, probabilities: Float64Array, offset: number, stream: Stream, outcomes: Int32Array): void {
    const { width, parent } = this;
    const person = this.freeSlots[--this.freeCount];
    parent[person] = NO_PARENT;
    this.position[person] = position;
    outcomes[position] = NO_OUTCOME;
    for (let outcome = 0; outcome < width; outcome++) {
      const probability = probabilities[offset + outcome];
      if (probability > 0) this.connect(person, outcome, probability, stream, outcomes);
    }
    if (this.degree[person] > 1) return;
    const outcome = parent.indexOf(person);
    parent[outcome] = NO_PARENT;
    this.decide(person, outcome, outcomes);
  }

  /** The persons still in the forest, with what remains of their probabilities. */
  undecided(): Undecided {
    const { width, parent, weight, degree } = this;
    const undecided = newUndecided(width - this.freeCount, width);
    const { positions, probabilities } = undecided;
    let row = 0;
    for (let person = width; row < positions.length; person++) {
      if (degree[person] === 0) continue;
      positions[row] = this.position[person];
      if (parent[person] !== NO_PARENT) probabilities[row * width + parent[person]] = weight[person];
      for (let outcome = 0; outcome < width; outcome++) {
        if (parent[outcome] === person) probabilities[row * width + outcome] = weight[outcome];
      }
      row++;
    }
    return undecided;
  }

  /** Adds an edge from the newest person, who stays a root, so that any cycle is the path up from the outcome. */
  private connect(person: number, outcome: number, probability: number, stream: Stream, outcomes: Int32Array): void {
    const { parent, weight, degree, width } = this;
    // The new edge and those above persons rise together, and those above outcomes then fall.
    let roomDown = probability;
    let emptiedDown = person;
    let roomUp = Number.POSITIVE_INFINITY;
    let emptiedUp = person;
    let root = outcome;
    for (; parent[root] !== NO_PARENT; root = parent[root]) {
      if (root < width) {
        if (weight[root] < roomUp) {
          roomUp = weight[root];
          emptiedUp = root;
        }
      } else if (weight[root] < roomDown) {
        roomDown = weight[root];
        emptiedDown = root;
      }
    }
    if (root !== person) {
      this.hang(outcome, root, person, probability);
      return;
    }

    const up = stream.uniform() * (roomUp + roomDown) < roomDown;
    const step = up ? roomUp : -roomDown;
    const emptied = up ? emptiedUp : emptiedDown;
    for (let node = outcome; node !== person; node = parent[node]) weight[node] += node < width ? -step : step;
    if (emptied === person) return;

    const loser = emptied < width ? parent[emptied] : emptied;
    this.hang(outcome, emptied, person, probability + step);
    if (--degree[loser] === 1 && loser !== person) this.decide(loser, parent[loser], outcomes);
  }

  /** Hangs `outcome` beneath `person` by reversing the path up to `top`, which loses the edge to its own parent. */
  private hang(outcome: number, top: number, person: number, probability: number): void {
    const { parent, weight } = this;
    let newParent = person;
    let newWeight = probability;
    for (let node = outcome; newParent !== top; ) {
      const oldParent = parent[node];
      const oldWeight = weight[node];
      parent[node] = newParent;
      weight[node] = newWeight;
      newParent = node;
      newWeight = oldWeight;
      node = oldParent;
    }
    this.degree[person]++;
  }

  private decide(person: number, outcome: number, outcomes: Int32Array): void {
    outcomes[this.position[person]] = outcome;
    this.degree[person] = 0;
    this.freeSlots[this.freeCount++] = person;
  }
}

const forests = new Map<number, OutcomeForest>();

/** This thread's forest for `width` outcomes, emptied. */
export function emptyForest(width: number): OutcomeForest {
  let forest = forests.get(width);
  if (forest === undefined) {
    forest = new OutcomeForest(width);
    forests.set(width, forest);
  }
  forest.clear();
  return forest;
}
