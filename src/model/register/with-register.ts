import type { Step } from "../../engine/index.js";
import type { Theme } from "../theme.js";
import { observedDemography } from "./demography.js";
import { DEMOGRAPHY, layoutOf, type ThemeLayout } from "./layout.js";
import { observedHistories } from "./observe.js";
import type { Register } from "./register.js";
import { observedUnions } from "./unions.js";

/**
 * The themes as they run on a register: the observed value replaces the draw in each year with data, and the draws
 * start where the data end (Andreassen et al. 2020, section 3.2).
 */
export function withRegister(themes: readonly Theme[], register: Register, baseYear: number): Theme[] {
  const layout = layoutOf(themes);

  function observing(theme: ThemeLayout): { start: Step[]; year: Step[] } {
    if (theme.name === DEMOGRAPHY) return observedDemography(register, baseYear, layout.parents);
    const steps = [
      ...(theme.yearly.length > 0 ? [observedHistories(register, baseYear, theme)] : []),
      ...(theme.hasUnions ? [observedUnions(register)] : []),
    ];
    return { start: steps, year: steps };
  }

  return themes.map((theme) => {
    const columns = layout.themes.find(({ name }) => name === theme.name);
    const lastYear: number | undefined = register.lastYears[theme.name];
    if (!columns || lastYear === undefined) return theme;
    const { start, year } = observing(columns);
    // A step that serves both the base year and later ones must stay one step.
    const observed = new Map([...start, ...year].map((step) => [step, during(step, baseYear, lastYear)]));
    const limited = (steps: readonly Step[]): Step[] => steps.map((step) => observed.get(step) ?? step);
    const drawn = (theme.draws ?? []).map((step) => during(step, lastYear + 1, Number.POSITIVE_INFINITY));
    const upkeep = (theme.upkeep ?? []).map((step) =>
      during({ ...step, name: `register.${step.name}` }, baseYear, lastYear),
    );
    return { ...theme, start: limited(start), draws: [...upkeep, ...limited(year), ...drawn] };
  });
}

function during(step: Step, first: number, last: number): Step {
  const [from, through] = step.years ?? [first, last];
  return { ...step, years: [Math.max(first, from), Math.min(last, through)] };
}
