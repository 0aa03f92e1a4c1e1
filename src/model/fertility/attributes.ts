import { defineLink } from "../../engine/index.js";

export const mother = defineLink({
  name: "mother",
  description: "The mother's id; 0 for the starting population and for immigrants",
  keepsDead: true,
  sex: "female",
  olderBy: 10,
});
