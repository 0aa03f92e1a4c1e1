import type { DetectorName, Edit, Fault } from "../fault.js";

const SIZE = { life_courses: 0, sim_end: 2025, sample_size: 0.01 };

function fault(name: string, description: string, step: string, likeliest: DetectorName, edit: Edit): Fault {
  return {
    name: `regions.${name}`,
    description,
    step,
    edits: [edit],
    scenario: "regions",
    likeliest,
    reestimate: SIZE,
  };
}

export const REGION_FAULTS: readonly Fault[] = [
  fault("matrix-transposed", "a move's origin is read as its destination", "regions.homes", "reestimate", {
    file: "src/projection/regions/input/events.ts",
    find: "[origins[index], destinations[index]]",
    replace: "[destinations[index], origins[index]]",
  }),
  fault("wrong-area", "every mover goes by the first area's row of the moving matrix", "regions.moves", "reestimate", {
    file: "src/model/regions/moves.ts",
    find: "pull[moving.areaOf[origin]]",
    replace: "pull[0]",
  }),
  fault("stale-targets", "the regions are aligned to last year's shares", "regions.alignment", "reestimate", {
    file: "src/model/regions/alignment.ts",
    find: "residents[year - baseYear]",
    replace: "residents[Math.max(0, year - baseYear - 1)]",
  }),
  fault("emigrants-stay", "emigrants keep their region of residence", "regions.last_year", "invariants", {
    file: "src/model/regions/homes.ts",
    find: 'if (status === "abroad") columns.region.fill',
    replace: 'if (status === "dead_earlier") columns.region.fill',
  }),
];
