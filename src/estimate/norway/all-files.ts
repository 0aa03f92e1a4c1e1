import { readText } from "../../io/text.js";
import { GIVEN_FILES, ORIGIN_FILE } from "../../projection/defaults/files.js";
import { fitDisability } from "../disability/fit.js";
import { fitEducation } from "../education/fit.js";
import { record } from "../origin.js";
import { fitParticipation } from "../work/fit.js";
import { fitDemography } from "./fit.js";
import { FIT_INPUTS } from "./given.js";
import type { Sources } from "./sources.js";

/** The text of every fitted file of the Norway defaults by its name, and of the given ones that the user lacks. */
export function fitNorway(sources: Sources): Record<string, string> {
  const fitted = {
    ...fitDemography(sources),
    ...fitEducation(sources),
    ...fitParticipation(sources),
    ...fitDisability(sources),
  };
  const origin = record(
    { command: ["mosart", "estimate", "norway", "DATA"], inputs: sources.inputs },
    {
      contents: [
        "The origin of these files. DATA is the folder of published statistics.",
        ...Object.keys(fitted).map((name) => `File: ${name}`),
      ],
      method:
        "as docs/norway-defaults.md describes. The education files also rest on the assumed rows in their folder.",
      basis: "as provenance.csv and each file say",
    },
  );
  const lacking = [...Object.values(GIVEN_FILES), ...Object.values(FIT_INPUTS)].filter((name) => !sources.isOwn(name));
  const copies = lacking.map((name) => [name, readText(sources.pathOf(name)).text]);
  return { ...Object.fromEntries(copies), ...fitted, [ORIGIN_FILE]: origin };
}
