import { type Attribute, type Columns, type Driver, defineAttribute } from "../../engine/index.js";

/** The code of someone abroad, or not yet placed. The region with the index `i` in the division has `i + 1`. */
export const NO_REGION = 0;

export type RegionAttributes = readonly [Attribute<"region", "int16">, Attribute<"previousRegion", "int16">];
export type RegionDriver = Driver<Columns<[], RegionAttributes>>;

/** The labels are the codes of the job's own division, so each model declares these anew. */
export function regionAttributes(codes: readonly string[]): RegionAttributes {
  const categories = ["none", ...codes];
  return [
    defineAttribute({
      name: "region",
      type: "int16",
      categories,
      description: "The region of residence; none for those abroad, and the last one for those who died as residents",
    }),
    defineAttribute({
      name: "previousRegion",
      type: "int16",
      categories,
      description: "The region a year ago, which for the newborn is the mother's; none for those who were not resident",
    }),
  ];
}
