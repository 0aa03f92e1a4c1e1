import { describe, expect, it } from "vitest";
import { runDemography, sumOf } from "../../support/run.js";
import { personsOf } from "../../support/toy.js";

const SAMPLE = 0.001;
const YEAR = 2024;

async function watchYear() {
  const seen = { before: [], after: [], atEnd: [] };
  const at = (snapshot, step) => snapshot.year === YEAR && snapshot.step.name === step;
  const observer = {
    beforeStep(snapshot) {
      if (at(snapshot, "incomes.estates")) seen.before = personsOf(snapshot);
    },
    afterStep(snapshot) {
      if (at(snapshot, "incomes.estates")) seen.after = personsOf(snapshot);
      if (at(snapshot, "check.incomes")) seen.atEnd = personsOf(snapshot);
    },
  };
  const set = { base_year: YEAR - 1, sim_end: YEAR, sample_size: SAMPLE, no_of_pension_systems: 1 };
  const result = await runDemography(set, { job: "reference", audit: { observers: [observer] } });
  return { seen, taxes: result.table("taxes") };
}

const runs = [];
const sharedRun = () => (runs[0] ??= watchYear());

describe("in a year of the reference scenario", () => {
  it("estates add only pension capital to all wealth, and reach every surviving partner", async () => {
    const { seen } = await sharedRun();
    const dead = seen.before.filter(({ status }) => status === "dead");
    const settled = new Map(seen.after.map((person) => [person.id, person]));
    let added = 0;
    for (const { id, wealth_ps1, privateCapital_ps1, payoutYears_ps1 } of dead) {
      const beyondWealth = settled.get(id).wealth_ps1 - settled.get(id).inheritance_ps1 - wealth_ps1;
      const capital = Math.round(privateCapital_ps1 * 122_225);
      if (payoutYears_ps1 === 0) expect(beyondWealth).toBe(capital);
      else expect(beyondWealth).toBeLessThan(capital);
      added += beyondWealth;
    }
    expect(sumOf(seen.after, "wealth_ps1")).toBe(sumOf(seen.before, "wealth_ps1") + added);
    const living = new Map(seen.after.filter(({ status }) => status === "resident").map((each) => [each.id, each]));
    const outlived = dead.filter(({ partner }) => living.has(partner));
    expect(outlived.length).toBeGreaterThan(10);
    for (const { partner, wealth_ps1 } of outlived)
      expect(living.get(partner).inheritance_ps1).toBeGreaterThanOrEqual(wealth_ps1);
  });

  it("the kinds of tax add up to what the persons paid", async () => {
    const { seen, taxes } = await sharedRun();
    const kinds = taxes.filter(({ year, tax }) => year === YEAR && tax !== "employer");
    const paid = sumOf(seen.atEnd, "incomeTax_ps1") + sumOf(seen.atEnd, "wealthTax_ps1");
    // Each person's tax is rounded to a whole krone of the model's money.
    expect(Math.abs(sumOf(kinds, "revenue") * SAMPLE - paid)).toBeLessThan(seen.atEnd.length / 2);
    expect(paid / SAMPLE).toBeGreaterThan(1e11);
  });
});
