import { defineAttribute } from "../../engine/index.js";

export const labourIncome = defineAttribute({
  name: "labourIncome",
  type: "float64",
  unit: "kroner at the wage level of the price base year",
  description: "The year's pensionable income from work (pensjonsgivende inntekt)",
});
