import { defineLink } from "../../engine/index.js";

/** Nobody younger lives alone. */
export const AGE_OF_OWN_HOME = 16;

/** Those younger who live at home move abroad with the family, and get a guardian. Nobody younger can be one. */
export const AGE_OF_MAJORITY = 18;

export const livesWith = defineLink({
  name: "livesWith",
  description: "The parent or guardian in whose home the person lives; 0 for those who have their own",
  keepsDead: false,
  // Since each link leads to someone older, no chain of them can close on itself.
  olderBy: 1,
});

export const householdHead = defineLink({
  name: "householdHead",
  description: "The one member who stands for the person's household",
  keepsDead: false,
  maySelf: true,
});
