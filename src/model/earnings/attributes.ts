import { defineAttribute } from "../../engine/index.js";

export const labourIncome = defineAttribute({
  name: "labourIncome",
  type: "float64",
  unit: "kroner at the wage level of the price base year",
  description: "The year's pensionable income from work (pensjonsgivende inntekt)",
});

export const previousLabourIncome = defineAttribute({
  name: "previousLabourIncome",
  type: "float64",
  unit: labourIncome.unit,
  description: "Last year's labour income",
});

const RESIDUAL_SOURCES = ["none", "drawn", "history"] as const;
export const [NO_RESIDUALS, DRAWN, FROM_HISTORY] = RESIDUAL_SOURCES.keys();

export const residualSource = defineAttribute({
  name: "residualSource",
  type: "uint8",
  categories: RESIDUAL_SOURCES,
  description: "Where the person's earnings residuals came from; none until the first simulated year of work",
});

export const observedWorkYears = defineAttribute({
  name: "observedWorkYears",
  type: "uint8",
  unit: "years",
  description: "The years of work for which a register gave the income",
});

export const permanentResidual = defineAttribute({
  name: "permanentResidual",
  type: "float64",
  description: "The lasting part of log earnings that the covariates leave unexplained",
});

export const transitoryResidual = defineAttribute({
  name: "transitoryResidual",
  type: "float64",
  description: "The passing part in the latest year of work; 0 before the first",
});

export const transitoryVariance = defineAttribute({
  name: "transitoryVariance",
  type: "float64",
  description: "The person's own variance of the transitory residual",
});

export const RESIDUALS = [
  residualSource,
  observedWorkYears,
  permanentResidual,
  transitoryResidual,
  transitoryVariance,
] as const;
