/** Which of the files of `behaviour_parameters` can be estimated, and why the others cannot. */

const inFolder = (folder: string, names: string): string[] => names.split(" ").map((name) => `${folder}/${name}.csv`);

export const ESTIMABLE: readonly string[] = [
  ...inFolder("mortality", "deaths"),
  ...inFolder("fertility", "births"),
  ...inFolder("couples", "formation wedding dissolution"),
  ...inFolder("households", "leaving-home returning-home custody"),
  ...inFolder("education", "first-choice start level field completion drop-out registration"),
  ...inFolder("disability", "from-none from-work-assessment from-disabled degree stocks"),
  ...inFolder("sector", "changes shares"),
  ...inFolder("retirement", "early withdrawal stop degree"),
  ...inFolder("labour", "work"),
  ...inFolder("earnings", "log-earnings year-effects persistence"),
  ...inFolder("pensions", "premium-class lifelong-payout"),
];

const REASONS: Readonly<Record<string, readonly string[]>> = {
  "it makes up a past for persons who enter the model and is no transition": [
    ...inFolder("couples", "entrants"),
    ...inFolder("fertility", "entrant-children"),
    ...inFolder("households", "entrant-at-home entrant-mother entrant-mother-ages entrant-motherhood"),
    ...inFolder("education", "attainment returners"),
    ...inFolder("disability", "start"),
    ...inFolder("sector", "start"),
    ...inFolder("labour", "careers"),
  ],
  "a register shows the partner whom a woman got and not the one she sought": inFolder(
    "couples",
    "partner-age same-education same-group",
  ),
  "it describes the labour force survey or hours and no register of this format holds those": [
    ...inFolder("labour", "participation marginal-workers labour-force full-time-pay"),
    ...inFolder("earnings", "normal-wage"),
  ],
  "it is a distribution by quantiles and there is no estimator for those": inFolder(
    "earnings",
    "residuals small-incomes",
  ),
  "a register holds no wealth or capital income or premiums": [
    ...inFolder("incomes", "ages figures"),
    ...inFolder("pensions", "premium-rates"),
  ],
  "it holds rules or limits or definitions and not behaviour": [
    ...inFolder("mortality", "longevity"),
    ...inFolder("couples", "limits"),
    ...inFolder("disability", "rules"),
    ...inFolder("sector", "ages"),
    ...inFolder("retirement", "age-limits rules postponement"),
    ...inFolder("earnings", "price-base"),
  ],
};

export const NO_ESTIMATOR = "there is no estimator for it";

export function whyNotEstimable(path: string): string {
  return Object.keys(REASONS).find((reason) => REASONS[reason].includes(path)) ?? NO_ESTIMATOR;
}
