import { describe, expect, it } from "vitest";
import { currentLaw, rules } from "../../../dist/src/index.js";
import { scratch } from "../../support/scratch.js";
import { calculated } from "./support.js";

/** Each expected value is worked from the act's figures. Divisors and the basic amount have tests of their own. */
const law = currentLaw();
const on = (year, month) => law.on(rules.monthOf(year, month));
const G_2020 = 99_858;

/** Wage growth is regulated to two decimals of a per cent, so a balance drifts a little from the basic amount. */
const expectNear = (value, expected) => expect(value / expected).toBeCloseTo(1, 3);

describe("old-age pension", () => {
  const worker = { born: "1970-01", income: { "1995-2030": "5 G" } };

  it("is 18.1 per cent of 36 years' income over the divisor, in the new system", () => {
    const { amount } = calculated({ ...worker, income: { "1995-2030": "7 G" } });
    expectNear(amount.old_age, (0.181 * 7 * 36 * on(2037, 2).g) / law.longevity.divisor(1970, 67));
  });

  it("is the guarantee, scaled by residence, for someone with no income", () => {
    const { amount } = calculated({ born: "1970-01", residence: ["2007-2060"] });
    expect(amount.old_age).toBeCloseTo((on(2037, 2).minimum.guaranteeHigh * 30) / 40, 6);
  });

  it("has no guarantee outside the EEA after short residence, and bears the withholding tax", () => {
    const { amount } = calculated({
      born: "1970-01",
      residence: ["2010-2019"],
      income: { "2010-2019": "2 G" },
      abroad: "other",
    });
    expectNear(amount.old_age, (0.181 * 2 * 10 * on(2037, 2).g) / law.longevity.divisor(1970, 67));
    expect(amount.income_tax).toBe(Math.round(0.15 * amount.old_age));
  });

  it("waits for the first month that passes the early test", () => {
    const wanting = (months) =>
      calculated({ ...worker, withdrawal: { age: `${Math.floor(months / 12)}y${months % 12}m` } }).step;
    const months = Math.round(wanting(62 * 12)["Age at the start"] * 12);
    expect(months).toBeGreaterThan(62 * 12);
    expect(wanting(months - 1)["Early test, margin"]).toBeLessThan(0);
    expect(wanting(months)["Early test, margin"]).toBeGreaterThanOrEqual(0);
    expect(calculated({ born: 1970, withdrawal: { age: 62 } }).step["Age at the start"]).toBe(67);
  });

  it("follows the regulations once it is paid", () => {
    const pensioner = { born: "1945-01", income: { "1970-2005": "6 G" } };
    const [before, after] = [2020, 2021].map((year) => calculated(pensioner, { year }).amount.old_age);
    expect(after / before).toBeCloseTo(1.0536, 9);
  });

  it("adds later accrual, over the divisor of the day that it arrives", () => {
    const rich = { born: "1970-01", income: { "1990-2030": "7 G" } };
    const [without, added] = [rich, { ...rich, income: { ...rich.income, 2038: "4 G" } }].map(
      (person) => calculated(person, { year: 2040, month: 1 }).amount.old_age,
    );
    expectNear(added - without, (0.181 * 4 * on(2040, 1).g) / law.longevity.divisor(1970, 69 + 11 / 12));
  });

  it("draws the other half over the later divisor", () => {
    const person = { born: "1970-01", income: { "1990-2029": "7 G" }, withdrawal: { age: 63, grade: 50, fullAge: 68 } };
    const [half, full] = [1, 2].map((month) => calculated(person, { year: 2038, month }).amount.old_age);
    expectNear(full - half, (0.5 * 0.181 * 7 * 40 * on(2038, 2).g) / law.longevity.divisor(1970, 68));
  });

  it("has the lower basic pension beside a partner with means", () => {
    const { step } = calculated({ born: "1953-01" }, {}, { born: 1960, income: { 2020: "3 G" } });
    expect(step["Basic pension"]).toBeCloseTo(0.9 * G_2020, 6);
  });

  it("assures two pensioners twice the ordinary level", () => {
    const { amount } = calculated({ born: 1948 }, { year: 2022 }, { born: 1948 });
    expect(amount.old_age).toBeCloseTo(on(2022, 12).minimum.ordinary, 6);
  });

  it("inherits 55 per cent of both supplementary pensions", () => {
    const lateSpouse = { born: 1950, married: 1975, died: 2018, income: { "1972-2016": "6 G" } };
    const { amount } = calculated({ born: "1953-01", income: { "1992-2011": "3 G" }, lateSpouse });
    const [own, late] = [(2 * 0.42 * 20) / 40, (5 * (0.45 * 20 + 0.42 * 20)) / 40];
    expect(amount.old_age).toBeCloseTo((G_2020 * (1 + 0.55 * (own + late))) / 1.055, 4);
  });

  it("credits the disabled their earlier income through 61", () => {
    const { step } = calculated({ born: "1970-01", income: { "2000-2009": "5 G" }, disability: { from: 2010 } });
    expectNear(step["Pension balance"], 0.181 * 5 * 32 * on(2037, 2).g);
  });

  it("credits conscription, and the income behind unemployment benefit", () => {
    const { step } = calculated({
      born: "1970-01",
      conscriptionMonths: { 2012: 12 },
      income: { 2015: "3.12 G" },
      unemploymentBenefit: { 2015: "3.12 G" },
    });
    expectNear(step["Pension balance"], 0.181 * (2.5 + 5) * on(2037, 2).g);
  });
});

describe("AFP and occupational pensions", () => {
  const career = (born, years, employer, rest) => ({
    born,
    income: { [years]: "6 G" },
    employer: { [years]: employer },
    ...rest,
  });

  it("gives private AFP of 0.314 per cent of the income through 61, and none without the qualifying years", () => {
    const person = career("1965-01", "1990-2031", "private_with_afp");
    expectNear(
      calculated(person).amount.afp_lifelong,
      (0.00314 * 6 * 37 * on(2032, 2).g) / law.longevity.ratio(1965, 67),
    );
    expect(calculated({ ...person, employer: { "2021-2031": "private_with_afp" } }).amount.afp_lifelong).toBe(0);
  });

  it("gives public AFP of 4.21 per cent and an add-on pension of 5.7", () => {
    const { amount } = calculated(career("1995-01", "2020-2061", "public"));
    const unit = (6 * on(2062, 2).g) / law.longevity.divisor(1995, 67);
    expectNear(amount.afp_lifelong, 0.0421 * 37 * unit);
    expectNear(amount.public_occupational, 0.057 * 42 * unit);
  });

  it("gives old AFP with future points and its supplement", () => {
    const { amount } = calculated(career("1957-01", "1992-2018", "public", { oldAfpAge: 62 }), { year: 2019 });
    expect(amount.afp_old).toBeCloseTo(G_2020 * (1 + (5 * 0.42 * 32) / 40) + 20_400, 4);
  });

  it("coordinates the gross pension, which with the national one makes 66 per cent and a quarter G", () => {
    const { amount } = calculated(career("1953-01", "1980-2019", "public"));
    expect(amount.public_occupational + amount.old_age).toBeCloseTo(((0.66 * 6 + 0.25) * G_2020) / 1.055, 4);
  });

  it("pays a premium with its return over ten years", () => {
    const person = {
      born: "1960-01",
      income: { 2024: 700_000, 2025: 0 },
      employer: { 2024: "private" },
      privatePlan: { rate: 0.05 },
    };
    expect(calculated(person).step["Capital at the start"]).toBeCloseTo(35_000 * 1.04 ** 2, 6);
    const richer = career("1960-01", "2006-2026", "private", { privatePlan: { rate: 0.07 } });
    const { step, amount } = calculated(richer);
    expect(amount.private_occupational).toBeCloseTo(step["Capital at the start"] / 10, 6);
    expect(calculated(richer, { year: 2037 }).amount.private_occupational).toBe(0);
  });
});

it("cuts disability benefit for earnings above 0.4 G", () => {
  const { amount } = calculated(
    { born: 1980, income: { "2010-2017": "5 G", 2019: 100_000 }, disability: { from: 2018 } },
    { year: 2019 },
  );
  expect(amount.disability).toBeCloseTo(0.66 * 5 * G_2020 - 0.66 * (100_000 - 0.4 * G_2020), 4);
});

it("taxes a couple's wealth together", () => {
  const { amount } = calculated(
    { born: 1980, wealth: { home: 8e6, shares: 5e6 } },
    { year: 2024 },
    { born: 1980, wealth: { other: -1e6 } },
  );
  expect(amount.wealth_tax).toBe((0.01 * (2e6 + 4e6 - 1e6 - 2 * 1.7e6)) / 2);
});

it("marks the unverified figures that a step used", () => {
  const basisIn = (born) =>
    calculated({ born }, {}, { born: 1930 }).figures.find(({ name }) => name === "basic.couple_rate").basis;
  expect([basisIn(1944), basisIn(1953)]).toEqual(["unverified", "statute"]);
});

it("uses the rules of a job's system", () => {
  const job = scratch({
    "parameters.con": "no_of_pension_systems 2\n",
    "change_parameters.con": "2 accrual.rate 0.2\n",
  });
  const [first, second] = [1, 2].map(
    (system) => calculated({ born: 1970, income: { "1995-2030": "7 G" } }, { job, system }).amount.old_age,
  );
  expect(second / first).toBeCloseTo(0.2 / 0.181, 9);
  expect(() => calculated({ born: 1970 }, { job, system: 3 })).toThrow("has no pension system 3");
});
