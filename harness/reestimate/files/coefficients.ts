import { InputError } from "../../../src/index.js";
import type { Patterns } from "../records/covariates.js";
import type { Settings } from "../reestimation.js";
import { behaviourFile, coefficientIn } from "./behaviour.js";
import { type CsvRow, readCsv, Unreadable } from "./csv.js";
import { parseTerm, type Term } from "./terms.js";

/** A path under the folder `behaviour_parameters` or, where the documentation is the only source, values by term. */
export type CoefficientSource = string | Readonly<Record<string, number>> | Part[];

/** One of several files that are fitted as one model. Its terms hold for those who also meet `where`. */
interface Part {
  readonly file: string;
  readonly where: string;
}

export interface Coefficient {
  readonly term: Term;
  /** The term, after its outcome if the model has several. */
  readonly label: string;
  /** The index of the outcome. The reference, 0, has no coefficients. */
  readonly outcome: number;
  readonly value: number;
}

/**
 * `outcomes` are given for a multinomial logit. A fault here stops the run, unlike one in a user's table: the format is
 * fixed, so a term that cannot be read is a term that the model may use and that nothing would test.
 */
export function readCoefficients(
  source: CoefficientSource,
  settings: Settings,
  patterns: Patterns,
  outcomes?: readonly string[],
): { source: string; coefficients: Coefficient[] } {
  if (Array.isArray(source)) {
    const coefficients = source.flatMap(({ file, where }) =>
      readCoefficients(file, settings, patterns, outcomes).coefficients.map(({ term, label, ...rest }) => ({
        ...rest,
        term: parseTerm(term.text === "constant" ? where : `${where} & ${term.text}`, patterns),
        label: `${where}, ${label}`,
      })),
    );
    return { source: source.map(({ file }) => file).join(", "), coefficients };
  }
  if (typeof source !== "string") {
    const coefficients = Object.entries(source).map(([label, value]) => {
      return { term: parseTerm(label, patterns), label, outcome: 1, value };
    });
    return { source: "the documented rules", coefficients };
  }
  const file = behaviourFile(settings, source);
  try {
    return { source, coefficients: readCsv(file).rows.map((row) => coefficientOf(row, patterns, outcomes)) };
  } catch (error) {
    throw error instanceof Unreadable ? new InputError(error.message) : error;
  }
}

function coefficientOf(row: CsvRow, patterns: Patterns, outcomes?: readonly string[]): Coefficient {
  const term = parseTerm(row.text("term"), patterns, (cause) => row.fault(cause));
  const value = coefficientIn(row);
  if (!outcomes) return { term, label: term.text, outcome: 1, value };
  const name = row.text("outcome");
  const outcome = outcomes.indexOf(name);
  if (outcome > 0) return { term, label: `${name}: ${term.text}`, outcome, value };
  throw row.fault(`outcome is "${name}", but must be one of ${outcomes.slice(1).join(", ")}.`);
}
