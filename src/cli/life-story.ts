import type { LifeStory } from "../job/person.js";

type Episode = LifeStory["years"][number]["episodes"][number];

/** Of a pension system's many accounts, only what is paid and what is left to live on is told unless all is asked for. */
const PAID = /^(old_age|afp|public_pension|private_pension|benefit|benefit_scheme|disposable_income)_ps\d+$/;
/** What one step leaves for the next, and what only repeats another line. */
const WORKING_NOTES =
  /^(union_wish|sought_.*|pending_education|work_shift|previous_labour_income|residual_source|.*_residual|transitory_variance|private_afp_years|public_years|lifetime_earnings|seniority|study_years|years_since_study|years_out_of_work|latest_study|.*_before_pension)$/;

const isTold = (variable: string): boolean =>
  /_ps\d+$/.test(variable) ? PAID.test(variable) : !WORKING_NOTES.test(variable);

const LIKELIEST = 5;

function shown(value: string | number | null): string {
  if (typeof value !== "number") return value ?? "none";
  return String(Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4)));
}

function chancesOf({ probabilities, outcomes }: Episode["chances"][number], all: boolean): string {
  if (!outcomes) return `probability ${shown(probabilities[0])}`;
  const possible = outcomes
    .map((outcome, index) => ({ outcome, chance: probabilities[index] }))
    .filter(({ chance }) => chance > 0);
  const listed = all ? possible : possible.sort((one, other) => other.chance - one.chance).slice(0, LIKELIEST);
  const more = possible.length > listed.length ? ` and ${possible.length - listed.length} more` : "";
  return listed.map(({ outcome, chance }) => `${outcome} ${shown(chance)}`).join(", ") + more;
}

function linesOf({ step, chances, changes }: Episode, all: boolean): string[] {
  const texts = [
    ...chances
      .filter(({ probabilities }) => all || probabilities.some((chance) => chance > 0))
      .map((each) => (each.draw === step ? "" : `${each.draw}: `) + chancesOf(each, all)),
    ...changes
      .filter(({ variable }) => all || isTold(variable))
      .filter(({ from, to }) => all || shown(from) !== shown(to))
      .map(({ variable, from, to }) => `${variable}: ${shown(from)} -> ${shown(to)}`),
  ];
  return texts.map((text, index) => `  ${(index === 0 ? step : "").padEnd(30)} ${text}`);
}

/** A value that the year changes more than once, as when it is cleared and drawn anew, is told at its last change. */
function netOf(episodes: readonly Episode[]): Episode[] {
  const every = episodes.flatMap(({ changes }) => changes);
  return episodes.map((episode) => ({
    ...episode,
    changes: episode.changes.flatMap((change) => {
      const own = every.filter(({ variable }) => variable === change.variable);
      return own.at(-1) === change ? [{ ...change, from: own[0].from }] : [];
    }),
  }));
}

export function formatLifeStory({ id, sex, birthYear, status, years }: LifeStory, all: boolean): string {
  const end = status.startsWith("dead") ? `died in ${years.at(-1)?.year}` : `${status} when the run ends`;
  const lines = years.flatMap(({ year, age, episodes }) => {
    const told = (all ? episodes : netOf(episodes)).flatMap((episode) => linesOf(episode, all));
    return told.length > 0 ? ["", `${year}, age ${age}`, ...told] : [];
  });
  return `${[`Person ${id}: ${sex}, born in ${birthYear}, ${end}`, ...lines].join("\n")}\n`;
}
