/** What stands in for the files that a page takes the reader to have. Made-up figures, or the reference material's. */

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { BACKGROUNDS, SEXES } from "../../src/projection/dimensions.js";
import { sharedFile } from "../support/shared.js";

const published = (name) => readFileSync(sharedFile("data", name));
const ages = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);
const lines = (...rows) => `${rows.flat(3).join("\n")}\n`;

const birthsByBackground = () =>
  lines(
    "year,age,background,women,births",
    BACKGROUNDS.slice(0, 4).map((background) =>
      ages(15, 49).map(
        (age) => `2023,${age},${background},10000,${Math.round(1200 * Math.exp(-((age - 31) ** 2) / 50))}`,
      ),
    ),
  );

const emigrations = () =>
  lines(
    "year,sex,age,background,population,emigrations",
    BACKGROUNDS.map((background) =>
      SEXES.map((sex) => ages(0, 69).map((age) => `2023,${sex},${age},${background},1000,10`)),
    ),
  );

const eurostatPopulation = () =>
  lines(
    "freq,unit,age,sex,geo\\TIME_PERIOD\t2024 ",
    ["NO", "SE"].map((geo) =>
      ["M", "F"].map((sex) =>
        ["Y_LT1", ...ages(1, 99).map((age) => `Y${age}`), "Y_OPEN"].map((age) => `A,NR,${age},${sex},${geo}\t25000 `),
      ),
    ),
  );

const PC_AXIS = lines(
  'CODEPAGE="utf-8";',
  'CONTENTS="Personer";',
  'STUB="region","kjønn";',
  'HEADING="år";',
  'VALUES("region")="Oslo","Longyearbyen";',
  'VALUES("kjønn")="Menn","Kvinner";',
  'VALUES("år")="2024";',
  'CODES("region")="0301","2111";',
  'DATA=1200 ".." "-" 900;',
);

export const MADE_UP = {
  "docs/table-formats.md": () => ({ "people.px": PC_AXIS }),
};

export const WITH_PUBLISHED = {
  "docs/estimate.md": () => ({
    "deaths.csv": published("hmd_mortality.csv"),
    "births.csv": birthsByBackground(),
    "in.csv": published("ssb_migration_by_citizenship.csv"),
    "out.csv": emigrations(),
  }),
  "docs/input-tables.md": () => ({
    "NORasfrRR.txt": published("raw-formats/hfd-NORasfrRR.txt"),
    "demo_pjan.tsv.gz": gzipSync(eurostatPopulation()),
  }),
  "docs/regions.md": () => ({ "counts.csv": published("ssb_municipality_population_by_sex_age.csv") }),
  "docs/repeat.md": () => ({ "deaths.csv": published("hmd_mortality.csv") }),
};
