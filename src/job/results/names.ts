/** What a results folder may hold. */

import { LOCK } from "./lock.js";

export const RECORD = "run.json";
export const WORKBOOK = "tables.xlsx";
export const BACKUP = "backup";
export const EXECUTION_LOG = "execution.log";
/** Copies of the job's control files. */
export const CONTROL = "control";
/** A file is written under this name, and renamed when it is whole. */
export const PARTIAL = ".mosart-partial";

const RESULTS = [RECORD, CONTROL, "tables", "register", "population", "checkpoints", "report.html", WORKBOOK];

/** What a file manager leaves in a folder that it has shown. */
const LITTER = [".DS_Store", "Thumbs.db", "desktop.ini"];

/** What belongs to one run, and moves to backup/ before the next. */
export const isResult = (name: string): boolean => RESULTS.includes(name) || name.startsWith("sim.");

/** What stays from run to run. */
export const isLasting = (name: string): boolean => name === BACKUP || name === EXECUTION_LOG;

/** What is neither a reason to refuse a folder, nor moved. */
export const isPassing = (name: string): boolean =>
  name === PARTIAL || name.replace(/(\.next)+$/, "") === LOCK || LITTER.includes(name);
