import type { BehaviourTables } from "../../model/coefficients/parameter-files.js";
import type { Theme } from "../../model/theme.js";
import type { YearlyTable } from "../count-table.js";
import type { ExtensionApi } from "./api.js";

/** What a module adds to the model: a theme, its place in the year, and its result tables. */
export interface Extension extends Partial<Omit<Theme, "name" | "observedWith" | "upkeep">> {
  /** The theme, or an earlier extension, whose steps come just before this one's. */
  readonly after: string;
  readonly tables?: readonly YearlyTable[];
}

/** The default export of a module. Every thread calls it once, and it must give the same on each. */
export type Extend = (mosart: ExtensionApi) => Extension;

/** A module as a job names it. It is plain data, since every thread loads the module itself. */
export interface ExtensionSource {
  /** The file's name without its ending. */
  readonly name: string;
  readonly file: string;
  readonly sha256: string;
  /** The folder of the same name beside the module, which need not exist. */
  readonly folder: string;
  readonly tables: BehaviourTables;
}
