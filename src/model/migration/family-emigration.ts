import {
  type Cohort,
  type Driver,
  defineStep,
  EVENT_ALIGNMENTS,
  type Step,
  type Weighing,
} from "../../engine/index.js";
import { sexAge } from "../../projection/dimensions.js";
import { AGE_OF_MAJORITY } from "../households/attributes.js";
import { tallyByRow } from "../households/tally.js";
import { type ModelInputs, projectionFor } from "../inputs.js";
import { emigrationYear } from "./attributes.js";
import { emigrantClasses } from "./emigrant-classes.js";
import { EMIGRATION, emigrationRisk } from "./emigration.js";
import {
  ALONE,
  depart,
  type EmigrantContext,
  emigrantAttributes,
  type Proposal,
  propose,
  type Shared,
  type Weighed,
  weighAndChain,
} from "./emigration-passes.js";
import { type Outcomes, reportEmigration } from "./emigration-report.js";
import { type Family, familiesOf, membersByCohort } from "./families.js";
import { groupAt } from "./groups.js";
import { chooseFamilies, FAMILY_EMIGRATION, SURPLUS_FAMILIES, withinTotal } from "./leaving-families.js";
import { classFactors, loneQuotas, sumOf } from "./lone-quotas.js";

type Emigrating = Driver<EmigrantContext["columns"], { propose: typeof propose; depart: typeof depart }>;

/** A cohort in which someone can leave alone. */
interface Open extends Weighed, Proposal {
  readonly cohort: Cohort;
}

/**
 * Emigration in which partners and dependent children leave together. Everyone's own probability is aligned as it is
 * without families. Families leave with the mean probability of their children, or of the two partners. Those who are
 * alone then make up the number of each cohort and of each class of emigrants, and so the year's total.
 */
export function familyEmigration(inputs: ModelInputs): Step {
  const risk = { ...emigrationRisk(inputs), outcomes: [EMIGRATION], method: EVENT_ALIGNMENTS.logistic };
  return defineStep({
    name: EMIGRATION,
    reads: emigrantAttributes,
    writes: [emigrationYear],
    draws: [
      { name: EMIGRATION, family: "binomial" },
      { name: FAMILY_EMIGRATION },
      { name: SURPLUS_FAMILIES },
      { name: ALONE, family: "binomial" },
    ],
    passes: {
      weigh: (context: EmigrantContext, shared: Shared) => weighAndChain(context, risk as unknown as Weighing, shared),
      propose,
      depart,
    },
    async run(driver) {
      const { columns, people, limits } = driver;
      const schedules = projectionFor(inputs, driver.year).assumptions.emigrationProbability;
      const residents = driver.cohorts(risk.cohorts);
      const shared = { chains: tallyByRow(driver, residents), limits, classes: emigrantClasses(schedules) };
      const cohorts = residents.filter(
        ({ sex, age }) => age < AGE_OF_MAJORITY || schedules.some((schedule) => schedule[sexAge(sex, age)] > 0),
      );
      const weighed = await driver.visit("weigh", cohorts, shared);
      const open = await proposeAll(driver, shared, cohorts, weighed);

      const codes = new Set(open.map(({ cohort }) => cohort.code));
      const canLeave = (row: number): boolean => codes.has(people.cohortOf(columns.id[row]));
      const named = open.flatMap((each) => each.named);
      const chosen = chooseFamilies(driver, familiesOf(driver, shared.chains, named), canLeave);
      const families = withinTotal(driver, chosen, sumOf(open.map(({ target }) => target)));

      const outcomes = await departAll(driver, shared, residents, open, families);
      const attained = new Map(cohorts.map(({ code }, index) => [code, weighed[index].attained]));
      if (weighed.some((each) => each.attained)) reportEmigration(driver, residents, attained, outcomes);
    },
  });
}

async function proposeAll(
  driver: Emigrating,
  shared: Shared,
  cohorts: readonly Cohort[],
  weighed: readonly Weighed[],
): Promise<Open[]> {
  const open = weighed.flatMap((each, index) => (each.target > 0 ? [{ ...each, cohort: cohorts[index] }] : []));
  const draw = driver.draw(EMIGRATION);
  const starts = driver.startsOf(
    EMIGRATION,
    open.map(({ target }) => target),
  );
  const proposals = await driver.visit(
    "propose",
    open.map(({ cohort }) => cohort),
    { ...shared, draw },
    open.map(({ probabilities }, index) => ({ probabilities, start: starts[index] })),
  );
  return open.map((each, index) => Object.assign(each, proposals[index]));
}

/** Moves the families, and as many who are alone as make up the numbers. */
async function departAll(
  driver: Emigrating,
  shared: Shared,
  residents: readonly Cohort[],
  open: readonly Open[],
  families: readonly Family[],
): Promise<Outcomes> {
  const members = membersByCohort(driver, families);
  const byCode = new Map(open.map((each) => [each.cohort.code, each]));
  const cohorts = residents.filter(({ code }) => byCode.has(code) || members.has(code));
  const balances = cohorts.map(({ code }) => ({
    remaining: (byCode.get(code)?.target ?? 0) - (members.get(code)?.length ?? 0),
    capacity: byCode.get(code)?.lone.length ?? 0,
    expected: byCode.get(code)?.expected ?? [],
  }));
  const quotas = loneQuotas(balances);
  const { count, ofGroup } = shared.classes;
  const wanted = Array.from({ length: count }, (_, each) => sumOf(open.map(({ ofAdults }) => ofAdults[each])));
  for (const { adults } of families)
    for (const row of adults) wanted[ofGroup[groupAt(driver.columns, row, driver.year)]]--;

  const common = { ...shared, draw: driver.draw(ALONE), factors: classFactors(balances, quotas, wanted) };
  const starts = driver.startsOf(ALONE, quotas);
  const departures = cohorts.map(({ code }, index) => {
    const [own, quota, start] = [byCode.get(code), quotas[index], starts[index]];
    const alone = own && quota > 0 ? { rows: own.lone, probabilities: own.probabilities, quota, start } : undefined;
    return { withFamily: members.get(code) ?? [], alone };
  });
  const drawn = await driver.visit("depart", cohorts, common, departures);
  return new Map(
    cohorts.map(({ code }, index) => [
      code,
      { after: departures[index].withFamily.length + quotas[index], drawn: drawn[index] },
    ]),
  );
}
