// Random table specifications. Each part has its text in the table language, and a plain function that means the same
// for a row of the model population. `at.past(row, year)` finds the person's row of another year.
import fc from "fast-check";

export const YEARS = [2019, 2020, 2021, 2022, 2023];
export const RATES = [0, 0.02];

const known = (value) => (value === "" ? undefined : value);
const part = (text, of) => ({ text, of });
const bySystem = (name) => part(name, (row, { system }) => row[`${name}_ps${system}`]);
const earlier = (text, inner, yearOf) =>
  part(`${inner.text}:${text}`, (row, at) => {
    const then = yearOf(row) <= row.year ? at.past(row, yearOf(row)) : undefined;
    return then && inner.of(then, at);
  });

const income = part("labour_income", (row) => row.labour_income);
const working = part("working", (row) => Number(row.working === "yes"));
const union = part("union", (row) => row.union);
const sinceUnion = part("union_year=AsTime", (row) => known(row.union_year) && row.year - row.union_year);

const PRESENT_NUMBERS = [
  income,
  bySystem("old_age"),
  bySystem("disposable_income"),
  part("old_age:ps=2", (row) => row.old_age_ps2),
  part("children", (row) => row.children),
  part("age", (row) => row.age),
  sinceUnion,
  part("union_year:AsAge", (row) => known(row.union_year) && row.union_year - row.birth_year),
  part("labour_income:pv", (row, { rate }) => row.labour_income / (1 + rate) ** (row.year - 2024 - 0.5)),
];
const number = fc.constantFrom(
  ...PRESENT_NUMBERS,
  earlier("AtTime=1", income, (row) => row.year - 1),
  earlier("AtTime=3", bySystem("disposable_income"), (row) => row.year - 3),
  earlier("AtYear=2021", income, () => 2021),
  earlier("AtAge=40", income, (row) => row.birth_year + 40),
);

const TESTS = {
  equal: (value, limit) => value === limit,
  below: (value, limit) => value < limit,
  below_or_equal: (value, limit) => value <= limit,
  above: (value, limit) => value > limit,
  above_or_equal: (value, limit) => value >= limit,
};

const simpleCondition = fc.oneof(
  fc.constantFrom(
    working,
    part("female", (row) => Number(row.sex === "female")),
    part("immigrant", (row) => Number(row.background.startsWith("immigrant"))),
    part("has:partner", (row) => Number(row.partner !== "")),
    part("equal=married:union", (row) => Number(row.union === "married")),
    part("equal_current_age:union_year=AsAge", (row) => Number(row.union_year === row.year)),
    earlier("AtTime=2", working, (row) => row.year - 2),
  ),
  number.map(({ text, of }) => part(`has:${text}`, (row, at) => Number(Boolean(of(row, at))))),
  fc
    .tuple(fc.constantFrom(...Object.keys(TESTS)), fc.constantFrom(0, 2, 40, 300000), number)
    .map(([test, limit, { text, of }]) =>
      part(`${test}=${limit}:${text}`, (row, at) => Number(TESTS[test](of(row, at), limit))),
    ),
);

const { condition } = fc.letrec((tie) => ({
  condition: fc.oneof(
    { maxDepth: 2 },
    simpleCondition,
    tie("condition").map(({ text, of }) =>
      part(`(${text}):not`, (row, at) => (of(row, at) === undefined ? undefined : 1 - of(row, at))),
    ),
    fc
      .tuple(tie("condition"), tie("condition"), simpleCondition)
      .map(([one, two, three]) =>
        part(`(${one.text})|(${two.text})&${three.text}`, (row, at) =>
          Number(Boolean(one.of(row, at) || (two.of(row, at) && three.of(row, at)))),
        ),
      ),
  ),
}));

const classes = (text, inner, label) =>
  part(text, (row, at) => (inner.of(row, at) === undefined ? undefined : label(inner.of(row, at))));

const PRESENT_CATEGORIES = [
  union,
  part("education_level", (row) => row.education_level),
  classes("working", working, (value) => ["no", "yes"][value]),
  classes("var=80:age:den=20:min=20", PRESENT_NUMBERS[5], (age) =>
    age < 20 ? "<20" : age >= 80 ? "80+" : `${age - (age % 20)}-${age - (age % 20) + 19}`,
  ),
  classes("groups=1;500000:labour_income", income, (value) =>
    value < 1 ? "<1" : value < 5e5 ? "1-<500000" : "500000+",
  ),
  classes("var=2:union_year=AsTime", sinceUnion, (years) => (years >= 2 ? "2+" : String(years))),
];
const CATEGORIES = [...PRESENT_CATEGORIES, earlier("AtTime=1", union, (row) => row.year - 1)];

const term = (amount) => fc.record({ amount, statistic: fc.constantFrom("", ":a", ":ar") });
const measures = (amount, minLength) =>
  fc.array(fc.array(term(amount), { minLength: 1, maxLength: 2 }), { minLength, maxLength: 3 });
const some = (values, maxLength) => fc.shuffledSubarray(values, { maxLength });

export const STATUSES = {
  resident: ["resident"],
  resident_and_abroad: ["resident", "abroad"],
  abroad_and_dead: ["abroad", "dead"],
  all_reg_statuses: ["resident", "abroad", "dead"],
};

export function tableOf(type) {
  const looksBack = type.startsWith("retrospective");
  const persons = part("persons", () => 1);
  const amount = looksBack
    ? fc.constantFrom(persons, working, ...PRESENT_NUMBERS.slice(0, 4))
    : fc.oneof(number, condition, fc.constant(persons));
  const only = (types, arbitrary, otherwise) => (types.test(type) ? arbitrary : fc.constant(otherwise));
  return fc.record({
    type: fc.constant(type),
    status: fc.constantFrom(...Object.keys(STATUSES)),
    ages: fc.constantFrom([0, -1], [0, -1], [30, 49], [62, -1]),
    subset: fc.array(condition, { maxLength: 2 }),
    years: only(/^(?!cohort|lifecycle)/, fc.option(fc.subarray(YEARS, { minLength: 1 }), { nil: undefined })),
    systems: fc.constantFrom(undefined, [2], [1, 2]),
    rates: fc.constantFrom(undefined, undefined, [1, 2]),
    yearsBack: only(/^retrospective/, fc.subarray([0, 1, 2], { minLength: 1 })),
    cohorts: only(
      /^(cohort|lifecycle)/,
      fc.constantFrom(
        [[1940, 1979]],
        [
          [1950, 1974],
          [1975, 1990],
        ],
      ),
    ),
    groups: only(/^(?!distribution)/, some(looksBack ? PRESENT_CATEGORIES.slice(0, 4) : CATEGORIES, 3), []),
    inFront: only(/year_table/, fc.nat(2), 0),
    variables:
      type === "distribution_table" ? number.map((each) => [[{ amount: each, statistic: "" }]]) : measures(amount, 1),
    extras: only(/^(?!distribution|awg)/, measures(amount, 0), []),
  });
}

export function textOf(table, name) {
  const texts = (parts) => parts.map(({ text }) => text);
  const named = (list, prefix) =>
    list.map(
      (terms, index) =>
        `${terms.map(({ amount, statistic }) => amount.text + statistic).join("/")}:as=${prefix}${index}`,
    );
  const clauses = {
    full_title: [name],
    reg_status: [table.status],
    min_age: [table.ages[0]],
    max_age: [table.ages[1]],
    subset: texts(table.subset),
    year_list: table.years,
    pension_systems: table.systems,
    interest_rate_numbers: table.rates,
    years_back: table.yearsBack,
    group_cohorts: table.cohorts?.map((span) => span.join("-")),
    front_row: texts(table.groups.slice(0, table.inFront)),
    head_row: texts(table.groups.slice(table.inFront)),
    variable_list: named(table.variables, "v"),
    extra_variables: named(table.extras, "x"),
  };
  const lines = Object.entries(clauses).flatMap(([keyword, words]) =>
    words?.length ? `  ${keyword}: ${words.join(" ")}` : [],
  );
  return [`${table.type} t:1`, ...lines].join("\n");
}
