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

export const seniority = defineAttribute({
  name: "seniority",
  type: "uint8",
  unit: "years",
  description: "The years in which the person has worked in the country",
});

export const workShift = defineAttribute({
  name: "workShift",
  type: "int16",
  unit: "thousandths of a logit",
  description: "What alignment added to the odds of working at the person's sex and age, in the last aligned years",
});
