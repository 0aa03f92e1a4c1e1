import { describe, expect, it } from "vitest";
import { NOBODY } from "../../../dist/src/index.js";
import { NO_BENEFIT } from "../../../dist/src/model/disability/attributes.js";
import { recordedRun } from "./recorded-run.js";
import { MODEL_G, slowFirstPension, slowRights } from "./slow-rights.js";

const NEW_SYSTEM = ["cohort.new_system_share 1 born 1943", "cohort.withdrawal_age 67"];
const SYSTEMS = [
  [],
  NEW_SYSTEM,
  [...NEW_SYSTEM, "experiment.income_factor 1.2"],
  ["accrual.rate 0.2 from 2015"],
  ["cohort.withdrawal_shift 1 born 1955"],
  [],
];

const run = await recordedRun(SYSTEMS, 2032);

const isCredited = (year) =>
  year.benefitBeforePension > NO_BENEFIT || year.disabilityStatus > NO_BENEFIT || year.afpScheme_ps1 === 1;

/** Each life up to its first year with income that is credited and not earned. */
const earnedLives = () =>
  run.lives
    .map((life) => (life.some(isCredited) ? life.slice(0, life.findIndex(isCredited)) : life))
    .filter((life) => life.length > 0);

describe("the running balances", () => {
  it("equal a recomputation from each whole history", () => {
    const lives = earnedLives();
    expect(lives.filter((life) => slowRights(life).early + slowRights(life).late > 20).length).toBeGreaterThan(300);
    for (const life of lives) {
      const [last, slow] = [life.at(-1), slowRights(life)];
      expect([
        last.earlyPointYears_ps1,
        last.latePointYears_ps1,
        last.bestPointSum_ps1,
        last.insuranceYears_ps1,
      ]).toEqual([slow.early, slow.late, Math.round(slow.bestSum * 100), slow.insuranceYears]);
      expect(last.balance_ps1).toBeCloseTo(slow.balance, 9);
    }
  });

  it("give the first pension that the whole history gives, in the old system, the mix and the new", () => {
    const cohorts = [];
    for (const life of earnedLives()) {
      const index = life.findIndex((year) => year.oldAge_ps1 > 0);
      const first = life[index];
      if (index < 1 || first.birthYear < 1943 || first.age > 67 || first.status !== "resident") continue;
      if (first.partner !== NOBODY || first.spouse !== NOBODY) continue;
      // It is paid from the middle of the year.
      expect((2 * first.oldAge_ps1) / MODEL_G).toBeCloseTo(
        slowFirstPension(life.slice(0, index), first, first.grade_ps1 / 100),
        9,
      );
      cohorts.push(first.birthYear);
    }
    for (const [from, to] of [
      [1943, 1953],
      [1954, 1962],
      [1963, 1970],
    ])
      expect(cohorts.filter((cohort) => cohort >= from && cohort <= to).length).toBeGreaterThan(3);
  });
});

describe("a reform", () => {
  it("that raises earnings never lowers the new system's pension", () => {
    const years = run.lives.flat().filter((year) => year.birthYear >= 1943 && year.oldAge_ps2 > 0);
    expect(years.filter((year) => year.oldAge_ps3 < year.oldAge_ps2 * (1 - 1e-12))).toEqual([]);
    expect(years.filter((year) => year.oldAge_ps3 > year.oldAge_ps2 * 1.01).length).toBeGreaterThan(1000);
  });

  it("has no effect before its first year", () => {
    const [base, reform] = [1, 4].map((system) => run.rowsOf(system));
    const earlier = (rows) => rows.filter(({ year }) => year < 2015);
    expect(earlier(reform)).toEqual(earlier(base));
    expect(reform).not.toEqual(base);
    const changed = run.lives.flat().filter((year) => year.balance_ps4 !== year.balance_ps1);
    expect(changed.reduce((first, { year }) => Math.min(first, year), 9999)).toBe(2015);
  });

  it("has no effect outside its cohorts", () => {
    const firstCohort = (system) =>
      run.lives
        .filter((life) =>
          life.some(
            (year) =>
              year[`startAge_ps${system}`] !== year.startAge_ps1 ||
              (year.partner === NOBODY && year[`oldAge_ps${system}`] !== year.oldAge_ps1),
          ),
        )
        .reduce((first, [{ birthYear }]) => Math.min(first, birthYear), 9999);
    expect(firstCohort(5)).toBe(1955);
    // Those born before 1954 have no share in the new system.
    expect(firstCohort(4)).toBe(1954);
  });
});

describe("several systems", () => {
  it("give identical rows for identical rules", () => {
    expect(run.rowsOf(1).filter(({ expenditure }) => expenditure > 0).length).toBeGreaterThan(300);
    expect(run.rowsOf(6)).toEqual(run.rowsOf(1));
  });

  it("keep their rows when others are dropped and systems 2 and 3 are swapped", async () => {
    const other = await recordedRun([SYSTEMS[0], SYSTEMS[2], SYSTEMS[1]], 2016);
    const earlier = (system) => run.rowsOf(system).filter(({ year }) => year <= 2016);
    expect([1, 3, 2].map(other.rowsOf)).toEqual([1, 2, 3].map(earlier));
    expect(earlier(2)).not.toEqual(earlier(3));
  }, 120_000);
});

it("pays pensions abroad, and books them there", () => {
  const paid = run.lives
    .flat()
    .filter(({ year, status, oldAge_ps1 }) => year === 2032 && status === "abroad" && oldAge_ps1 > 0);
  const row = run
    .rowsOf(1)
    .find(({ year, scheme, residence }) => year === 2032 && scheme === "old_age" && residence === "abroad");
  expect(paid.length).toBeGreaterThan(5);
  expect(row.recipients).toBeCloseTo(paid.length / 0.0003, -0.5);
});
