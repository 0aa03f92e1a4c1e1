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
