import { z } from "zod/v3";
import { InputError } from "../../io/input-error.js";
import { parseAlternative } from "../../projection/alternative.js";
import type { Kind } from "./definition.js";

/** Any code that the projection understands, published or not, in upper case. */
export const alternativeCode: Kind<string> = {
  schema: z.string().transform((code, context) => {
    try {
      parseAlternative(code);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      context.addIssue({ code: "custom", message: error.message });
    }
    return code.toUpperCase();
  }),
  expected: "four letters, such as MMMM",
};
