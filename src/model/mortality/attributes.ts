import { defineAttribute } from "../../engine/index.js";

export const deathYear = defineAttribute({
  name: "deathYear",
  type: "int16",
  unit: "year",
  description: "The year of death; 0 for the living",
});

export const LONGEVITIES = ["unknown", "very_short", "short", "average", "long", "very_long"] as const;

export const parentsLongevity = defineAttribute({
  name: "parentsLongevity",
  type: "uint8",
  categories: LONGEVITIES,
  description: "How long the known parents have lived or can expect to, against others of their sex and time",
});
