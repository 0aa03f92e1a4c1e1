import type { Fault } from "../fault.js";

/** The errors of Manual 3.6 and S, and their like: results that depend on threads, order or where rows lie. */
export const ENGINE_FAULTS: readonly Fault[] = [
  {
    name: "engine.not-reset",
    description: "a recycled row keeps the last person's years of migration",
    scenario: "demography",
    step: ["fertility.births", "migration.immigration"],
    edits: [
      {
        file: "src/engine/store/blocks.ts",
        find: "column.fill(0, start,",
        replace: 'if (column !== this.#store.column({ name: "immigrationYear" })) column.fill(0, start,',
      },
    ],
  },
  {
    name: "engine.shared-draw",
    description: "residents and emigrants of one sex and age take their turns from one stream (Manual S)",
    step: "retirement.stop",
    edits: [
      {
        file: "src/engine/steps/event.ts",
        find: "const count = BINOMIAL_METHODS[draw.method].draw(batchOf(context, draw.key, rows),",
        replace: `const turn = event.name === "retirement.stop" ? takeTurn(context.year, context.cohort.code >> 2) : 0;
          const count = BINOMIAL_METHODS[draw.method].draw(batchOf(context, { ...draw.key, low: draw.key.low + turn }, rows),`,
      },
      {
        file: "src/engine/steps/event.ts",
        find: "interface Drawn {",
        replace: `const turns = new Map();
          const takeTurn = (...stream) => turns.set(String(stream), (turns.get(String(stream)) ?? 0) + 1).get(String(stream));
          interface Drawn {`,
      },
    ],
  },
  {
    name: "engine.completion-order",
    description: "an alignment adds its cohorts' sums in the order that they were finished",
    step: [],
    edits: [
      {
        file: "src/engine/steps/align-pools.ts",
        find: "const starts = [0];",
        replace: `pooled.sort((a, b) => a.probabilities.byteOffset - b.probabilities.byteOffset);
          const starts = [0];`,
      },
    ],
  },
  {
    name: "engine.sort-with-ties",
    description: "mothers are sorted by background alone, so that ties fall as their rows lie",
    scenario: "demography",
    step: "fertility.births",
    edits: [
      {
        file: "src/model/fertility/newborns.ts",
        find: "const count = mothers.length;",
        replace:
          "mothers.sort().sort((a, b) => columns.background[a] - columns.background[b]); const count = mothers.length;",
      },
    ],
  },
  {
    name: "engine.undeclared-write",
    description: "emigration changes a column that it only declares to read",
    scenario: "demography",
    step: "migration.emigration",
    edits: [
      {
        file: "src/model/migration/emigration.ts",
        find: "columns.emigrationYear[row] = year;",
        replace:
          "{ columns.emigrationYear[row] = year; if (columns.background[row] > 3) columns.background[row] = 0; else if (columns.background[row] === 2) columns.background[row] = 1; }",
      },
    ],
  },
  {
    name: "engine.table-disturbs",
    description: "an extra table uses a person's key as its own scratch",
    scenario: "demography",
    step: [],
    edits: [
      {
        file: "src/output/table-steps.ts",
        find: "const counts = new Int32Array(GROUPS.length);",
        replace: "const counts = new Int32Array(GROUPS.length); columns.key[cohort.start]++;",
      },
    ],
  },
  {
    name: "engine.dead-let-go",
    description: "the dead are let go although a living person's link leads to them",
    scenario: "demography",
    set: { sample_size: 0.02 },
    step: "engine.links",
    edits: [
      {
        file: "src/engine/steps/links.ts",
        find: "const isNeeded = neededById[ids[row]];",
        replace: 'const isNeeded = status === "dead" ? neededById[ids[row]] : 0;',
      },
    ],
  },
  {
    name: "engine.lost-move",
    description: "a move between cohorts leaves a column behind",
    scenario: "demography",
    step: "mortality.deaths",
    edits: [
      {
        file: "src/engine/store/store.ts",
        find: "columnsByType(this.usedColumns)",
        replace:
          'columnsByType(this.usedColumns.filter((column) => column !== this.column({ name: "firstImmigrationYear" })))',
      },
    ],
  },
];
