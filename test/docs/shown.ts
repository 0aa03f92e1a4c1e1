/** The commands that a page shows. docs/contributing.md gives the rules. */

const SHELLS = ["sh", "bash", "shell", "zsh"];
const OURS = /^\s*(mosart|harness|npx|npm) /;
/** Such as `[--json]` or `[JOB]`. */
const SYNOPSIS = /\s\[(-|[A-Z]+[\] ])/;
const TOKEN = /#.*|\d?>>?\s*\S+|<\s*\S+|&&|\|\||[|;]|(?:'[^']*'|"[^"]*"|[^\s'"|;&])+/g;

/** The words of each simple command in a line of shell, without comments and redirections. */
export function commandsIn(line) {
  const commands = [[]];
  for (const token of line.match(TOKEN) ?? []) {
    if (/^(&&|\|\|?|;|do|then)$/.test(token)) commands.push([]);
    else if (!/^(#|\d?>|<)/.test(token)) commands.at(-1).push(token.replace(/'([^']*)'|"([^"]*)"/g, "$1$2"));
  }
  return commands.filter((words) => words.length > 0);
}

/** All the lines of a shell block. Of any other, those after a prompt and those that start with one of our programs. */
function shellLinesOf({ language, marks, lines }) {
  if (marks.file) return [];
  const joined = lines
    .join("\n")
    .replace(/\\\n\s*/g, "")
    .replace(/\n\s+\[-/g, " [-")
    .split("\n");
  if (SHELLS.includes(language)) return joined.map((line) => line.replace(/^\$ /, ""));
  if (language === "console") return joined.flatMap((line) => /^\$ (.*)/.exec(line)?.[1] ?? []);
  return joined.flatMap((line) => /^\$ (.*)/.exec(line)?.[1] ?? (OURS.test(line) ? line : []));
}

export const isSynopsis = (line) => OURS.test(line) && SYNOPSIS.test(line);

/** Each line of shell in a block, with whether the page is run through it. */
export function linesOf(block) {
  return shellLinesOf(block).map((text) => ({ text, isRun: !block.marks["not-run"] && !isSynopsis(text) }));
}

/** The commands of ours that stand in running text, between backticks. */
export function mentionsIn({ prose }) {
  const spans = [...prose.matchAll(/`([^`]+)`/g)].map(([, text]) => text.replace(/\s+/g, " "));
  return spans.filter((text) => OURS.test(text));
}
