import { defineAttribute } from "../../engine/index.js";

/** The five of Manual A. `state` is the members of SPK, and `other_public` those of KLP and its like. */
export const SECTORS = ["not_employed", "private_without_afp", "private_with_afp", "state", "other_public"] as const;
export const [NOT_EMPLOYED, , PRIVATE_WITH_AFP, STATE, OTHER_PUBLIC] = SECTORS.keys();

export const isPublic = (code: number): boolean => code >= STATE;

export const isPrivate = (code: number): boolean => code !== NOT_EMPLOYED && !isPublic(code);

export const sector = defineAttribute({
  name: "sector",
  type: "uint8",
  categories: SECTORS,
  description: "The employer's sector, which stays as it is from the age of 61",
});
