import type { ParameterFiles } from "../coefficients/parameter-files.js";
import type { ModelInputs } from "../inputs.js";
import { pensionSystems } from "../pensions/theme.js";
import type { Theme } from "../theme.js";
import { incomeCheck } from "./checks.js";
import { entrantWealth } from "./entrants.js";
import { estates } from "./estates.js";
import { householdIncomes } from "./household-income.js";
import { fieldsOf, IncomeSystem, LEDGER_FIELDS } from "./ledger.js";
import { incomeParameters } from "./parameters.js";
import { saving } from "./saving.js";
import { taxes } from "./taxes.js";

const built = new WeakMap<ModelInputs, readonly IncomeSystem[]>();

/** The job's systems. Every step that uses their attributes must get them from here, as the same objects. */
export function incomeSystems(inputs: ModelInputs, files: ParameterFiles): readonly IncomeSystem[] {
  const systems = built.get(inputs) ?? pensionSystems(inputs, files).map((system) => new IncomeSystem(system));
  built.set(inputs, systems);
  return systems;
}

/** Tax, income and wealth under every pension system. Nothing is drawn, and nothing bears on the life course. */
export function incomes(inputs: ModelInputs, files: ParameterFiles): Theme {
  const systems = incomeSystems(inputs, files);
  if (systems.length === 0) return { name: "incomes", attributes: [] };
  const parameters = incomeParameters(files);
  return {
    name: "incomes",
    attributes: fieldsOf(systems, ...LEDGER_FIELDS),
    derive: [
      entrantWealth(systems, parameters, inputs.baseYear),
      estates(systems),
      taxes(systems, parameters.figures),
      saving(systems, parameters),
      householdIncomes(systems, parameters.figures),
    ],
    checks: [incomeCheck(systems)],
  };
}
