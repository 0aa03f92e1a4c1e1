import { describeParameter } from "../../src/index.js";
import { causeParagraphs } from "../compare/report/cause-lines.js";
import { type Line, lines } from "../compare/report/phrases.js";
import { formatParagraphs, tableParagraph } from "../compare/report/text.js";
import { describeCommit, shortId } from "../revisions/repository.js";
import type { CommitFinding } from "./commits.js";
import type { ParameterFinding } from "./parameters.js";

const REASON_CHARACTERS_SHOWN = 200;

function commitLines({ suspects, probes, moreChanges }: CommitFinding): Line[] {
  const skipped = probes
    .filter(({ verdict }) => verdict === "skip")
    .map(({ commit, reason }) => ({
      text: `Skipped ${describeCommit(commit)}`,
      under: lines(reason?.slice(0, REASON_CHARACTERS_SHOWN)),
    }));
  const [first] = suspects;
  return [
    ...skipped,
    ...lines(moreChanges && `Other commits change the results too. To find the next, use --good ${shortId(first.id)}.`),
    suspects.length === 1
      ? { text: `First bad commit: ${describeCommit(first)}` }
      : {
          text: "The first bad commit is one of these, which skipping leaves undecided",
          under: lines(...suspects.toReversed().map(describeCommit)),
        },
  ];
}

function parameterLines({ differences, culprits, moreChanges }: ParameterFinding): Line[] {
  const others = differences.filter((difference) => !culprits.includes(difference));
  const title = moreChanges
    ? "Among the other differences, at least one changes the results too"
    : "The other differences add nothing to it";
  return [
    ...(others.length > 0 ? [{ text: title, under: lines(...others.map(describeParameter)) }] : []),
    culprits.length === 1
      ? { text: `Guilty parameter: ${describeParameter(culprits[0])}` }
      : { text: "Guilty parameters, which are needed together", under: lines(...culprits.map(describeParameter)) },
  ];
}

/** What changed, from the tables back to the cause, so that the last lines are the culprit and the first divergence. */
export function formatFinding(finding: CommitFinding | ParameterFinding): string {
  const [sides, settings, divergence] = causeParagraphs(finding.comparison);
  const culprit = finding.kind === "commits" ? commitLines(finding) : parameterLines(finding);
  return formatParagraphs([sides, settings, tableParagraph(finding.comparison), culprit, divergence]);
}
