import { withLimits } from "../couples/limits.js";
import { ENTRY_COLUMNS, entry, former_union, isEntrant, UNION_COLUMNS, union } from "../couples/variables.js";
import { documentedRule } from "../kinds/documented-rule.js";
import { multinomialLogit } from "../kinds/logit.js";
import type { Person } from "../records/person.js";

export const entrantChildren = withLimits(({ youngest_woman }) =>
  multinomialLogit({
    step: "kin.entrant_children",
    coefficients: "fertility/entrant-children.csv",
    columns: [...UNION_COLUMNS, ...ENTRY_COLUMNS, "unlinkedChildren"],
    atRisk: { status: "resident", ages: [youngest_woman, Infinity], who: isEntrant },
    covariates: { entry, union, former_union },
    outcomes: ["0", "1", "2", "3", "4"],
    outcome: (_, after) => after.unlinkedChildren,
    affected: (before, after) => after.unlinkedChildren !== before.unlinkedChildren,
  }),
);

const COUNT_COLUMNS = ["mother", "father", "children", "unlinkedChildren", "entryYear"] as const;
type Counted = (typeof COUNT_COLUMNS)[number];

export const childCounts = documentedRule({
  step: "kin.children",
  name: "kin.children",
  term: "each count grows by the children who are new in the model, and an entrant's by the unlinked ones",
  columns: COUNT_COLUMNS,
  check({ before, after, year }, rule) {
    const length = after.highestId() + 1;
    const [gains, isConcerned] = [new Int32Array(length), new Uint8Array(length)];
    const gain = (id: number, count: number): void => {
      gains[id] += count;
      isConcerned[id] = 1;
    };
    for (const status of ["resident", "abroad", "dead"] as const) {
      after.visit<Counted>(status, (person) => {
        if (person.age > 0 && !isEntrant(person)) return;
        gain(person.id, person.unlinkedChildren);
        gain(person.mother, 1);
        gain(person.father, 1);
      });
    }
    for (let id = 1; id < length; id++) {
      if (!isConcerned[id]) continue;
      const [was, is]: (Person<Counted> | undefined)[] = [before.find(id), after.find(id)];
      if (was && is)
        rule.check(is.children === was.children + gains[id], () => `${after.people.describe(id)} in ${year}`);
    }
  },
});
