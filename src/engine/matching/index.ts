/** Pairs seekers with candidates by a place on a line and a few traits. It knows nothing of who they are. */
export { type Matching, match, type Seeker } from "./match.js";
export { UNMATCHED } from "./pool.js";
export { ANY_TRAIT, type Shelf, shelve } from "./shelf.js";
