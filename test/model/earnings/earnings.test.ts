import { describe, expect, it } from "vitest";
import {
  BASIC_AMOUNT,
  covariance,
  FLAT_EARNINGS,
  file,
  mean,
  participation,
  runWork,
  terms,
} from "../labour/support.js";

const MASTER = 18;
const residuals = (...rows) => ({ "earnings/residuals.csv": file("share_below,permanent,transitory_spread", ...rows) });
const ALL_WORK = {
  ...participation(1),
  ...FLAT_EARNINGS,
  "earnings/persistence.csv": file("name,value", "autocorrelation,0.5"),
};
const residualOf = ({ labourIncome }) => Math.log(labourIncome / BASIC_AMOUNT / 10);

describe("simulated earnings", () => {
  it("are the normal wage times the effects of the year and the covariates", async () => {
    const { persons } = await runWork({
      files: {
        ...ALL_WORK,
        ...residuals("0,0,0", "1,0,0"),
        "earnings/log-earnings.csv": terms("constant,-0.1", "education=master,0.4"),
        "earnings/normal-wage.csv": file("year,basic_amounts", "2000,4", "2004,6"),
        "earnings/year-effects.csv": file("year,male,female", "1990,0,-0.2"),
      },
      size: 1,
      before(columns, row) {
        columns.completedEducation[row] = MASTER;
      },
    });
    const expected = [0.3, 0.1].map((effect) => Math.ceil(4.5 * Math.exp(effect) * BASIC_AMOUNT));
    expect(persons.map(({ labourIncome }) => labourIncome)).toEqual(expected);
  });

  it("have the autocovariances of a permanent and a stationary AR(1) residual", async () => {
    const files = { ...ALL_WORK, ...residuals("0,-0.6,0.1", "1,0.6,0.5") };
    const { years } = await runWork({ files, size: 4000, years: 3 });
    const logs = years.map((persons) => persons.map(residualOf));
    const [permanent, transitory] = [1.2 ** 2 / 12, 0.3 ** 2 + 0.4 ** 2 / 12];
    for (const lag of [0, 1, 2, 3])
      expect(Math.abs(covariance(logs[0], logs[lag]) - permanent - transitory * 0.5 ** lag)).toBeLessThan(0.01);
    expect(Math.abs(covariance(logs[3], logs[3]) - permanent - transitory)).toBeLessThan(0.01);
  });

  it("vary more for those with a larger variance of their own", async () => {
    const files = { ...ALL_WORK, ...residuals("0,0,0.1", "0.4999,0,0.1", "0.5,0,0.4", "1,0,0.4") };
    const { persons } = await runWork({ files, size: 2000 });
    const spreadOf = (group) => Math.sqrt(mean(group.map((person) => residualOf(person) ** 2)));
    expect(spreadOf(persons.filter(({ transitoryVariance }) => transitoryVariance < 0.02))).toBeCloseTo(0.1, 1.7);
    expect(spreadOf(persons.filter(({ transitoryVariance }) => transitoryVariance > 0.15))).toBeCloseTo(0.4, 1.7);
  });

  it("spread the pairs of personal residuals evenly over the square", async () => {
    const { persons } = await runWork({ files: { ...ALL_WORK, ...residuals("0,0,0", "1,1,1") }, size: 64, years: 0 });
    const tiles = persons
      .filter(({ sex }) => sex === "male")
      .map((person) => [person.permanentResidual, Math.sqrt(person.transitoryVariance)])
      .map((pair) => pair.map((share) => Math.floor(8 * share)).join());
    expect(new Set(tiles).size).toBe(64);
  });

  it("stay above one basic amount however low the prediction, and keep their order", async () => {
    const files = { ...ALL_WORK, ...residuals("0,-6,0", "1,0,0") };
    const { persons } = await runWork({ files, years: 0 });
    const incomes = persons
      .sort((one, other) => one.permanentResidual - other.permanentResidual)
      .map(({ labourIncome }) => labourIncome);
    expect(incomes[0]).toBeGreaterThan(BASIC_AMOUNT);
    expect(incomes).toEqual(incomes.toSorted((one, other) => one - other));
  });
});

describe("earnings after years of observed incomes", () => {
  /** Everyone has these residuals from 2000, where null is a year without work, and is simulated in the next year. */
  async function afterHistory(history, size = 1) {
    const { persons } = await runWork({
      files: { ...ALL_WORK, ...residuals("0,-0.6,0.05", "1,0.6,0.9") },
      size,
      years: history.length,
      observedUntil: 1999 + history.length,
      observed: (_, year) => (history[year - 2000] === null ? 0 : 10 * BASIC_AMOUNT * Math.exp(history[year - 2000])),
    });
    return persons;
  }

  it("take the mean residual, and the variance around it corrected for the autocorrelation", async () => {
    const [person] = await afterHistory([0.1, 0.4, null, 0.7]);
    expect(person.permanentResidual).toBeCloseTo(0.4, 10);
    // The mean of three has (3 + 4 × 0.5 + 2 × 0.25) / 9 of the variance, and hides that much.
    expect(person.transitoryVariance).toBeCloseTo(0.06 / (1 - 5.5 / 9), 10);
  });

  it("carry on from the last residual, which fades in the years out of work too", async () => {
    expect(mean((await afterHistory([0, 0.4], 500)).map(residualOf))).toBeCloseTo(0.2 + 0.2 * 0.5, 2);
    expect(mean((await afterHistory([0, 0.4, null], 500)).map(residualOf))).toBeCloseTo(0.2 + 0.2 * 0.25, 2);
  });

  it("stay where they were for someone who earned little more than a basic amount", async () => {
    const { persons } = await runWork({
      files: { ...ALL_WORK, ...residuals("0,0,0", "1,0,0") },
      size: 1,
      years: 2,
      observedUntil: 2001,
      observed: () => 1.1 * BASIC_AMOUNT,
    });
    expect(persons[0].labourIncome / BASIC_AMOUNT).toBeCloseTo(1.1, 4);
  });

  it("keep the variance within that of the distribution", async () => {
    expect((await afterHistory([0.3, 0.3]))[0].transitoryVariance).toBeCloseTo(0.05 ** 2, 10);
    expect((await afterHistory([-2, 2]))[0].transitoryVariance).toBeCloseTo(0.9 ** 2, 10);
  });

  it("draw the residuals of those with one observation or none", async () => {
    for (const [history, carried] of [
      [[null, 0.4], 0.2],
      [[null, null], 0],
    ]) {
      const persons = await afterHistory(history, 1000);
      const permanent = persons.map(({ permanentResidual }) => permanentResidual);
      expect(covariance(permanent, permanent)).toBeCloseTo(1.2 ** 2 / 12, 2);
      expect(Math.abs(mean(persons.map(residualOf)) - carried)).toBeLessThan(0.02);
    }
  });
});

describe("a bad distribution of residuals", () => {
  it.each([
    [["0,0,0", "0.9,1,1"], /residuals.csv: share_below must start at 0 and end at 1/],
    [["0,0,0", "0,1,1", "1,1,1"], /residuals.csv:3: share_below is "0", but must rise/],
    [["0,1,0", "1,0,1"], /residuals.csv:3: permanent is "0", but must not fall/],
    [["0,0,-1", "1,0,1"], /residuals.csv:2: transitory_spread is "-1", but must be from 0/],
  ])("is refused with its place: %j", async (rows, message) => {
    await expect(runWork({ files: residuals(...rows) })).rejects.toThrow(message);
  });
});
