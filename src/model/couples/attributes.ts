import { defineAttribute, defineLink } from "../../engine/index.js";

/** The codes of Manual M. */
export const MARITAL_STATUSES = ["unknown", "unmarried", "married", "widowed", "divorced", "separated"] as const;
export const [, UNMARRIED, MARRIED, WIDOWED, DIVORCED, SEPARATED] = MARITAL_STATUSES.keys();

export const maritalStatus = defineAttribute({
  name: "maritalStatus",
  type: "uint8",
  categories: MARITAL_STATUSES,
  default: UNMARRIED,
  description: "Marital status",
});

export const partner = defineLink({
  name: "partner",
  description: "The spouse or cohabitant whom the person lives with",
  keepsDead: false,
});

export const spouse = defineLink({
  name: "spouse",
  description: "The present spouse, or the last one",
  keepsDead: true,
});

export const unionYear = defineAttribute({
  name: "unionYear",
  type: "int16",
  unit: "year",
  description: "When the person moved in with the present partner, or the last one; 0 for never, or not known",
});

const UNION_WISHES = ["none", "cohabitation", "marriage"] as const;
export const [NO_WISH, WANTS_COHABITATION, WANTS_MARRIAGE] = UNION_WISHES.keys();

export const unionWish = defineAttribute({
  name: "unionWish",
  type: "uint8",
  categories: UNION_WISHES,
  description: "The union that a woman has drawn, until a man is sought for her; none at the end of a year",
});

export const soughtAge = defineAttribute({
  name: "soughtAge",
  type: "uint8",
  unit: "years",
  description: "The partner's age that a woman drew when she last sought one; 0 for none",
});

export const soughtLikeness = defineAttribute({
  name: "soughtLikeness",
  type: "uint8",
  categories: ["none", "group", "education", "both"],
  description: "Whether she then sought a man of her own country group, and of her own level of education",
});
