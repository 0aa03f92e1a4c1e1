import type { ReportInput, Section } from "./content.js";
import { formatPage, type PageAssets } from "./page.js";
import { checksSection } from "./sections/checks.js";
import { educationSection } from "./sections/education.js";
import { eventsSection } from "./sections/events.js";
import { inputsSection } from "./sections/inputs.js";
import { labourSection } from "./sections/labour.js";
import { pensionsSection } from "./sections/pensions.js";
import { populationSection } from "./sections/population.js";
import { ratesSection } from "./sections/rates.js";
import { systemsSection } from "./sections/systems.js";
import { tablesSection } from "./sections/tables.js";

const SECTIONS = [
  populationSection,
  eventsSection,
  educationSection,
  labourSection,
  pensionsSection,
  ratesSection,
  systemsSection,
  checksSection,
  inputsSection,
  tablesSection,
];

/** The sections and figures that the run has anything for. */
export function sectionsOf(input: ReportInput): Section[] {
  return SECTIONS.map((build) => build(input))
    .map((section) => ({ ...section, figures: section.figures?.filter(({ views }) => views.length > 0) }))
    .filter(({ body, figures = [] }) => body !== undefined || figures.length > 0);
}

/** One page that needs no other file and fetches nothing. Its charts are drawn by the browser, and cost a run no time. */
export function formatReport(input: ReportInput, assets: PageAssets): string {
  return formatPage(input, sectionsOf(input), assets);
}
