import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../../src/index.js";
import { type Commit, findCommit } from "../../revisions/repository.js";
import { holdsResults, type Results, readCompleteResults } from "./results.js";

/** Names the checkout as it stands, with what is not committed. */
const WORKING_TREE = "WORKTREE";

/** What a user's word for a side turned out to mean. */
export type Source = { readonly name: string } & (
  | { readonly kind: "folder"; readonly results: Results }
  | { readonly kind: "revision"; readonly repository: string; readonly commit: Commit }
  | { readonly kind: "working tree"; readonly repository: string }
);

/** A folder of results comes first, so `./NAME` and `NAME^{commit}` tell the two apart. */
export function identify(name: string, repository: string | undefined): Source {
  if (name !== "" && holdsResults(name)) return { name, kind: "folder", results: readCompleteResults(name) };
  if (repository !== undefined) {
    if (name === WORKING_TREE) return { name, kind: "working tree", repository };
    const commit = findCommit(repository, name);
    if (commit) return { name, kind: "revision", repository, commit };
  }
  const inside = join(name, "results");
  const folder = existsSync(name) ? "holds no results (run.json or tables/)" : "is no folder";
  const revision =
    repository === undefined
      ? "there is no git repository around the current folder"
      : `it is no revision of ${repository}`;
  throw new InputError(
    `"${name}" ${folder}, and ${revision}.${holdsResults(inside) ? ` Did you mean ${inside}?` : ""}`,
  );
}
