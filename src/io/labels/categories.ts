/** The labels of sexes, totals and regions. Each reader takes a label in lower case. */

/** Men, then women. The codes 1 and 2 are those of ISO 5218 and of Statistics Norway. */
const SEX_LABELS = [
  "male males m man men boys 1 mann menn gutter gutar män mænd miehet".split(" "),
  "female females f woman women w girls 2 k kvinne kvinner jenter kvinnor kvinder naiset".split(" "),
];

const TOTAL =
  /^(?:_?t|tot|total|totalt|sum|all|all ages|both|both sexes|begge kjønn|båda könen|(?:(?:alder|kjønn),? )?i ?alt|alle|alle aldre|alle aldrar|yhteensä|(?:hele|heile|hela) landet|riket|(?:the )?whole country|koko maa|hele befolkningen|(?:total|whole) population)$/;

/** Without the mark of a footnote, as in "2023*" and "Menn¹". */
export function withoutFootnote(label: string): string {
  return label.replace(/ ?(?:[*¹²³⁴⁵⁶⁷⁸⁹]{1,3}|\(\d\)| \d\))$/, "");
}

/** The text of a label that starts with a code: "1 Menn", "1 - Menn" or "M: Males". */
export function afterCode(label: string): string | undefined {
  return /^(?:\S+ - |\S+: |[^\s\d]*\d\S* )(.+)$/.exec(label)?.[1];
}

/** Labels a row that sums other rows. */
export function isTotal(label: string): boolean {
  const plain = withoutFootnote(label);
  return TOTAL.test(plain) || TOTAL.test(afterCode(plain) ?? "");
}

/** 0 for men and 1 for women. */
export function sexOf(label: string): number | undefined {
  const plain = withoutFootnote(label);
  const text = afterCode(plain) ?? plain;
  const index = SEX_LABELS.findIndex((labels) => labels.includes(text));
  return index < 0 ? undefined : index;
}

/** The code in "0301 Oslo", "K-0301 Oslo" or "0301", with its leading zeros. */
export function regionCodeOf(label: string): string | undefined {
  return /^(?:[kf][-_.]?)?(\d+[a-z]?)(?:[\s:]|$)/i.exec(label)?.[1];
}
