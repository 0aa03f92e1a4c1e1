import { defineUpdate, LIVING, type Step } from "../../engine/index.js";
import { fail } from "../population/checks.js";
import { NOT_EMPLOYED, SECTORS, sector } from "./attributes.js";
import type { Ages } from "./changes.js";

/** Children have no employer, and neither have emigrants until their sector is fixed. */
export function sectorCheck([youngest, oldest]: Ages): Step {
  return defineUpdate({
    name: "check.sector",
    cohorts: { status: LIVING, ages: [youngest - 1, oldest] },
    reads: [sector],
    apply(context) {
      const { status, age, start, end } = context.cohort;
      const sectors = context.columns.sector;
      const highest = status === "abroad" || age < youngest ? NOT_EMPLOYED : SECTORS.length - 1;
      for (let row = start; row < end; row++) {
        if (sectors[row] <= highest) continue;
        fail(context, row, sectors[row] < SECTORS.length ? "has an employer as a child or abroad" : "is in no sector");
      }
    },
  });
}
