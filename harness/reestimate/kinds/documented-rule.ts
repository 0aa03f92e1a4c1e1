import type { Change } from "../records/change.js";
import { type Declared, declare, type Reestimation, type Settings } from "../reestimation.js";
import { Rule } from "../rule.js";

export interface RuleModel extends Omit<Declared<string>, "draws"> {
  readonly name: string;
  /** What must hold, as a sentence. */
  readonly term: string;
  /** Calls `rule.check` for each case in the step. */
  check(change: Change, rule: Rule, settings: Settings): void;
}

/** Something that a step must always do. It says nothing of chances, and so claims no draw. */
export function documentedRule(model: RuleModel): Reestimation {
  return declare("rule", { ...model, draws: [] }, (settings) => {
    const rule = new Rule(model.term);
    return {
      source: "the documented rules",
      observe: (change) => model.check(change, rule, settings),
      evidence: () => rule.findings(),
    };
  });
}
