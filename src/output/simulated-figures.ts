import { birthYearOf, type Flow, NO_COHORT, type SerialContext, sexOf } from "../engine/index.js";
import { type FlowKind, kindOf } from "../model/population/flows.js";
import { AGES, SEX_AGES, sexAge } from "../projection/dimensions.js";
import type { YearFigures } from "./demographic-tables.js";

type Year = Pick<SerialContext, "year" | "flows" | "cohorts">;

/** The year's flows of these kinds, by sex and age. */
export function flowsBySexAge({ year, flows }: Year, ...kinds: readonly FlowKind[]): Float64Array {
  const persons = new Float64Array(SEX_AGES);
  const cellOf = ({ from, to }: Flow): number => {
    const code = to === NO_COHORT ? from : to;
    return sexAge(sexOf(code), year - birthYearOf(code));
  };
  for (const flow of flows) if (kinds.includes(kindOf(flow) as FlowKind)) persons[cellOf(flow)] += flow.persons;
  return persons;
}

/** The year in simulated persons. It costs no pass over persons, so births are not split by the mother's age. */
export function simulatedFigures(context: Year): YearFigures {
  const population = new Float64Array(SEX_AGES);
  for (const { sex, age, size } of context.cohorts({ status: "resident" })) population[sexAge(sex, age)] = size;
  const born = flowsBySexAge(context, "births");
  return {
    year: context.year,
    population,
    births: new Float64Array(AGES).fill(born[sexAge("male", 0)] + born[sexAge("female", 0)], 0, 1),
    deaths: flowsBySexAge(context, "deaths"),
    immigrations: flowsBySexAge(context, "newImmigrations", "returns"),
    emigrations: flowsBySexAge(context, "emigrations"),
  };
}
