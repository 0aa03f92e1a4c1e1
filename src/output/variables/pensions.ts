import type { Attribute, CohortContext } from "../../engine/index.js";
import { labourIncome } from "../../model/earnings/attributes.js";
import { type Account, DISABILITY_SCHEME, SURVIVOR_SCHEME } from "../../model/pensions/account.js";
import { MID_YEAR } from "../../model/pensions/payments/retirement-scope.js";
import { PERSON_ATTRIBUTES, scopeOf } from "../../model/pensions/person.js";
import type { PensionSystem } from "../../model/pensions/systems.js";
import type { Mortality } from "../../rules/index.js";
import { accruedPensions, hasAccrual } from "../pensions/accrued.js";
import { allPayments, isPensioner, retirementIncome } from "../pensions/measures.js";
import { CONDITION, type Context, type Named, type Traits } from "./variable.js";

const MONEY: Traits = { kind: "number", money: true };

type OfAccount = (account: Account, row: number, context: Context) => number | boolean;

/** The sums and conditions that follow from a system's payments. */
export function pensionVariables(systems: readonly PensionSystem[], mortality: Mortality): Named[] {
  function paid(name: string, description: string, traits: Traits, value: OfAccount, also: Attribute[] = []): Named {
    return {
      name,
      description,
      unit: traits.money ? labourIncome.unit : undefined,
      bySystem: true,
      in({ system }) {
        const { attributes } = systems[system - 1];
        return {
          ...traits,
          reads: [...attributes.claims, ...attributes.payments, ...also],
          values(context, rows, out) {
            const account = attributes.accountIn(context.columns);
            for (let index = 0; index < rows.length; index++) out[index] = Number(value(account, rows[index], context));
          },
        };
      },
    };
  }
  const under =
    (scheme: number): OfAccount =>
    (account, row) =>
      account.benefitScheme[row] === scheme ? account.benefit[row] : 0;
  return [
    paid("disability_benefit", "Disability benefit (uføretrygd)", MONEY, under(DISABILITY_SCHEME)),
    paid("survivor_benefit", "A surviving spouse's benefit", MONEY, under(SURVIVOR_SCHEME)),
    paid("retirement_income", "Old-age pension, AFP and occupational pensions", MONEY, retirementIncome),
    paid("all_benefits", "All that the table pensions counts", MONEY, allPayments),
    paid(
      "gross_income",
      "Labour income and all benefits, before tax",
      MONEY,
      (account, row, { columns }) => allPayments(account, row) + columns.labourIncome[row],
      [labourIncome],
    ),
    paid("pensioner", "Is paid old-age pension, AFP, or a disability or survivor's benefit", CONDITION, isPensioner),
    paid("old_age_pensioner", "Is paid old-age pension", CONDITION, (account, row) => account.oldAge[row] > 0),
    paid(
      "new_old_age_pensioner",
      "Is paid old-age pension, and began to draw it in this year",
      CONDITION,
      (account, row, { cohort }) =>
        account.oldAge[row] > 0 && Math.floor(account.startAge[row] / 12 + MID_YEAR) === cohort.age,
    ),
    accruedWealth(systems, mortality),
  ];
}

function accruedWealth(systems: readonly PensionSystem[], mortality: Mortality): Named {
  return {
    name: "accrued_wealth",
    description: "The present value of the old-age pension earned so far, in any year and at the chosen interest rate",
    unit: labourIncome.unit,
    bySystem: true,
    byRate: true,
    in({ system, rate = 0 }) {
      const { rights, claims, payments } = systems[system - 1].attributes;
      return {
        ...MONEY,
        reads: [...PERSON_ATTRIBUTES, ...rights, ...claims, ...payments],
        values(context, rows, out) {
          const scope = scopeOf(systems[system - 1], context as CohortContext as never);
          if (!hasAccrual(scope) || context.cohort.status.startsWith("dead")) return void out.fill(0);
          const { inPayment, deferred, values } = accruedPensions(scope, mortality, [rate]);
          for (let index = 0; index < rows.length; index++)
            out[index] = inPayment(rows[index]) * values[0].inPayment + deferred(rows[index]) * values[0].deferred;
        },
      };
    },
  };
}
