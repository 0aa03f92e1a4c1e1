import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { currentLaw, PACKAGE_FOLDER, rules, runJob } from "../../../dist/src/index.js";
import { readCsv, sumOf } from "../../support/run.js";

const SAMPLE = 0.003;
const [OLD_RULES, NURSES, TWIN] = [2, 3, 4];
const SYSTEMS = [1, OLD_RULES, NURSES, TWIN];
const SHARED = ["id", "labourIncome", "emigrationYear", "immigrationYear", "toiler"];
const PAID = ["oldAge", "afp", "publicPension", "privatePension", "benefit"];
const INCOMES = [1, 2, 3, 4, 5].map((slot) => `recentIncome${slot}`);
const OWN = [...PAID, ...INCOMES, "benefitScheme", "startAge", "grade", "balance", "pensionWealth"];

/** Every person in every year, which the tables are recounted from. */
const seen = [];
const tables = {};

function note(snapshot) {
  if (snapshot.step.name !== "tables.pension_wealth") return;
  const read = (names, suffix, row) =>
    Object.fromEntries(names.map((name) => [name, snapshot.column(name + suffix)[row]]));
  for (const { start, end, sex, status, birthYear } of snapshot.cohorts({ status: ["resident", "abroad", "dead"] })) {
    for (let row = start; row < end; row++) {
      const person = { year: snapshot.year, sex, status, birthYear, ...read(SHARED, "", row) };
      for (const system of SYSTEMS) person[system] = read(OWN, `_ps${system}`, row);
      person.atHome = person.emigrationYear <= person.immigrationYear;
      seen.push(person);
    }
  }
}

beforeAll(async () => {
  const job = mkdtempSync(join(tmpdir(), "mosart-test-"));
  const changes = ["2 include before_2011", "3 cohort.toiler_accrual_rate 0.22 born 1964"];
  writeFileSync(join(job, "change_parameters.con"), changes.join("\n"));
  const set = {
    ...{ base_year: 1978, sim_end: 2068, sample_size: SAMPLE, select_cohorts: 1, selected_cohorts: "1962-1964" },
    ...{ no_of_pension_systems: 4, pension_table_years: "2023,2040", net_interest_rates: "0,0.03" },
    extensions: join(PACKAGE_FOLDER, "fixtures", "scenarios", "nurses_accrual", "toilers.mjs"),
  };
  const result = await runJob({ job, set, audit: { observers: [{ afterStep: note }] } });
  for (const name of Object.keys(result.tables)) tables[name] = readCsv(result.folder, "tables", `${name}.csv`);
  return () => rmSync(job, { recursive: true });
});

const where = (rows, wanted) => rows.filter((row) => Object.entries(wanted).every(([key, is]) => row[key] === is));
const total = (rows, of) => rows.reduce((sum, row) => sum + of(row), 0);
const mean = (rows, of) => total(rows, of) / rows.length;
const allPaid = (account) => total(PAID, (scheme) => account[scheme]);
const kroner = (amount) => expect.toSatisfy((ours) => Math.abs(ours - amount) <= 0.501, `${amount} kroner`);
const persons = (some) => expect.closeTo(some.length / SAMPLE, 2);
const ratio = (value) => expect.closeTo(value, 3.99);
/** By rank, with equal values at the rank of the first of them. */
const decileAmong = (values, value) =>
  1 + Math.floor((10 * values.filter((one) => one < value).length) / values.length);

describe("the contribution rate and the dependency ratios", () => {
  it("follow Knudsen's formulas from the tables of pensions and of work", () => {
    const work = where(tables.labour_supply, { year: 2032 });
    const [home, abroad] = where(tables.pensions, { year: 2032, pension_system: OLD_RULES, scheme: "old_age" });
    const pensioners = where(seen, { year: 2026, status: "resident" }).filter(
      ({ 1: { oldAge, afp, benefitScheme } }) => oldAge > 0 || afp > 0 || [2, 3].includes(benefitScheme),
    );
    const workers = (year) => sumOf(where(tables.labour_supply, { year }), "labour_force");
    expect(where(tables.pension_ratios, { year: 2032, pension_system: OLD_RULES })[0]).toMatchObject({
      contribution_rate: ratio(
        (home.expenditure + abroad.expenditure) / (sumOf(work, "earnings") + home.expenditure / 2),
      ),
      workers_per_old_age_resident: ratio(workers(2032) / home.recipients),
      workers_per_old_age_abroad: ratio(workers(2032) / abroad.recipients),
    });
    expect(where(tables.pension_ratios, { year: 2026, pension_system: 1 })[0].workers_per_pensioner_resident).toEqual(
      ratio((workers(2026) * SAMPLE) / pensioners.length),
    );
  });
});

it.each([0, 0.03])("present values at %d are the later years' sums, discounted from the middle of each", (rate) => {
  const value = (rows, column) =>
    total(rows, (row) => (row.year > 2024 ? row[column] / (1 + rate) ** (row.year - 2024.5) : 0));
  const paid = where(tables.pensions, { pension_system: OLD_RULES });
  const [row] = where(tables.pension_present_values, { pension_system: OLD_RULES, interest_rate: rate });
  expect(row).toMatchObject({ first_year: 2025, last_year: 2068 });
  expect(row.earnings / value(tables.labour_supply, "earnings")).toBeCloseTo(1, 8);
  expect(row.old_age / value(where(paid, { scheme: "old_age" }), "expenditure")).toBeCloseTo(1, 8);
  expect(row.all_schemes / value(paid, "expenditure")).toBeCloseTo(1, 8);
});

it("replacement rates are of those who were first paid last year, and now draw in full", () => {
  const basicAmount = currentLaw().inYear(2024).g;
  const earnings = (person) => (basicAmount * total(INCOMES, (slot) => person[1][slot])) / 5000;
  const paidIn = (year) => new Set(where(seen, { year }).flatMap((person) => (person[1].oldAge > 0 ? person.id : [])));
  const [lastYear, before] = [paidIn(2030), paidIn(2029)];
  const some = where(seen, { year: 2031, status: "resident", sex: "female" }).filter(
    (one) => lastYear.has(one.id) && !before.has(one.id) && one[1].grade === 100 && earnings(one) >= basicAmount,
  );
  expect(where(tables.replacement_rates, { year: 2031, pension_system: 1, sex: "female" })[0]).toMatchObject({
    persons: persons(some),
    old_age_rate: ratio(total(some, (one) => one[1].oldAge) / total(some, earnings)),
    total_rate: ratio(total(some, (one) => allPaid(one[1]) - one[1].benefit) / total(some, earnings)),
  });
});

it("winners and losers are counted by decile of income among all adults", () => {
  const adults = where(seen, { year: 2040, status: "resident" });
  const income = (person) => person.labourIncome + allPaid(person[1]);
  const change = (person) => allPaid(person[OLD_RULES]) - allPaid(person[1]);
  const incomes = adults.map(income);
  const rows = where(tables.pension_winners, { year: 2040, pension_system: OLD_RULES });
  expect(sumOf(rows, "persons")).toBeCloseTo(adults.length / SAMPLE, 1);
  for (const row of rows) {
    const some = where(adults, { sex: row.sex }).filter((one) => decileAmong(incomes, income(one)) === row.decile);
    expect(row).toMatchObject({
      born_from: 1960,
      persons: persons(some),
      winners: persons(some.filter((one) => change(one) >= 1)),
      losers: persons(some.filter((one) => change(one) <= -1)),
      mean_change: kroner(mean(some, change)),
    });
  }
});

describe("lifetime pensions", () => {
  it("are given for the cohorts that are 15 or less in the base year and reach 105", () => {
    expect(new Set(tables.lifetime_pensions.map(({ cohort }) => cohort))).toEqual(new Set([1963]));
  });

  it("equal the sums over each life that ends at home at 62 or later", () => {
    const law = currentLaw();
    const cohort = where(seen, { birthYear: 1963, sex: "male" });
    const ends = cohort.filter(
      ({ year, status, atHome }) => atHome && year >= 2025 && (status === "dead" || year === 2068),
    );
    const lives = ends.map(({ id }) => {
      const years = where(cohort, { id });
      const paid = years.filter((year) => year[OLD_RULES].oldAge > 0);
      // The old rules start every pension at the 67th birthday, in the middle of the year.
      const part = ({ year, status }) => (year === 2030 || status === "dead" ? 0.5 : 1);
      const tax = (one) => {
        const toYearly = law.inYear(one.year).g / law.inYear(2024).g / part(one);
        const pension = one[OLD_RULES].oldAge * toYearly;
        const taxpayer = { age: one.year - 1963, wage: 0, pension, capitalIncome: 0, pensionShare: 1 };
        return rules.incomeTax(taxpayer, law.inYear(one.year)) / toYearly;
      };
      const [first, pension] = [1, OLD_RULES].map((system) => total(years, (year) => year[system].oldAge));
      return {
        earnings: sumOf(years, "labourIncome"),
        first,
        pension,
        years: total(paid, part),
        tax: total(paid, tax),
      };
    });
    const earnings = lives.map((life) => life.earnings);
    const rows = where(tables.lifetime_pensions, { pension_system: OLD_RULES, sex: "male" });
    expect(rows).toHaveLength(10);
    for (const row of rows) {
      const some = lives.filter((life) => decileAmong(earnings, life.earnings) === row.decile);
      const pensioners = some.filter(({ pension }) => pension > 0);
      expect(row).toMatchObject({
        persons: persons(some),
        lifetime_earnings: kroner(mean(some, (life) => life.earnings)),
        pension_over_earnings: ratio(sumOf(some, "pension") / sumOf(some, "earnings")),
        winners: persons(some.filter(({ first, pension }) => pension > first + 1)),
        losers: persons(some.filter(({ first, pension }) => pension < first - 1)),
        yearly_pension: kroner(mean(pensioners, ({ pension, years }) => pension / years)),
        yearly_pension_after_tax: kroner(mean(pensioners, ({ pension, tax, years }) => (pension - tax) / years)),
      });
    }
  });
});

describe("pension wealth", () => {
  const wealth = (wanted) => where(tables.pension_wealth, { residence: "resident", ...wanted })[0].wealth;

  it("sums the persons' own, in total and by sex and age", () => {
    const residents = where(seen, { year: 2023, status: "resident" });
    const own = (person) => person[1].pensionWealth;
    const keys = { year: 2023, pension_system: 1, interest_rate: 0, residence: "resident" };
    expect(wealth(keys)).toEqual(kroner(total(residents, own) / SAMPLE));
    expect(where(tables.pension_wealth_by_age, { ...keys, sex: "female", age_from: 55 })[0].mean_wealth).toEqual(
      kroner(mean(where(residents, { sex: "female", birthYear: 1964 }), own)),
    );
  });

  // With some 500 pensioners, whose remaining years spread by half their mean, chance alone gives about 2.5 %.
  it.each([0, 0.03])("of pensioners is within 5 per cent of what they go on to be paid, at interest %d", (rate) => {
    const ids = new Set(where(seen, { year: 2040, status: "resident" }).map(({ id }) => id));
    const later = seen.filter(({ year, id }) => year > 2040 && ids.has(id));
    const paid = total(later, (person) => person[1].oldAge / (1 + rate) ** (person.year - 2040.5)) / SAMPLE;
    expect(Math.abs(wealth({ year: 2040, pension_system: 1, interest_rate: rate }) / paid - 1)).toBeLessThan(0.05);
  });

  it("not yet drawn is the balance over the divisor, times an annuity that is the same within cohort and sex", () => {
    const basicAmount = currentLaw().inYear(2024).g;
    // Balances this high leave no guarantee pension.
    const rich = where(seen, { year: 2023, status: "resident", birthYear: 1964, sex: "male" }).filter(
      (person) => person[1].balance > 48,
    );
    const annuities = rich.map(
      ({ 1: own }) => (own.pensionWealth * currentLaw().longevity.divisor(1964, 67)) / (own.balance * basicAmount),
    );
    expect(annuities.length).toBeGreaterThan(1);
    for (const annuity of annuities) expect(annuity).toBeCloseTo(annuities[0], 9);
    // A man of 59 can expect some 18 years from 67, at a level that falls behind wages.
    expect(annuities[0]).toBeGreaterThan(15);
    expect(annuities[0]).toBeLessThan(19);
  });
});

it("the nurses' rate raises the balances of nurses born from 1964 by 22 over 18.1, and nobody else's", () => {
  const all = where(seen, { year: 2023, status: "resident" });
  const gains = (person) => person.toiler === 1 && person.birthYear >= 1964;
  const rises = all.filter(gains).map((person) => person[NURSES].balance / person[1].balance);
  expect(Math.max(...rises)).toBeCloseTo(22 / 18.1, 2);
  expect(all.filter((person) => !gains(person) && person[NURSES].balance !== person[1].balance)).toEqual([]);
});

it("a system with the rules of system 1 has its figures in every table, and no winners or losers", () => {
  const { pension_winners } = tables;
  const of = (rows, system) => where(rows, { pension_system: system }).map((row) => ({ ...row, pension_system: 0 }));
  for (const rows of Object.values(tables)) expect(of(rows, TWIN)).toEqual(of(rows, 1));
  expect(new Set(of(pension_winners, TWIN).flatMap(({ winners, losers }) => [winners, losers]))).toEqual(new Set([0]));
});
