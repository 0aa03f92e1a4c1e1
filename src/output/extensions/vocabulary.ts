import type { Attribute } from "../../engine/index.js";
import { didYouMean } from "../../io/suggest.js";
import type { Covariate } from "../../model/coefficients/covariate.js";
import * as couples from "../../model/couples/covariates.js";
import * as disability from "../../model/disability/covariates.js";
import * as education from "../../model/education/covariates.js";
import * as fertility from "../../model/fertility/covariates.js";
import * as labour from "../../model/labour/covariates.js";
import * as migration from "../../model/migration/covariates.js";
import * as retirement from "../../model/retirement/covariates.js";
import * as sector from "../../model/sector/covariates.js";

type Declared<Module> = { readonly [A in Extract<Module[keyof Module], Attribute> as A["name"]]: A };

/** The model's attributes by name. Those of the bundled themes have their exact types. */
export type KnownAttributes = Readonly<Record<string, Attribute>> &
  Declared<typeof import("../../model/couples/attributes.js")> &
  Declared<typeof import("../../model/disability/attributes.js")> &
  Declared<typeof import("../../model/earnings/attributes.js")> &
  Declared<typeof import("../../model/education/attributes.js")> &
  Declared<typeof import("../../model/fertility/attributes.js")> &
  Declared<typeof import("../../model/households/attributes.js")> &
  Declared<typeof import("../../model/labour/attributes.js")> &
  Declared<typeof import("../../model/migration/attributes.js")> &
  Declared<typeof import("../../model/mortality/attributes.js")> &
  Declared<typeof import("../../model/population/attributes.js")> &
  Declared<typeof import("../../model/retirement/attributes.js")> &
  Declared<typeof import("../../model/sector/attributes.js")>;

/** Those that mean the same at any point of the year. A theme's others serve its own steps only. */
export const COVARIATES: readonly Covariate[] = [
  migration.immigrantBackground,
  couples.union,
  fertility.childCount,
  fertility.youngestChildAge,
  education.educationLevel,
  education.completed,
  education.studying,
  education.ongoing,
  disability.benefit,
  disability.degree,
  disability.disabledBefore,
  sector.employerSector,
  retirement.retirementState,
  labour.isWorking,
  labour.hasStableCareer,
  labour.timeOutOfWork,
];

/** A look-up that refuses an unknown name, which would otherwise fail later as `undefined`. */
export function byName<Named extends { readonly name: string }>(
  kind: string,
  all: readonly Named[],
): Readonly<Record<string, Named>> {
  return new Proxy(Object.fromEntries(all.map((each) => [each.name, each])), {
    get(known, name) {
      if (typeof name === "symbol" || name in known) return Reflect.get(known, name);
      const names = Object.keys(known);
      throw new RangeError(
        `this job's model has no ${kind} "${name}".${didYouMean(name, names) || ` It has ${names.join(", ")}.`}`,
      );
    },
  });
}

/** The code of one of an attribute's categories. */
export function codeOf({ name, categories = [] }: Attribute, label: string): number {
  const code = categories.indexOf(label);
  if (code < 0) throw new RangeError(`${name} has no category "${label}".${didYouMean(label, categories)}`);
  return code;
}
