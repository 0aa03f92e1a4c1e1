import { InputError } from "../io/input-error.js";

/** The level of each component: low, medium, high, or K for constant at the level of the base year. */
export interface Alternative {
  readonly fertility: "L" | "M" | "H";
  readonly lifeExpectancy: "L" | "M" | "H" | "K";
  /** `balanced` has as many immigrations as emigrations, and `none` has neither. */
  readonly immigration: "L" | "M" | "H" | "K" | "balanced" | "none";
}

/** The alternatives that Statistics Norway publishes (Notater 2016/14, table 2.2). */
export const ALTERNATIVES: Readonly<Record<string, string>> = {
  MMMM: "Medium national growth",
  LLML: "Low national growth",
  HHMH: "High national growth",
  HMMM: "High fertility",
  LMMM: "Low fertility",
  MHMM: "High life expectancy",
  MLMM: "Low life expectancy",
  MKMM: "Constant life expectancy",
  MMMH: "High immigration",
  MMML: "Low immigration",
  MMMK: "Constant immigration",
  LHML: "Strong ageing",
  HLMH: "Weak ageing",
  MMM0: "No net immigration",
  MM00: "No migration",
};

/**
 * Reads four letters, for fertility, life expectancy, domestic migration and immigration, in any combination. The third
 * matters to a national projection only in that 00 at the end stops all migration.
 */
export function parseAlternative(code: string): Alternative {
  const letters = [...code.trim().toUpperCase()];
  const refuse = (cause: string): never => {
    throw new InputError(`"${code}" is not a projection alternative: ${cause}.`);
  };
  if (letters.length !== 4) {
    refuse("it takes four letters, for fertility, life expectancy, domestic migration and immigration, as in MMMM");
  }
  const level = <Level extends string>(index: number, component: string, levels: readonly Level[]): Level =>
    levels.find((known) => known === letters[index]) ??
    refuse(`letter ${index + 1}, for ${component}, is one of ${levels.join(", ").replace("0", "0 (zero)")}`);
  const fertility = level(0, "fertility", ["L", "M", "H"]);
  const lifeExpectancy = level(1, "life expectancy", ["L", "M", "H", "K"]);
  const domestic = level(2, "domestic migration", ["L", "M", "H", "0"]);
  const immigration = level(3, "immigration", ["L", "M", "H", "K", "0"]);
  if (immigration !== "0") return { fertility, lifeExpectancy, immigration };
  return { fertility, lifeExpectancy, immigration: domestic === "0" ? "none" : "balanced" };
}
