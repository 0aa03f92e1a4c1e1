import { defineAttribute } from "../../engine/index.js";

export const working = defineAttribute({
  name: "working",
  type: "uint8",
  categories: ["no", "yes"],
  description: "Whether the person earns at least one basic amount in the year",
});

export const stableCareer = defineAttribute({
  name: "stableCareer",
  type: "uint8",
  categories: ["no", "yes"],
  default: 1,
  description: "Whether the person has lived in the country, and worked or studied, in every year from the age of 23",
});

export const yearsOutOfWork = defineAttribute({
  name: "yearsOutOfWork",
  type: "uint8",
  unit: "years",
  description: "Years since the person last worked; 0 for those who work",
});
