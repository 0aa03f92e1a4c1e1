import { defineAttribute } from "../../engine/index.js";

export const deathYear = defineAttribute({
  name: "deathYear",
  type: "int16",
  unit: "year",
  description: "The year of death; 0 for the living",
});
