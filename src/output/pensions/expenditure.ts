import { type CohortContext, type Columns, defineStep, type Step } from "../../engine/index.js";
import { emigrationYear, immigrationYear } from "../../model/migration/attributes.js";
import { AFP_SCHEMES, BENEFIT_SCHEMES } from "../../model/pensions/account.js";
import { livesAbroad } from "../../model/pensions/person.js";
import type { PensionSystem } from "../../model/pensions/systems.js";
import { roundedPersons, type TableLayout } from "../result-table.js";
import { kronerFactors } from "./measures.js";

export const EXPENDITURE_TABLES: Readonly<Record<string, TableLayout>> = {
  pensions: {
    title: "Those who were paid in the year and are alive on 31 December, and all that was paid, in kroner",
    columns: [
      "year",
      "pension_system",
      "scheme",
      "residence",
      "recipients",
      "expenditure",
      "expenditure_nominal",
      "expenditure_real",
    ],
  },
};

const SCHEMES = [
  "old_age",
  ...AFP_SCHEMES.slice(1),
  "public_occupational",
  "private_occupational",
  ...BENEFIT_SCHEMES.slice(1),
];
const RESIDENCES = ["resident", "abroad"];

/** A code in AFP_SCHEMES is also the index in SCHEMES, and a code in BENEFIT_SCHEMES counts from PRIVATE. */
const PUBLIC = SCHEMES.indexOf("public_occupational");
const PRIVATE = SCHEMES.indexOf("private_occupational");

/** By scheme and residence: recipients and then expenditure. */
const CELLS = SCHEMES.length * RESIDENCES.length * 2;

const RESIDENCE = [emigrationYear, immigrationYear] as const;

function add(sums: Float64Array, scheme: number, abroad: number, alive: number, amount: number): void {
  const cell = (scheme * RESIDENCES.length + abroad) * 2;
  sums[cell] += alive * +(amount > 0);
  sums[cell + 1] += amount;
}

function count({ cohort, columns }: CohortContext<Columns<typeof RESIDENCE, []>>, system: PensionSystem): Float64Array {
  const { oldAge, afp, afpScheme, publicPension, privatePension, benefit, benefitScheme } =
    system.attributes.accountIn(columns);
  const sums = new Float64Array(CELLS);
  const alive = Number(cohort.status !== "dead");
  for (let row = cohort.start; row < cohort.end; row++) {
    const abroad = +livesAbroad(columns, row);
    if (benefit[row] > 0) add(sums, PRIVATE + benefitScheme[row], abroad, alive, benefit[row]);
    if (afp[row] > 0) add(sums, afpScheme[row], abroad, alive, afp[row]);
    // Whether a pensioner has these cannot be foreseen, and to add nothing costs less than to ask.
    if (oldAge[row] + publicPension[row] + privatePension[row] === 0) continue;
    add(sums, 0, abroad, alive, oldAge[row]);
    add(sums, PUBLIC, abroad, alive, publicPension[row]);
    add(sums, PRIVATE, abroad, alive, privatePension[row]);
  }
  return sums;
}

export function expenditureTable(systems: readonly PensionSystem[], sampleSize: number): Step {
  return defineStep({
    name: "tables.pensions",
    reads: [...RESIDENCE, ...systems.flatMap(({ attributes }) => [...attributes.claims, ...attributes.payments])],
    passes: {
      count: (context: CohortContext<Columns<typeof RESIDENCE, []>>) => systems.map((system) => count(context, system)),
    },
    async run(driver) {
      const { year } = driver;
      const counts = await driver.visit("count", driver.cohorts({ status: ["resident", "abroad", "dead"] }));
      systems.forEach((system, index) => {
        const sums = new Float64Array(CELLS);
        for (const cohort of counts) for (let cell = 0; cell < CELLS; cell++) sums[cell] += cohort[index][cell];
        const { toNominal, toReal } = kronerFactors(system, year);
        for (let cell = 0; cell < CELLS / 2; cell++) {
          const labels = [SCHEMES[Math.floor(cell / RESIDENCES.length)], RESIDENCES[cell % RESIDENCES.length]];
          const kroner = [1, toNominal, toReal].map((factor) => Math.round((sums[cell * 2 + 1] * factor) / sampleSize));
          driver.record("pensions", [
            year,
            system.number,
            ...labels,
            roundedPersons(sums[cell * 2] / sampleSize),
            ...kroner,
          ]);
        }
      });
    },
  });
}
