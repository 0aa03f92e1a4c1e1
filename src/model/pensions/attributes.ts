import { defineAttribute } from "../../engine/index.js";

/** What all pension systems share. Each system's own accounts are in account.ts. */

export const onsetAge = defineAttribute({
  name: "onsetAge",
  type: "uint8",
  unit: "years of age",
  description:
    "When the present spell of work assessment or disability began; 0 outside one. It stays after conversion",
});

export const privateAfpYears = defineAttribute({
  name: "privateAfpYears",
  type: "int16",
  description: "A bit for each of the last years through the age of 61, set for work in a private firm with AFP",
});

export const publicYears = defineAttribute({
  name: "publicYears",
  type: "int16",
  description: "A bit for each of the last years through the age of 61, set for work in the public sector",
});

export const PREMIUM_CLASSES = ["least", "middle", "highest"] as const;

export const premiumClass = defineAttribute({
  name: "premiumClass",
  type: "uint8",
  categories: ["none", ...PREMIUM_CLASSES],
  description: "How much the person's private employers pay for a pension; drawn at the first private job",
});

export const lifelongPayout = defineAttribute({
  name: "lifelongPayout",
  type: "uint8",
  categories: ["no", "yes"],
  description: "Whether private pension capital is paid for life, and not over the fewest years allowed",
});

export const toiler = defineAttribute({
  name: "toiler",
  type: "uint8",
  categories: ["no", "yes"],
  description: "Whether cohort.toiler_accrual_rate applies to the person; set by a job's own module",
});

export const SHARED_ATTRIBUTES = [
  onsetAge,
  privateAfpYears,
  publicYears,
  premiumClass,
  lifelongPayout,
  toiler,
] as const;
