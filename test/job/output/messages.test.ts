import fc from "fast-check";
import { expect, test } from "vitest";
import { readJobOutput } from "../../../src/job/output/request.js";
import { refusalOf } from "../../support/output.js";

const table = (rest) => `standard_table t:1 ${rest}`;

test.each([
  [table("subset: imigrant"), '1:28: this job has no variable "imigrant". Did you mean "immigrant"?'],
  [table("\n  subset: male&(immigrant|femal)"), '2:27: this job has no variable "femal". Did you mean "female"?'],
  [table("subset: constructor"), '1:28: this job has no variable "constructor".'],
  [table("subset: process.exit(1)"), '1:35: "." cannot stand here.'],
  [table("subset: age"), "1:28: age is a number, not a condition. Write has:age or above=0:age."],
  [table("subset: (male | female)"), '1:28: this "(" is not closed. No blank may stand within an expression.'],
  [table("subset: male)"), '1:32: this ")" closes no "(".'],
  [table("subset: male&"), "1:33: a variable must stand here."],
  [table("subset: male:nott"), '1:32: ":nott" is not a modifier. Did you mean "not"?'],
  [table("subset: male:a"), "1:32: :a can only end an item of variable_list: or extra_variables:."],
  [table("subset: abov=3:age"), '1:28: "abov=" is not known. Did you mean "above"?'],
  [table("subset: sex=male"), '1:28: "sex=" is not known. To test a variable, write equal=VALUE:sex.'],
  [table("subset: above=1,000:age"), '"1,000" is unclear.'],
  [table("subset: equal=mal:sex"), 'sex has no category "mal". Did you mean "male"?'],
  [table("subset: equal=old:age"), 'age is a number, so it cannot be compared with "old".'],
  [table(`subset: ${"(".repeat(17)}male${")".repeat(17)}`), "1:44: parentheses can be 16 deep at the most."],
  [table(`subset: ${"has:".repeat(300)}male`), "this expression has 1204 characters, and the limit is 1000."],
  [table("variable_list: sex"), "sex is a category, which cannot be added up. Group by it, or count equal=female:sex."],
  [table("variable_list: age:N"), "age is not in wage-deflated kroner, so it takes no deflator."],
  [table("variable_list: age=AsYear"), "age is not the year or age at which something happened."],
  [table("variable_list: age:AtYear=1999"), "nothing is known of 1999, since the run starts in 2020."],
  [table("variable_list: age:AtTime=-1"), "a number of years back from 0 to 60 must stand here"],
  [
    table("variable_list: age:AtTime=60 male:AtTime=60 year:AtTime=60 persons:AtTime=60"),
    "more than 200 values a person",
  ],
  [table("variable_list: persons persons"), "1:43: the table already has a column named persons."],
  [table("head_row: birth_year"), "birth_year is a number, and must be put in classes to group by."],
  [table("head_row: var=5000:age"), "this gives 5001 classes, and the limit is 1000."],
  [table("head_row: var=10:age:den=0"), "a width above 0 must stand here"],
  [table("head_row: age var=999:birth_year var=99:year"), "figures, and the limit is 10000000."],
  [
    table("head_row: male female immigrant resident lives_abroad background sex"),
    "grouped by 6 variables at the most.",
  ],
  [table("head_rov: sex"), '1:20: "head_rov:" is not a keyword. Did you mean "head_row:"?'],
  [table("head_row sex"), 'a keyword such as variable_list: must come before "head_row". Did you mean "head_row:"?'],
  [table("front_row: sex"), "1:20: a standard_table takes no front_row:."],
  [table("min_age: 1 min_age: 2"), "1:31: this table already has min_age:."],
  [table("min_age: 30 max_age: 20"), "1:32: max_age: is below min_age:, which is 30."],
  [table("min_age:"), "1:20: min_age: has no value."],
  [table("reg_status: residents"), '1:32: "residents" is no reg_status. Did you mean "resident"?'],
  [table("year_list: 2030-2020"), '1:31: "2030-2020" is not a number or a rising span'],
  [table("year_list: mine"), '1:31: no list is named "mine". Define it with "format_year mine ...".'],
  [table("pension_systems: 2"), "1:37: there is no pension system 2, since the job has 0."],
  [table('title: "open'), "1:27: this quote is not closed on its line."],
  [
    "standard_table\nstandard_tabel t:1",
    '2:1: "standard_tabel" is not a type of table. Did you mean "standard_table"?',
  ],
  ["pension_table_original_benefits t:1", "Give those rules a pension system, and use pension_table."],
  ["lifecycle_table t:1", "1:1: a lifecycle_table needs its cohorts"],
  ["cohort_table group_cohorts: 1950-1960 1960-1970", "1:39: groups of cohorts must rise, and cannot overlap."],
  ["distribution_table variable_list: age male", "a distribution_table is of one variable"],
  [
    "external_parameters standart",
    '1:21: neither the job nor the library has output.standart.con. Did you mean "standard"?',
  ],
  ["external_parameters ../parameters", "neither the job nor the library has output.../parameters.con."],
  ["format_year a 2020\nformat_year A 2021", "2:13: format_year a is already defined."],
  ["extra_tabels 1", '1: unknown parameter "extra_tabels". Did you mean "extra_tables"?'],
  ["standard_table\n".repeat(501), "501:1: a job can have 500 tables at the most."],
])("output.con is refused, with the place and the cause (%#)", async (text, message) => {
  const refusal = await refusalOf({ "output.con": text });
  expect(refusal).toMatch(/^output\.con:\d+/);
  expect(refusal).toContain(message);
});

test.each([
  ["backgrond 1", '1:1: this job has no variable "backgrond". Did you mean "background"?'],
  ["max_aeg 30", '1:1: "max_aeg" is not a parameter of a model population. Did you mean "max_age"?'],
  ["min_age 30\nmax_age 20", "2:1: max_age is below its minimum, which is 30."],
  ["dead 1\nDEAD 0", "2:1: DEAD already stands at model_population_file.con:1:1."],
  ["select_years 2020 2021", "1:14: select_years takes 1 and then its list, or 0."],
  ["age 1 rp uncle", '1:10: "uncle" is no relation.'],
  ["age 1 rp f", "this job's model does not know a person's father."],
  ["age 1 d 300", "1:9: 300 is neither an age nor a year."],
  ["age 1 often", '1:7: "often" cannot follow a variable.'],
  ["after_step mortality.death", '1:12: no step is named "mortality.death". Did you mean "mortality.deaths"?'],
  ["select_fraction 2", "select_fraction must be above 0 and at most 1"],
])("a model population's %j is refused", async (text, message) => {
  expect(await refusalOf({ "model_population_file.con": text })).toContain(message);
});

const read = (text, file = "output.con") => readJobOutput([file], () => text);
const withoutPlaces = (value) => JSON.stringify(value, (key, part) => (key === "place" ? undefined : part));

test("letter case, line ends, tabs, comments and a keyword joined to its value change nothing", () => {
  const plain = "standard_table t:1 min_age: 5 year_list: 2020 2021 subset: above=0.5:age";
  const typed =
    "STANDARD_TABLE\tT:1 ! mine\r\n\r\n* note\r\n Min_Age:5 YEAR_LIST: 2020, 2021\rsubset:\u00a0Above=0,5:AGE";
  expect(withoutPlaces(read(typed).tables).replace("0,5", "0.5")).toBe(withoutPlaces(read(plain).tables));
});

test("any text is either read or refused as bad input", () => {
  const pieces = [
    ..."standard_table lifecycle_table awg_table format_year format_age t:1 subset: head_row: variable_list: year_list:".split(
      " ",
    ),
    ..."group_cohorts: title: has: var= groups= equal= :not :a :as= :ps= :AtAge= =AsAge :den= age 0 7 2020 1e999".split(
      " ",
    ),
    ...'rp d ps i m c select_years select_person subset interval ( ) & | / ; , - : = ! " * __proto__ İ'.split(" "),
    ...[" ", " ", " ", " ", " ", "\n"],
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((all) => all.join(""));
  const starts = fc.constantFrom("", "standard_table subset: ", "year_table variable_list: ", "age 1 ");
  const property = fc.property(
    starts,
    texts,
    fc.constantFrom("output.con", "model_population_file.con"),
    (start, text, file) => {
      try {
        read(start + text, file);
      } catch (error) {
        expect(error.name, error.stack).toBe("InputError");
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 5000 });
});
