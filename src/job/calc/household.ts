import { z } from "zod";
import { InputError } from "../../io/input-error.js";
import { yearOf } from "../../rules/book/series.js";
import { type Career, type Description, EMPLOYERS, type Household } from "../../rules/calculator/description.js";
import { age, amount, byYear, fields, kroner, month, netKroner, within, year, years } from "./fields.js";

const oneOf = <const Values extends readonly [string, ...string[]]>(values: Values): z.ZodType<Values[number]> =>
  z.enum(values, { error: `must be one of ${values.join(", ")}` });

const CAREER = {
  born: month,
  income: byYear(amount).prefault({}),
  unemploymentBenefit: byYear(amount).prefault({}),
  conscriptionMonths: byYear(within(0, 12)).prefault({}),
  care: years.prefault([]),
  residence: years.optional(),
  workAssessment: fields({ from: year, to: year }).optional(),
  disability: fields({
    from: year,
    grade: within(40, 100, "per cent")
      .default(100)
      .transform((grade) => grade / 100),
  }).optional(),
  oldAfpAge: age.optional(),
};

const GRADES = [20, 40, 50, 60, 80, 100];

const PERSON = fields({
  name: z
    .string({ error: "must be text" })
    .regex(/^\P{Cc}+$/u, { error: "must be one line of text" })
    .optional(),
  sex: oneOf(["male", "female"]).optional(),
  ...CAREER,
  employer: byYear(oneOf(EMPLOYERS)).prefault({}),
  withdrawal: fields({
    age: age.optional(),
    grade: z
      .literal(GRADES, { error: `must be one of ${GRADES.join(", ")}` })
      .default(100)
      .transform((grade) => grade / 100),
    fullAge: age.optional(),
  }).prefault({}),
  privatePlan: fields({
    rate: within(0, 1, "a share").default(0),
    upperRate: within(0, 1, "a share").default(0),
    lifelong: z.boolean({ error: "must be true or false" }).default(false),
  }).prefault({}),
  abroad: oneOf(["eea", "other"]).optional(),
  children: z.array(year, { error: "must be a list of birth years" }).default([]),
  lateSpouse: fields({ ...CAREER, married: year, died: month }).optional(),
  capitalIncome: netKroner.default(0),
  dividends: kroner.default(0),
  wealth: fields({ home: kroner.default(0), shares: kroner.default(0), other: netKroner.default(0) }).prefault({}),
});

const FILE = fields({ person: PERSON, partner: PERSON.optional() });

/** The first contradiction in a career, as the field and what is wrong with it. */
function faultOf(career: Career, lastYear = Number.POSITIVE_INFINITY): string | undefined {
  const { born, income, unemploymentBenefit, conscriptionMonths, care, workAssessment, disability } = career;
  const dated = {
    income: [...income.keys()],
    care: [...care],
    conscriptionMonths: [...conscriptionMonths.keys()],
    workAssessment: workAssessment ? [workAssessment.from] : [],
    disability: disability ? [disability.from] : [],
  };
  for (const [field, listed] of Object.entries(dated)) {
    const outside = listed.find((each) => each < yearOf(born) || each > lastYear);
    if (outside)
      return `${field} has the year ${outside}, which is ${outside > lastYear ? "after death" : "before birth"}`;
  }
  const unpaid = [...unemploymentBenefit.keys()].find((each) => !income.has(each));
  if (unpaid) return `unemploymentBenefit is a part of income, which has no value for ${unpaid}`;
  if (workAssessment && workAssessment.to < workAssessment.from) return "workAssessment ends before it begins";
  if (workAssessment && disability && disability.from <= workAssessment.to)
    return "disability must begin after workAssessment has ended";
  return disability && career.oldAfpAge ? "oldAfpAge cannot be combined with disability" : undefined;
}

function faultOfPerson(person: Description, hasPartner: boolean): string | undefined {
  const { withdrawal, lateSpouse } = person;
  if (withdrawal.fullAge !== undefined && withdrawal.fullAge < (withdrawal.age ?? 0))
    return "withdrawal.fullAge is below withdrawal.age";
  if (!lateSpouse) return faultOf(person);
  if (hasPartner) return "lateSpouse gives no rights to someone with a new partner. Remove one of the two";
  if (lateSpouse.married > yearOf(lateSpouse.died) || lateSpouse.married < yearOf(lateSpouse.born))
    return "lateSpouse.married must lie between born and died";
  const late = faultOf(lateSpouse, yearOf(lateSpouse.died));
  return late ? `lateSpouse.${late}` : faultOf(person);
}

/** Checks a description, as JSON gives it. `file` is the name that messages use. */
export function parseHousehold(given: unknown, file: string): Household {
  const parsed = FILE.safeParse(given);
  if (!parsed.success) {
    const { issues } = parsed.error;
    // A mistyped name also leaves a field missing, and says more about the cause.
    const { path, message } = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
    throw new InputError(`${path.join(".") || "the description"} ${message.replace(/(?<![.?])$/, ".")}`, { file });
  }
  const { person, partner } = parsed.data;
  const checked = (role: string, each: typeof person): Description => {
    const description = { ...each, name: each.name ?? role };
    const fault = faultOfPerson(description, partner !== undefined);
    if (fault) throw new InputError(`${role}.${fault}.`, { file });
    return description;
  };
  return partner ? [checked("person", person), checked("partner", partner)] : [checked("person", person)];
}
