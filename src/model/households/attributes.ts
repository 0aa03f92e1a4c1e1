import { defineLink } from "../../engine/index.js";

export const livesWith = defineLink({
  name: "livesWith",
  description: "The parent or guardian in whose home the person lives; 0 for those who have their own",
  keepsDead: false,
});

export const householdHead = defineLink({
  name: "householdHead",
  description: "The one member who stands for the person's household",
  keepsDead: false,
  maySelf: true,
});
