import { defineAttribute, defineLink } from "../../engine/index.js";

export const mother = defineLink({
  name: "mother",
  description: "The mother's id; 0 where she is not known",
  keepsDead: true,
  sex: "female",
  olderBy: 10,
});

export const father = defineLink({
  name: "father",
  description: "The father's id; 0 where he is not known",
  keepsDead: true,
  sex: "male",
  olderBy: 10,
});

export const children = defineAttribute({
  name: "children",
  type: "uint8",
  description: "The children that the person has had",
});

export const youngestChildYear = defineAttribute({
  name: "youngestChildYear",
  type: "int16",
  unit: "year",
  description: "The birth year of the youngest child; 0 for none",
});

export const unlinkedChildren = defineAttribute({
  name: "unlinkedChildren",
  type: "uint8",
  description: "The children that the person had before entering the model, and who are not linked to the person in it",
});
