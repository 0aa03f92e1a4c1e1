import { defineAttribute } from "../../engine/index.js";
import { BACKGROUNDS } from "../../projection/dimensions.js";

export const background = defineAttribute({
  name: "background",
  type: "uint8",
  categories: BACKGROUNDS,
  description: "Immigrant category and country group",
});

export const firstImmigrationYear = defineAttribute({
  name: "firstImmigrationYear",
  type: "int16",
  unit: "year",
  description: "When an immigrant first came, from which years of residence count; 0 for those born in the country",
});

export const immigrationYear = defineAttribute({
  name: "immigrationYear",
  type: "int16",
  unit: "year",
  description: "The latest simulated move to the country; 0 for none",
});

export const emigrationYear = defineAttribute({
  name: "emigrationYear",
  type: "int16",
  unit: "year",
  description: "The latest simulated move out of the country; 0 for none",
});
