import { describe, expect, it } from "vitest";
import { summary } from "../../src/cli/summary.js";

const result = (rows, illustrative) => ({
  job: { name: "job" },
  folder: "/job/results",
  personYears: 2468000.4,
  seconds: 1.26,
  illustrative,
  tables: {
    vital_statistics: { columns: ["year", "population", "births", "deaths", "immigrations", "emigrations"], rows },
  },
});
const base = [2000, 1234000, 0, 0, 0, 0];

describe("the summary", () => {
  it("gives the first and last population and the totals of the flows, in whole persons", () => {
    const rows = [base, [2001, 1234500, 600, 100, 10, 10], [2002, 1235000.6, 600.6, 95, 0, 5]];
    expect(summary("Simulated", result(rows, false))).toBe(
      `Simulated job, 2000-2002: 2,468,000 person-years in 1.3 s
  Population, end of 2000  1,234,000
  Population, end of 2002  1,235,001
  Births                       1,201
  Deaths                         195
  Immigrations                    10
  Emigrations                     15
Results: /job/results
`,
    );
  });

  it("gives the population once for a run of no years", () => {
    expect(summary("Simulated", result([base], false)).match(/Population/g)).toHaveLength(1);
  });

  it.each([1, 2])("points to mosart cost only where there are systems to compare: %i", (systems) => {
    const { job, tables, ...rest } = result([base], false);
    const parameters = { no_of_pension_systems: systems };
    const text = summary("Simulated", { ...rest, job: { ...job, parameters }, tables: { ...tables, pensions: {} } });
    expect(text.includes("mosart cost")).toBe(systems === 2);
  });

  it("says when the results are illustrative", () => {
    expect(summary("Simulated", result([base], true))).toContain("illustrative, not official");
  });
});
