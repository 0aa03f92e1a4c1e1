import type { z } from "zod/v3";

export type ControlFileName = "parameters.con" | "input.con" | "output.con" | "estimate.con";

/** The values that a parameter can take. */
export interface Kind<Value> {
  /** From the text of a control file to the value. */
  readonly schema: z.ZodType<Value, z.ZodTypeDef, string>;
  /** Completes "must be ...", in messages, comments and the reference page. */
  readonly expected: string;
  /** Whether it is one number, so that blanks in it can only group thousands. */
  readonly isNumber?: boolean;
  /** For a path: what it must lead to, and the word that stands for no path of the user's. */
  readonly path?: { readonly leadsTo: "file" | "folder" | "either"; readonly unset: string };
}

/** What the default of a figure in the model rests on. */
interface Basis {
  readonly type: "statute" | "published" | "fitted" | "assumed";
  readonly source?: string;
}

export interface Definition<Value = unknown> {
  readonly kind: Kind<Value>;
  /** As it would be written in a control file. It passes the same checks as a user's value. */
  readonly default: string | number;
  readonly description: string;
  readonly basis?: Basis;
}

/** The parameters of one theme, which stand together in a control file and on the reference page. */
export interface Section {
  readonly title: string;
  readonly controlFile: ControlFileName;
  readonly definitions: Readonly<Record<string, Definition>>;
}

export function describeBasis({ type, source }: Basis): string {
  return source === undefined ? type : `${type} (${source})`;
}
