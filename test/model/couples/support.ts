import { couples } from "../../../dist/src/model/couples/theme.js";
import { filesWith, runFamilies } from "../../support/families.js";

export const ALWAYS = ["constant,50"];
export const NEVER = ["constant,-inf"];

/** Runs the theme with its check. Nothing is drawn but what `files` turn on; `before` are the year's earlier steps. */
export function runCouples(persons, { files = {}, before = [], byEducation = 1, ...options } = {}) {
  const quiet = {
    formation: NEVER,
    wedding: NEVER,
    dissolution: NEVER,
    "partner-age": ["0,120,0,0,1", "0,17,1,1,1"],
    ...files,
  };
  const changes = Object.fromEntries(Object.entries(quiet).map(([name, lines]) => [`couples/${name}.csv`, lines]));
  const theme = couples({ settings: { match_on_education: byEducation } }, filesWith(changes));
  return runFamilies(persons, {
    start: theme.start,
    year: [...before, ...theme.draws],
    yearEnd: theme.checks,
    ...options,
  });
}

/** Each woman who has a partner, with him. */
export const pairsOf = ({ persons, person }) =>
  persons.filter(({ sex, partner }) => sex === "female" && partner).map((her) => [her, person(her.partner)]);
