/** Lets a test without threads hand over a model as it is. */
export const buildModel = (model) => model;
