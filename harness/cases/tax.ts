import { z } from "zod/v3";
import { currentLaw, rules } from "../../src/index.js";
import { amount, defineKind, type Kind, year } from "./kind.js";

/** How a case file names the tax figures, and how the rule files do. */
const RENAMED: readonly (readonly [RegExp, string])[] = [
  [/^min_deduction_/, "deduction."],
  [/^bracket(\d)_(from|rate)$/, "bracket.$2$1"],
  [/^contribution_/, "social_security."],
  [/^(pension_credit|wealth|employer)_/, "$1."],
  [/^/, "tax."],
];

function lawWith(parameters: Readonly<Record<string, number | null>>): rules.Law {
  return currentLaw({
    change(book) {
      const changed = Object.entries(parameters).map(([stated, value]) => {
        const [pattern, replacement] = RENAMED.find(([candidate]) => candidate.test(stated)) ?? RENAMED[0];
        const name = stated.replace(pattern, replacement);
        if (!Object.hasOwn(book, name)) throw new Error(`unknown tax parameter "${stated}"`);
        // A bracket that a year lacks has no threshold, and no rate.
        const absent = book[name].unit === "kroner" ? Number.MAX_SAFE_INTEGER : 0;
        return [
          name,
          { ...book[name], values: [{ from: -1, value: value ?? absent, basis: "assumed", source: "The case" }] },
        ];
      });
      return { ...book, ...Object.fromEntries(changed) };
    },
  });
}

export const incomeTax: Kind = defineKind(
  {
    year: year.default(2026),
    wage: amount.default(0),
    pension: amount.default(0),
    age: amount.default(67),
    parameters: z.record(amount.nullable()).optional(),
  },
  ({ year, wage, pension, age, parameters }, law) => {
    const inYear = (parameters ? lawWith(parameters) : law).inYear(year);
    const person = { age, wage, pension, capitalIncome: 0, pensionShare: Number(pension > 0) };
    const parts = rules.newTaxParts();
    const total = rules.incomeTax(person, inYear, parts);
    return {
      minimumDeduction: rules.minimumDeduction(person, inYear),
      ordinaryTax: parts.ordinary,
      bracketTax: parts.bracket,
      contribution: parts.socialSecurity,
      taxBeforeCredit: total + parts.credit,
      pensionCredit: parts.credit,
      total,
    };
  },
);
