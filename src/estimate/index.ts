export { fitNorway } from "./norway/fit.js";
export { BUNDLED_FOLDER } from "./norway/given.js";
