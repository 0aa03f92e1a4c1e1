import type { TableType } from "../../output/tables/spec.js";

const SCHEMES = ["old_age", "afp", "public_pension", "private_pension", "disability_benefit", "survivor_benefit"];
const OF_SCHEME = (scheme: string): string =>
  `has:${scheme}:as=${scheme}_recipients ${scheme}:ar:as=${scheme}_mean ${scheme}:as=${scheme}_total`;

/** What a type of table means unless it says otherwise. Its own `subset:` adds to the one here. */
export const PRESETS: Readonly<Partial<Record<TableType, string>>> = {
  pension_table: `
    title: Pensions  pension_systems: all  subset: pensioner
    variable_list: persons all_benefits:a ${SCHEMES.map(OF_SCHEME).join(" ")}`,
  awg_table: `
    title: Pensions  pension_systems: all  reg_status: resident_and_abroad
    head_row: groups=0;55;60;65;70;75:age
    variable_list:
      resident:as=population  working:as=employed  labour_income:as=wage_sum  labour_income/working:as=average_wage
      pensioner:as=pensioners  ${SCHEMES.map(OF_SCHEME).join(" ")}
      new_old_age_pensioner:as=new_old_age_pensioners  old_age/labour_income:as=old_age_per_wage_sum
      old_age:ar/labour_income:ar:as=benefit_ratio  pensioner/working:as=system_dependency_ratio`,
  retrospective_table: "years_back: 0-1",
  retrospective_year_table: "years_back: 1",
};
