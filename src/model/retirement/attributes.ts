import { defineAttribute } from "../../engine/index.js";

export const pensionYear = defineAttribute({
  name: "pensionYear",
  type: "int16",
  unit: "year",
  description: "When the person began to draw an old-age or early-retirement pension; 0 if not yet",
});

export const retirementYear = defineAttribute({
  name: "retirementYear",
  type: "int16",
  unit: "year",
  description: "When the person stopped working for good, from the age of 62; 0 if not yet",
});
