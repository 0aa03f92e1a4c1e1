/** The names that publishers give to the usual dimensions, in English and the Nordic languages. */

export const DIMENSION_NAMES = {
  year: "period time time_period calendar_year år aar tid periode årgang vuosi",
  sex: "gender kjønn kjonn kjoenn kön kon køn sukupuoli",
  age: "age_group age_grp age_class alder aldersgruppe ålder ikä mors_alder age_of_mother mothers_age ettårig_alder",
  region:
    "geo ref_area municipality county country country_code pop_name kommune fylke kommunenummer kommunenr " +
    "fylkesnummer område omrade alue kunta",
  contents: "contents_code statistikkvariabel statistikkvariable tabellinnehåll tiedot information indic_de measure",
} as const;

export type Dimension = keyof typeof DIMENSION_NAMES;

const BY_NAME = new Map(
  Object.entries(DIMENSION_NAMES).flatMap(([dimension, names]) =>
    [dimension, ...names.split(" ")].map((name) => [bare(name), dimension as Dimension] as const),
  ),
);

/** Other columns whose numbers are labels. */
const OTHER_LABEL =
  /^(?:ardy|cohort|birth_year|fødselsår|quarter|kvartal|month|måned|week|uke|date|dato|years_of_residence|botid|age_(?:\w+_)?(?:start|from)|(?:from|to)_(?:municipality|region|county))$|(?:^|_)(?:code|kode|id|nr)$/;

/** Only letters and digits count in a name. */
export function bare(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\d]/gu, "");
}

/** Also knows "Kjonn - kjønn", which is a code and a text. */
export function dimensionNamed(name: string): Dimension | undefined {
  if (name.endsWith("_label")) return undefined;
  const [code, text = ""] = name.split(/[ _]-[ _]/, 2);
  return BY_NAME.get(bare(code)) ?? BY_NAME.get(bare(text));
}

/** Whether a column of this name holds labels, even if they are numbers. */
export function namesLabels(name: string): boolean {
  return dimensionNamed(name) !== undefined || OTHER_LABEL.test(name.toLowerCase());
}

/** The first column of the dimension. */
export function columnOf(columns: readonly string[], dimension: Dimension): number | undefined {
  const own = columns.indexOf(dimension);
  const index = own >= 0 ? own : columns.findIndex((name) => dimensionNamed(name) === dimension);
  return index < 0 ? undefined : index;
}

/** Columns that say something of a figure, and do not tell one cell from another. */
export function isRemark(name: string): boolean {
  return /^(?:flag|obs_\w+|conf_status|status|notes?|footnotes?|comments?|source|decimals)(?:_label)?$/.test(name);
}

export function remarkColumns(columns: readonly string[]): number[] {
  return columns.flatMap((name, index) => (isRemark(name) ? [index] : []));
}
