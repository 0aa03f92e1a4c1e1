import type { Attribute, Column } from "../../engine/index.js";
import type { Account } from "../pensions/account.js";
import type { PensionSystem } from "../pensions/systems.js";

/** Sums of whole kroner are exact, and so the same in any order. */
const UNIT = "whole kroner at the wage level of the price base year";

const FIELDS = {
  wealth: { type: "float64", description: "Net wealth with the home. For the dead, what nobody inherited" },
  inheritance: { type: "float64", description: "Inherited in the year. For the dead, minus what their heirs got" },
  home: { type: "int32", description: "The market value of the person's part of a home" },
  capitalIncome: { type: "int32", description: "Interest and dividends, less interest on the mortgage" },
  incomeTax: { type: "int32", description: "Income tax and contribution after the credit, or withholding tax abroad" },
  wealthTax: { type: "int32", description: "Wealth tax, or the person's part of that of spouses" },
  disposableIncome: { type: "int32", description: "Labour income, pensions, benefits and capital income, less tax" },
  householdIncome: { type: "int32", description: "The disposable income of a resident's household" },
  equivalentIncome: { type: "int32", description: "The same over the household's size on the equivalence scale" },
} as const;

type Field = keyof typeof FIELDS;

/** One pension system's columns of income and wealth, by row. A step has only those that it declared. */
export type Ledger = {
  readonly [Name in Field]: (typeof FIELDS)[Name]["type"] extends "int32" ? Int32Array : Float64Array;
};

export const LEDGER_FIELDS = Object.keys(FIELDS) as readonly Field[];

/** A pension system with its attributes of income and wealth, named as `wealth_ps2`. */
export class IncomeSystem {
  readonly attributes: Readonly<Record<Field, Attribute>>;
  readonly #ledgers = new WeakMap<object, Ledger>();

  constructor(readonly pensions: PensionSystem) {
    this.attributes = Object.fromEntries(
      LEDGER_FIELDS.map((field) => [field, { name: `${field}_ps${pensions.number}`, unit: UNIT, ...FIELDS[field] }]),
    ) as Record<Field, Attribute>;
  }

  /** Gives a step's columns their names in the ledger. */
  ledgerIn(columns: object): Ledger {
    let ledger = this.#ledgers.get(columns);
    if (!ledger) {
      const column = (field: Field): Column => (columns as Record<string, Column>)[this.attributes[field].name];
      ledger = Object.fromEntries(LEDGER_FIELDS.map((field) => [field, column(field)])) as Ledger;
      this.#ledgers.set(columns, ledger);
    }
    return ledger;
  }
}

/** These fields of every system, for a step's declaration. */
export function fieldsOf(systems: readonly IncomeSystem[], ...fields: readonly Field[]): Attribute[] {
  return systems.flatMap(({ attributes }) => fields.map((field) => attributes[field]));
}

/** The claims and payments of every system, for a step's declaration. */
export function paymentsOf(systems: readonly IncomeSystem[]): Attribute[] {
  return systems.flatMap(({ pensions: { attributes } }) => [...attributes.claims, ...attributes.payments]);
}

/** All pensions and benefits of the year. */
export function transfersTo(account: Account, row: number): number {
  const occupational = account.publicPension[row] + account.privatePension[row];
  return account.oldAge[row] + account.afp[row] + occupational + account.benefit[row];
}
