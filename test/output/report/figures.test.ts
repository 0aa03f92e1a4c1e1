import { describe, expect, it } from "vitest";
import { sectionsOf } from "../../../src/output/report/report.js";
import { shortfallsOf } from "../../../src/output/report/sections/checks.js";
import { inputWith, table, valuesOf, viewsOf } from "./support.js";

const VITAL = "year population births deaths immigrations emigrations";
const PENSIONS = "year pension_system scheme residence recipients expenditure";
const SYSTEMS = { systems: ["current law", "reform"].map((name) => ({ name, changes: [] })) };

describe("the report's figures", () => {
  it("are only those that the run has tables for", () => {
    const idsOf = (tables) => sectionsOf(inputWith({ tables })).map(({ id }) => id);
    const always = ["checks", "inputs", "tables"];
    expect(idsOf({})).toEqual(always);
    expect(idsOf({ pensions: table("year other", [2000, 1]) })).toEqual(always);
    expect(idsOf({ pensions: table(PENSIONS, [2000, 1, "old_age", "resident", 1, 9]) })).toEqual([
      "pensions",
      ...always,
    ]);
  });

  it("leave out the base year's flows, and migration where there is none", () => {
    const views = viewsOf({ vital_statistics: table(VITAL, [2000, 100, 0, 0, 0, 0], [2001, 98, 3, 5, 0, 0]) });
    expect(views["births-and-deaths"][0].chart.years).toEqual([2001]);
    expect(valuesOf(views["births-and-deaths"][0])).toEqual({ Births: [3], Deaths: [5] });
    expect(valuesOf(views.growth[0])).toEqual({ "Births less deaths": [-2] });
    expect(valuesOf(views.residents[0])).toEqual({ Residents: [100, 98] });
    expect(views.migration).toBeUndefined();
  });

  it("put each sex and age in its place in the pyramid and in its age group", () => {
    const ages = [19, 20, 66, 67].map((age, index) => [2001, "female", age, 10 ** index]);
    const views = viewsOf({
      population: table("year sex age persons", [2000, "male", 2, 7.5], [2000, "female", 0, 4], ...ages),
    });
    const { years, male, female } = views.pyramid[0].chart;
    expect([years, male, female[0]]).toEqual([[2000, 2001], [[0, 0, 7.5], []], [4]]);
    expect([19, 20, 21, 66, 67].map((age) => female[1][age])).toEqual([1, 10, 0, 100, 1000]);
    expect(valuesOf(views["age-groups"][0])).toEqual({
      "0-19 years": [11.5, 1],
      "20-66 years": [null, 110],
      "67 years or more": [null, 1000],
    });
  });

  it("give the levels of education as shares of those aged 25-64", () => {
    const rows = [
      ["20-24", "bachelor_nursing", 500],
      ["25-29", "phd", 10],
      ["35-44", "master_law", 30],
      ["45-54", "upper_secondary_general", 100],
      ["55-64", "unknown", 60],
      ["65-79", "lower_secondary", 500],
    ].map((row) => [2000, ...row]);
    const views = viewsOf({ education: table("year age_group education persons", ...rows) });
    expect(valuesOf(views["completed-education"][0])).toEqual({
      "Upper secondary": [50],
      "Master or doctorate": [20],
      "Lower secondary or unknown": [30],
    });
  });

  it("weight the labour force's share by the size of each sex", () => {
    const columns = "year sex persons labour_force man_years earnings";
    const labour_supply = table(columns, [2000, "male", 100, 90, 80, 1], [2000, "female", 300, 150, 100, 1]);
    expect(valuesOf(viewsOf({ labour_supply }).participation[0])).toEqual({ Men: [90], Women: [50], Both: [60] });
  });

  it("keep schemes, residences and pension systems apart", () => {
    const rows = [
      [1, "old_age", "resident", 10, 2000],
      [1, "old_age", "abroad", 2, 100],
      [1, "afp_old", "resident", 3, 30],
      [1, "afp_private", "resident", 4, 50],
      [2, "old_age", "resident", 10, 3000],
      [2, "old_age", "abroad", 0, 40],
    ].map((row) => [2000, ...row]);
    const views = viewsOf({ pensions: table(PENSIONS, ...rows) }, SYSTEMS);
    const [first, second] = ["System 1: current law", "System 2: reform"];
    expect(views["recipients-resident"].map((view) => [view.label, valuesOf(view)])).toEqual([
      [first, { "Old age": [10], AFP: [7] }],
      [second, { "Old age": [10] }],
    ]);
    expect(valuesOf(views["expenditure-abroad"][0])).toEqual({ "Old age": [100] });
    expect(views["expenditure-abroad"][0].chart.unit).toBe("kroner at 2024 wages");
    expect(valuesOf(views["mean-pension-abroad"][0])).toEqual({ [first]: [50] });
    expect(valuesOf(views["old-age-by-system"][0])).toEqual({ [first]: [2100], [second]: [3040] });
    expect(valuesOf(views["all-schemes-by-system"][0])).toEqual({ [first]: [2180], [second]: [3040] });
  });

  it("show an empty cell as a gap, and not as 0", () => {
    const pension_ratios = table("year pension_system contribution_rate", [2000, 1, ""], [2001, 1, 0.125]);
    expect(valuesOf(viewsOf({ pension_ratios })["contribution-rate"][0])).toEqual({ "System 1": [null, 12.5] });
  });

  it("take the replacement rate as a ratio of sums", () => {
    const columns = "year pension_system persons final_earnings old_age";
    const replacement_rates = table(columns, [2000, 1, 1, 200, 50], [2000, 1, 3, 100, 50]);
    expect(valuesOf(viewsOf({ replacement_rates })["replacement-rate"][0])).toEqual({ "System 1": [40] });
  });

  it("count winners and losers against all of a decile or a cohort", () => {
    const pensions = table(PENSIONS, ...[1, 2].map((system) => [2000, system, "old_age", "resident", 1, 1]));
    const counts = [
      [1, 1, 50, 0, 0],
      [2, 1, 10, 10, 0],
      [2, 1, 40, 0, 5],
      [2, 3, 8, 2, 6],
    ];
    const counted = (along) =>
      table(`${along} pension_system decile persons winners losers`, ...counts.map((row) => [2000, ...row]));
    const views = viewsOf(
      { pensions, pension_winners: counted("year"), lifetime_pensions: counted("cohort") },
      SYSTEMS,
    );
    expect(views.winners).toEqual([
      {
        label: "System 2: reform, in 2000",
        chart: { kind: "winners", deciles: [1, 3], winners: [20, 25], losers: [10, 75] },
      },
    ]);
    expect(views["lifetime-winners"].map(valuesOf)).toEqual([
      { "Paid more": [expect.closeTo(1200 / 58, 4)], "Paid less": [expect.closeTo(1100 / 58, 4)] },
    ]);
  });
});

describe("bands", () => {
  const bounded = (...names) => names.map((name) => `${name} ${name}_lower ${name}_upper`).join(" ");
  const bandsOf = ([{ chart }]) => chart.lines.map(({ band }) => band);

  it("are a table's intervals, in the line's unit, and absent without them", () => {
    const columns = `year pension_system workers_per_old_age_resident ${bounded("contribution_rate")}`;
    const views = viewsOf({ pension_ratios: table(columns, [2000, 1, 3, 0.1, 0.08, 0.13], [2001, 1, 3, 0.2, "", ""]) });
    expect(bandsOf(views["contribution-rate"])).toEqual([{ lower: [8, null], upper: [13, null] }]);
    expect(bandsOf(views["workers-per-old-age-resident"])).toEqual([undefined]);
  });

  it("are the widest that the cells allow for sums and ratios", () => {
    const labour_supply = table(
      `year sex man_years earnings ${bounded("persons", "labour_force")}`,
      [2000, "male", 1, 1, 100, 80, 125, 50, 40, 60],
      [2000, "female", 1, 1, 100, 0, 125, 30, 25, 35],
    );
    const views = viewsOf({ labour_supply });
    expect(bandsOf(views["labour-force"])[2]).toEqual({ lower: [65], upper: [95] });
    expect(bandsOf(views.participation).slice(0, 2)).toEqual([{ lower: [32], upper: [75] }, undefined]);
  });

  it("are the widest that the cells allow for differences", () => {
    const columns = `year immigrations emigrations ${bounded("births", "deaths")}`;
    const vital_statistics = table(columns, [2000, 0, 0, 0, 0, 0, 0, 0, 0], [2001, 0, 0, 10, 8, 12, 7, 6, 9]);
    expect(bandsOf(viewsOf({ vital_statistics }).growth)).toEqual([{ lower: [-1], upper: [6] }]);
  });
});

describe("alignment shortfalls", () => {
  it("cancel between groups, but not between years or outcomes, and pass over free outcomes", () => {
    const records = [
      [2001, "a", 10, 2],
      [2001, "a", 10, -2],
      [2002, "a", 10, 3],
      [2002, "b", 10, -1],
      [2003, "a", 10, -2],
      [2004, "a", 10, 0],
      [2004, "b", Number.NaN, 0],
    ].map(([year, outcome, target, shortfall]) => ({ year, outcome, target, shortfall }));
    expect(shortfallsOf(records)).toEqual({ targets: 6, missed: 5, wanted: 60, shortfall: 6, worstYear: 2002 });
  });
});
