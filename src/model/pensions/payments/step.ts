import { alikeTogether, type CohortContext, defineStep, NOBODY, type Rows, type Step } from "../../../engine/index.js";
import { WIDOWED } from "../../couples/attributes.js";
import { WORK_ASSESSMENT } from "../../disability/attributes.js";
import { ASSESSMENT_SCHEME, CHILD_SCHEME, DISABILITY_SCHEME, NO_SCHEME, SURVIVOR_SCHEME } from "../account.js";
import { isOrWasDisabled, PERSON_ATTRIBUTES, type Person, type Scope, scopeOf } from "../person.js";
import type { PensionSystem } from "../systems.js";
import { claimLifelongAfp, earlyPension, lifelongAfp } from "./afp.js";
import { claimIfDue } from "./claim.js";
import { findCoupleSupplements, type Supplements } from "./couples.js";
import { disability, workAssessment } from "./disability.js";
import { privatePension, publicPension } from "./occupational.js";
import { oldAgePension } from "./old-age.js";
import { type Partners, partnerAmong, partnersIn } from "./partners.js";
import {
  livedShare,
  MID_YEAR,
  type Retirement,
  retirementOf,
  shareAfter,
  YOUNGEST_PENSIONER,
} from "./retirement-scope.js";
import { orphansPension, survivorBenefit } from "./survivors.js";

/** What each system pays in the year, at home and abroad. Those who die in it are paid for half of it. */
export function payments(systems: readonly PensionSystem[]): Step {
  return defineStep({
    name: "pensions.payments",
    reads: [...PERSON_ATTRIBUTES, ...systems.flatMap(({ attributes }) => attributes.rights)],
    writes: systems.flatMap(({ attributes }) => [...attributes.claims, ...attributes.payments]),
    passes: {
      pay(context: CohortContext<Person>): void {
        const { cohort, columns } = context;
        const rows =
          cohort.age < YOUNGEST_PENSIONER ? context.rows : alikeTogether(cohort, (row) => kindOf(columns, row));
        const scopes = systems.map((system) => scopeOf(system, context)).filter(({ rules }) => rules.insurance.inForce);
        const partners = scopes.some(mayHavePensioners) ? partnersIn(context) : undefined;
        for (const scope of scopes) {
          if (partners && mayHavePensioners(scope)) payOld(retirementOf(scope), rows, partners);
          else payYoung(scope, rows);
        }
      },
      // A partner's pension is read in a pass that writes nothing, and the supplements are added in the next.
      compareCouples: (context: CohortContext<Person>): Supplements[] =>
        systems.map((system) => findCoupleSupplements(scopeOf(system, context))),
      addSupplements({ columns }: CohortContext<Person>, _: undefined, bySystem: readonly Supplements[]): void {
        bySystem.forEach((supplements, index) => {
          const { oldAge } = systems[index].attributes.accountIn(columns);
          for (let at = 0; at < supplements.length; at += 2) oldAge[supplements[at]] += supplements[at + 1];
        });
      },
    },
    async run(driver) {
      await driver.visit("pay", driver.cohorts({ status: ["resident", "abroad", "dead"] }));
      if (!systems.some(({ law }) => law.inYear(driver.year).basic.minimumLevels)) return;
      const old = driver.cohorts({ status: "resident", ages: [YOUNGEST_PENSIONER, Number.POSITIVE_INFINITY] });
      const supplements = await driver.visit("compareCouples", old);
      const lacks = (_: unknown, index: number): boolean => supplements[index].some((rows) => rows.length > 0);
      await driver.visit("addSupplements", old.filter(lacks), undefined, supplements.filter(lacks));
    },
  });
}

/** What most often sends two persons of one cohort different ways through the rules. */
function kindOf(person: Person, row: number): number {
  const family = +(person.partner[row] !== NOBODY) + 2 * +(person.maritalStatus[row] === WIDOWED);
  const plans = person.lifelongPayout[row] + 2 * +isOrWasDisabled(person, row);
  return family + 4 * plans + 16 * person.sector[row];
}

function mayHavePensioners({ cohort, cohortRules }: Scope): boolean {
  const earliestAge = Math.min(cohortRules.earliestAge, cohortRules.withdrawalAge || Number.POSITIVE_INFINITY);
  return cohort.age >= Math.max(YOUNGEST_PENSIONER, earliestAge - 2);
}

function payYoung(scope: Scope, rows: Rows): void {
  for (let index = 0; index < rows.length; index++) payBenefit(scope, rows[index], 1);
}

function payOld(retirement: Retirement, rows: Rows, partners: Partners): void {
  for (let index = 0; index < rows.length; index++)
    payBenefit(retirement.scope, rows[index], payPensions(retirement, rows[index], partners));
}

/** Pays the pensions of old age. Gives the part of the year that is left for other benefits. */
function payPensions(retirement: Retirement, row: number, partners: Partners): number {
  const { scope, lived } = retirement;
  const { account, system } = scope;
  if (account.startAge[row] === 0 && claimIfDue(retirement, row)) claimLifelongAfp(retirement, row);
  const toMoney = lived * system.priceBase.basicAmount;
  const share = account.startAge[row] === 0 ? 0 : shareAfter(scope, account.startAge[row] / 12);
  const early = share < 1 ? earlyPension(scope, row, 1 - share) : 0;
  if (share === 0) {
    account.afp[row] = toMoney * early;
    return early > 0 ? 0 : 1;
  }
  account.oldAge[row] = toMoney * share * oldAgePension(retirement, row, partnerAmong(partners, scope, row));
  account.afp[row] = toMoney * (early + lifelongAfp(retirement, row, share));
  account.publicPension[row] = toMoney * publicPension(retirement, row);
  account.privatePension[row] = toMoney * privatePension(retirement, row);
  return early > 0 ? 0 : 1 - share;
}

/** Pays the one benefit that a person can have before old age, for `share` of the year. */
function payBenefit(scope: Scope, row: number, share: number): void {
  const { account, person, cohort, rules, cohortRules, year } = scope;
  let scheme = NO_SCHEME;
  let kroner = 0;
  if (share === 0) scheme = NO_SCHEME;
  else if (isOrWasDisabled(person, row)) {
    scheme = DISABILITY_SCHEME;
    kroner = disability(scope, row) * (person.disabilityYear[row] === year ? MID_YEAR : 1);
  } else if (person.disabilityStatus[row] === WORK_ASSESSMENT) {
    scheme = ASSESSMENT_SCHEME;
    kroner = workAssessment(scope, row);
  } else if (cohort.age < rules.childPension.endAge) {
    scheme = CHILD_SCHEME;
    kroner = orphansPension(scope, row);
  } else if (person.maritalStatus[row] === WIDOWED && cohort.age <= cohortRules.normalAge) {
    scheme = SURVIVOR_SCHEME;
    kroner = survivorBenefit(scope, row);
  }
  if (kroner === 0 && account.benefitScheme[row] === NO_SCHEME) return;
  account.benefitScheme[row] = kroner > 0 ? scheme : NO_SCHEME;
  account.benefit[row] = (kroner * share * livedShare(scope)) / scope.toKroner;
}
