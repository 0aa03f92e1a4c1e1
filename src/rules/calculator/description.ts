import type { Month } from "../book/figure.js";
import type { Kroner } from "../book/names.js";

export const EMPLOYERS = ["private", "private_with_afp", "public"] as const;
export type Employer = (typeof EMPLOYERS)[number];

/** In the kroner of its own year, or in that year's mean basic amount. */
export type Amount = { readonly kroner: Kroner } | { readonly basicAmounts: number };

/** What the National Insurance knows of anyone's past. */
export interface Career {
  readonly born: Month;
  /** Pensionable income, with any unemployment benefit. */
  readonly income: ReadonlyMap<number, Amount>;
  readonly unemploymentBenefit: ReadonlyMap<number, Amount>;
  readonly conscriptionMonths: ReadonlyMap<number, number>;
  readonly care: ReadonlySet<number>;
  /** The years in Norway. All, if there is no list. */
  readonly residence?: ReadonlySet<number> | undefined;
  readonly workAssessment?: { readonly from: number; readonly to: number } | undefined;
  readonly disability?: { readonly from: number; readonly grade: number } | undefined;
  /** When the AFP from before the reforms begins. */
  readonly oldAfpAge?: number | undefined;
}

export interface LateSpouse extends Career {
  readonly married: number;
  readonly died: Month;
}

export interface Description extends Career {
  readonly name: string;
  readonly sex?: "male" | "female" | undefined;
  readonly employer: ReadonlyMap<number, Employer>;
  readonly withdrawal: {
    readonly age?: number | undefined;
    readonly grade: number;
    readonly fullAge?: number | undefined;
  };
  readonly privatePlan: { readonly rate: number; readonly upperRate: number; readonly lifelong: boolean };
  readonly abroad?: "eea" | "other" | undefined;
  /** Birth years. */
  readonly children: readonly number[];
  readonly lateSpouse?: LateSpouse | undefined;
  readonly capitalIncome: Kroner;
  readonly dividends: Kroner;
  readonly wealth: { readonly home: Kroner; readonly shares: Kroner; readonly other: Kroner };
}

/** One person, or two who count as spouses. */
export type Household = readonly [Description] | readonly [Description, Description];
