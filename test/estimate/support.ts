import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Sources } from "../../dist/src/estimate/norway/sources.js";
import { BUNDLED_NORWAY } from "../../dist/src/job/bundled.js";
import { scratch } from "../support/scratch.js";

export const bundled = (name) => readFileSync(join(BUNDLED_NORWAY, name), "utf8");

/** The inputs of a fit of the defaults, with the user's `own` files by name. */
export const sources = (data, own = {}) => new Sources({ data, own: scratch(own), bundled: BUNDLED_NORWAY });
