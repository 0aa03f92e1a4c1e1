import type { Attribute, Column } from "../../engine/index.js";

const AMOUNTS = "basic amounts";
const INDEXED = "basic amounts over the pension index";
const PAID = "kroner at the wage level of the price base year";

/** The schemes that the column `benefit` can hold. A person has at most one of them at a time. */
export const BENEFIT_SCHEMES = ["none", "work_assessment", "disability", "survivor", "child"] as const;
export const [NO_SCHEME, ASSESSMENT_SCHEME, DISABILITY_SCHEME, SURVIVOR_SCHEME, CHILD_SCHEME] = BENEFIT_SCHEMES.keys();

export const AFP_SCHEMES = ["none", "afp_old", "afp_private", "afp_public"] as const;
export const [, OLD_AFP, PRIVATE_AFP, PUBLIC_AFP] = AFP_SCHEMES.keys();

type Field = Omit<Attribute, "name">;

/** What a person has earned. Amounts in basic amounts follow wages with no yearly update. */
const RIGHTS = {
  insuranceYears: { type: "uint8", unit: "years", description: "Insurance time (trygdetid)" },
  earlyPointYears: { type: "uint8", unit: "years", description: "Years with pension points at the early rate" },
  latePointYears: { type: "uint8", unit: "years", description: "Years with pension points at the late rate" },
  bestPointSum: { type: "int16", unit: "hundredths", description: "The sum of the best years' points" },
  coveredPointSum: {
    type: "int16",
    unit: "hundredths",
    description: "The same, as far as overcompensation covers them",
  },
  guaranteedRights: {
    type: "int16",
    unit: "thousandths of a basic amount",
    description: "The pension earned before the reform",
  },
  balance: { type: "float64", unit: AMOUNTS, description: "The pension balance (pensjonsbeholdning)" },
  afpBase: { type: "float64", unit: AMOUNTS, description: "The sum of the accrual bases that AFP counts" },
  grossYears: { type: "uint8", unit: "years", description: "Service in the public gross scheme" },
  earlyGrossYears: { type: "uint8", unit: "years", description: "Of that, service before the reform" },
  firstGrossAge: { type: "uint8", unit: "years of age", description: "When that service began" },
  grossSalary: {
    type: "int16",
    unit: "thousandths of a basic amount",
    description: "The final salary in the gross scheme",
  },
  addOnBalance: { type: "float64", unit: AMOUNTS, description: "The balance in the public add-on scheme" },
  conditionalBalance: { type: "float64", unit: AMOUNTS, description: "The balance of the conditional public pension" },
  privateCapital: {
    type: "float64",
    unit: AMOUNTS,
    description: "Private pension capital. Once payout has begun, what it was then, with the return since",
  },
} as const satisfies Record<string, Field>;

/** Pensions that have started. */
const CLAIMS = {
  startAge: { type: "int16", unit: "months", description: "The age at which old-age pension began; 0 before" },
  grade: { type: "uint8", unit: "per cent", description: "The grade of old-age pension" },
  oldInPayment: { type: "float64", unit: INDEXED, description: "The old system's pension, for a single person" },
  oldNotDrawn: { type: "float64", unit: AMOUNTS, description: "The old system's stock that is not yet drawn" },
  oldCounted: { type: "float64", unit: AMOUNTS, description: "The old system's stock that those two account for" },
  newInPayment: { type: "float64", unit: INDEXED, description: "The new system's pension, for a single person" },
  newNotDrawn: { type: "float64", unit: AMOUNTS, description: "The new system's stock that is not yet drawn" },
  newCounted: { type: "float64", unit: AMOUNTS, description: "The new system's stock that those two account for" },
  afpScheme: { type: "uint8", categories: AFP_SCHEMES, description: "The contractual pension that is paid" },
  afpInPayment: { type: "float64", unit: INDEXED, description: "Lifelong AFP" },
  afpFrozen: {
    type: "int32",
    unit: "kroner",
    description: "Private AFP's compensation supplement, which is not indexed",
  },
  publicInPayment: { type: "float64", unit: INDEXED, description: "The public occupational pension" },
  publicStartYear: { type: "int16", unit: "year", description: "When the public occupational pension began; 0 before" },
  payoutYears: {
    type: "uint8",
    unit: "years",
    description: "The years over which private capital is spread; 0 before payout",
  },
} as const satisfies Record<string, Field>;

/** What was paid in the year. */
const PAYMENTS = {
  oldAge: { type: "float64", unit: PAID, description: "Old-age pension from the National Insurance" },
  afp: { type: "float64", unit: PAID, description: "Contractual pension" },
  publicPension: { type: "float64", unit: PAID, description: "Public occupational pension" },
  privatePension: { type: "float64", unit: PAID, description: "Private occupational pension" },
  benefit: {
    type: "float64",
    unit: PAID,
    description: "Work assessment allowance, or a disability, survivor's or child's benefit",
  },
  benefitScheme: { type: "uint8", categories: BENEFIT_SCHEMES, description: "Which of those it is" },
} as const satisfies Record<string, Field>;

/** The most best years that the account has room for, and the years of income that benefits look back on. */
export const POINT_SLOTS = 20;
export const INCOME_SLOTS = 5;

interface ColumnOfType {
  uint8: Uint8Array;
  int16: Int16Array;
  int32: Int32Array;
  float64: Float64Array;
}

type ColumnsOf<Fields extends Record<string, Field>> = {
  readonly [Name in keyof Fields]: ColumnOfType[Fields[Name]["type"]];
};

/** One pension system's columns, by row. A step has only those of the parts that it declared. */
export type Account = ColumnsOf<typeof RIGHTS & typeof CLAIMS & typeof PAYMENTS> & {
  /** In hundredths, the highest first. */
  readonly bestPoints: readonly Int16Array[];
  /** In thousandths of a basic amount, the latest first. They stand still during illness and after work has ended. */
  readonly recentIncomes: readonly Int16Array[];
};

export interface AccountAttributes {
  readonly rights: readonly Attribute[];
  readonly claims: readonly Attribute[];
  readonly payments: readonly Attribute[];
  /** Gives a step's columns their names in the account. */
  accountIn(columns: object): Account;
}

/** The attributes of one pension system, named as `balance_ps2`. */
export function accountAttributes(system: number): AccountAttributes {
  const nameOf = (field: string): string => `${field}_ps${system}`;
  const declare = (fields: Record<string, Field>): Attribute[] =>
    Object.entries(fields).map(([field, rest]) => ({ name: nameOf(field), ...rest }));
  const slots = (field: string, count: number, unit: string, description: string): Attribute[] =>
    Array.from({ length: count }, (_, slot) => ({
      name: nameOf(`${field}${slot + 1}`),
      type: "int16",
      unit,
      description: `${description} ${slot + 1}`,
    }));
  const bestPoints = slots("bestPoints", POINT_SLOTS, "hundredths", "Pension points in the best year number");
  const recentIncomes = slots(
    "recentIncome",
    INCOME_SLOTS,
    "thousandths of a basic amount",
    "Income in the latest healthy year number",
  );
  const fields = Object.keys({ ...RIGHTS, ...CLAIMS, ...PAYMENTS });
  const accounts = new WeakMap<object, Account>();
  return {
    rights: [...declare(RIGHTS), ...bestPoints, ...recentIncomes],
    claims: declare(CLAIMS),
    payments: declare(PAYMENTS),
    accountIn(columns) {
      const column = (name: string): Column => (columns as Record<string, Column>)[name];
      const account =
        accounts.get(columns) ??
        (Object.fromEntries([
          ...fields.map((field) => [field, column(nameOf(field))]),
          ["bestPoints", bestPoints.map(({ name }) => column(name))],
          ["recentIncomes", recentIncomes.map(({ name }) => column(name))],
        ]) as Account);
      accounts.set(columns, account);
      return account;
    },
  };
}
