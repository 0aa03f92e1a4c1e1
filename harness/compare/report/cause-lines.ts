import { describeInput, describeParameter } from "../../../src/index.js";
import { describeCommit } from "../../revisions/repository.js";
import type { Comparison } from "../compare.js";
import type { Divergence } from "../divergence.js";
import type { Pair } from "../replay/align.js";
import type { PersonValue } from "../replay/first-person.js";
import { SIDE_NAMES } from "../replay/locate.js";
import type { Crash } from "../replay/run-child.js";
import type { SideSummary } from "../sides/open.js";
import { counted, type Line, lines } from "./phrases.js";

const CRASH_LINES_SHOWN = 4;

function sideLine({ name, kind, commit, job, replayedWith }: SideSummary, index: number): string {
  const facts = [
    commit ? describeCommit(commit).replace(`${name} `, "") : kind,
    job && `job ${job}`,
    replayedWith && `replayed with ${replayedWith}`,
  ];
  return `${SIDE_NAMES[index]}: ${name} (${facts.filter(Boolean).join("; ")})`;
}

function listed(title: string, items: readonly string[] | undefined): Line {
  if (!items) return { text: `${title}: not known, since a side has no run.json` };
  return items.length > 0 ? { text: title, under: lines(...items) } : { text: `${title}: the same` };
}

function crashLine({ year, step, message }: Crash, index: number): Line {
  const place = year === undefined ? "before the first step" : `in ${year}, step ${step}`;
  return { text: `${SIDE_NAMES[index]} crashes ${place}`, under: lines(...message.split("\n", CRASH_LINES_SHOWN)) };
}

function personLines(divergence: Divergence): Line[] {
  const { person, cohort, column, values, otherValues = {}, personsDiffering, persons = 0, unrepeatable } = divergence;
  if (unrepeatable) {
    const who = unrepeatable.join(" and ");
    return lines(`no person can be named: ${who} gave other values when run again, which points to a race or a clock`);
  }
  if (!values) return [];
  const both = (name: string | undefined, [a, b]: Pair<PersonValue>): string => `${name}: ${a} in A, ${b} in B`;
  const lone = SIDE_NAMES.map((name, side) => {
    const count = divergence.personsOnlyIn?.[side];
    return count ? `, ${count} of them only in ${name}` : "";
  });
  const under = values.includes(null)
    ? lines(`only in ${SIDE_NAMES[1 - values.indexOf(null)]}`)
    : lines(both(column, values), ...Object.entries(otherValues).map(([name, pair]) => both(name, pair)));
  return [
    ...lines(`${personsDiffering} of ${counted(persons, "simulated person")}${lone.join("")}`),
    { text: `first person: ${person}, cohort ${cohort}`, under },
  ];
}

function divergenceLine({ divergence, personsCompared, sides }: Comparison): Line {
  if (!personsCompared) {
    const reasons = sides.map(({ name, notReplayed }) => notReplayed && `${name} is not reproduced: ${notReplayed}`);
    return {
      text: "First divergence: not known",
      under: lines(...reasons, !reasons.some(Boolean) && "nothing was replayed"),
    };
  }
  if (!divergence)
    return { text: "First divergence: none. The persons agree after every step of the years that both run" };
  const { kind, year, step, stepOnlyIn, columns } = divergence;
  const place = year === undefined ? "before the first step" : `${year}, step ${step}`;
  if (kind === "crash") return { text: `First divergence: ${place}, a crash` };
  return {
    text: `First divergence: ${place}${stepOnlyIn ? `, which only ${stepOnlyIn} runs there` : ""}`,
    under: [...lines(`columns: ${columns.join(", ")}`), ...personLines(divergence)],
  };
}

function modelLines({ model }: Comparison): Line[] {
  if (!model) return [];
  const named = (label: string, names: readonly string[]): string | false =>
    names.length > 0 && `${label}: ${names.join(", ")}`;
  const under = lines(
    named("added steps", model.addedSteps),
    named("removed steps", model.removedSteps),
    named("added columns", model.addedColumns),
    named("removed columns", model.removedColumns),
  );
  return under.length > 0 ? [{ text: "Model", under }] : [];
}

/** What the sides are, how they were set up, and where they part: all that comes before the tables, by paragraph. */
export function causeParagraphs(comparison: Comparison): Line[][] {
  const { sides, parameters, inputs } = comparison;
  return [
    lines(...sides.map(sideLine)),
    [
      listed("Parameters", parameters?.map(describeParameter)),
      listed("Input files", inputs?.map(describeInput)),
      ...modelLines(comparison),
    ],
    [divergenceLine(comparison), ...sides.flatMap(({ crash }, index) => (crash ? [crashLine(crash, index)] : []))],
  ];
}
