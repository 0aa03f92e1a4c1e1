import { describe, expect, it } from "vitest";
import { InputError } from "../../../src/io/input-error.js";
import { prepare } from "../example-tables.js";

/** Lines are parted by " / ". */
const REFUSALS = {
  populationCounts: [
    ["a repeated row", "sex,age,population / m,0,1 / f,0,1 / male,0,1", /:4: the row for male, age 0 repeats line 2/],
    ["a dimension too many", "area,sex,age,population / a,m,0,1 / b,m,0,1", /:3: .* They differ in area/],
    ["a gap in ages", "sex,age,population / m,0,1 / m,2,1 / f,0,1 / f,2,1", /:3: there are no rows for age 1/],
    [
      "an age missing for one sex",
      "sex,age,population / m,0,1 / m,1,1 / f,0,1",
      /:4: there is no row for female, age 1/,
    ],
    ["a missing sex", "year,sex,age,population / 2001,m,0,1", /:2: there is no row for year 2001, female, age 0/],
    ["a gap in a year not used", "year,sex,age,pop / 2001,m,0,1 / 2001,f,0,1 / 2002,f,0,1", /:4: .* year 2002, male/],
    ["overlapping ages", "sex,age,population / m,0-4,1 / m,4,1", /:3: age 4 overlaps 0-4 on line 2/],
    ["ages that start late", "sex,age,population / m,67,1 / f,67,1", /:2: there is no row for age 0-66/],
    ["a negative count", "sex,age,population / m,0,-1", /:2: population is "-1", but .* negative/],
    ["a missing count", "sex,age,population / m,0,1 / f,0,..", /:3: population is "..", .* not read as zero/],
    ["an unknown sex", "sex,age,population / 0,0,1", /:2: sex is "0", which is not a known sex/],
    ["an age that became a date", "sex,age,population / m,05.sep,1", /:2: age is "05.sep"/],
    ["a code for an unknown age", "sex,age,population / m,999,1", /:2: age is "999"/],
    ["a period", "year,sex,age,population / 2000-2005,m,0,1", /:2: year is "2000-2005", .* single year/],
    ["no sex", "age,population / 0,1", /: there is no column "sex"/],
    ["a mistyped column", "sex,age,populaton / m,0,1", /: .*Did you mean "population"/],
    ["nobody", "sex,age,population / m,0,0 / f,0,0", /: every count is zero/],
    ["no rows", "sex,age,population", /: the table has a header but no rows/],
    ["an unknown background", "background,sex,age,pop / foreign,m,0,1", /:2: background is "foreign"/],
    [
      "residence above age",
      "background,years_of_residence,sex,age,pop / immigrant_1,3,m,0,1",
      /:2: .* more than the age/,
    ],
  ],
  deathRates: [
    ["a gap in years", "year,age,mx / 2001,0+,0.1 / 2003,0+,0.1", /:3: there are no rows for year 2002/],
    [
      "a late first year",
      "year,age,mx / 2003,0+,0.1",
      /:2: the table starts in 2003, but the first year simulated is 2001/,
    ],
    ["a missing group", "age_start,mx / 0,0.1 / 5,0.1 / 15,0.1 / 20,0.1", /:4: age_start is "15", after 5/],
    ["a negative rate", "age,mx / 0+,-0.1", /:2: .* cannot be negative/],
    ["one sex", "sex,age,death_rate / m,0-59,0.01 / m,60+,0.1", /: there are no female rows.*join the two/],
    ["rates per 1,000", "age,mx / 0,2.4 / 1+,9", /:2: .* not per 1,000/],
    ["a missing rate", "age,mx / 0-49,0.1 / 50+,:", /:3: .* not read as zero/],
    ["a probability above 1", "age,death_probability / 0-99,0.1 / 100+,1.5", /:3: .* between 0 and 1/],
    ["both kinds of figure", "age,death_rate,death_probability / 0+,0.1,0.1", /: the table has both/],
    ["no old ages", "age,mx / 0-30,0.1", /:2: the ages end at 30/],
  ],
  fertilityRates: [
    ["rates per 1,000", "age,asfr / 30,120", /:2: .* not per 1,000/],
    ["a negative rate", "age,asfr / 30,-0.1", /:2: .* negative/],
    ["births to children", "age,asfr / 3,0.1", /:2: .* impossible at age 3/],
    ["rows for men", "sex,age,asfr / f,30,0.1 / m,30,0.1", /:3: this row is for men/],
    ["shares that are not percent", "age,percent_of_tfr,tfr / 20-24,0.4,2 / 25-29,0.6,2", /:2: .* sums to 1.0/],
    ["two totals in a year", "age,percent_of_tfr,tfr / 20-24,40,2 / 25-29,60,3", /:3: tfr is "3", but 2 on line 2/],
    ["boys per 100 girls", "age,asfr,sex_ratio_at_birth / 30,0.1,105", /:2: .* boys per girl/],
  ],
  netMigration: [
    ["a missing figure", "sex,age,net_migration / m,0,- / f,0,1", /:2: .* not read as zero/],
    ["overlapping periods", "period,sex,age,net_migration / 2000-2010,m,0,1 / 2005-2015,f,0,1", /:3: .* overlaps/],
  ],
};

describe.each(Object.entries(REFUSALS))("a table of %s", (name, cases) => {
  it.each(cases)("is refused for %s", (_, text, message) => {
    const attempt = () => prepare({ [name]: text.replaceAll(" / ", "\n") });
    expect(attempt).toThrow(InputError);
    expect(attempt).toThrow(new RegExp(`${name}\\.csv${message.source}`));
  });
});
