import type { Calculation, CalculationStep, PersonCalculation, UsedFigure } from "../index.js";

const TITLES: Readonly<Record<string, string>> = {
  old_age: "Old-age pension",
  afp_old: "AFP as an early pension",
  afp_lifelong: "Lifelong AFP",
  public_occupational: "Public occupational pension",
  private_occupational: "Private occupational pension",
  work_assessment: "Work assessment allowance",
  disability: "Disability benefit",
  survivor: "Survivor's benefit",
  child: "Children's pensions, which are their own income",
  income_tax: "Income tax",
  wealth_tax: "Wealth tax",
};

const [LABEL_WIDTH, VALUE_WIDTH, PAGE_WIDTH] = [52, 12, 110];
const INDENT = " ".repeat(6);

/** Kroner have no decimals, and years no separator. */
function shown(value: number): string {
  const size = Math.abs(value);
  return value.toLocaleString("en-US", {
    maximumFractionDigits: size >= 200 ? 0 : size >= 1 ? 3 : 5,
    useGrouping: size >= 10_000,
  });
}

const line = (label: string, value: number): string =>
  `${label.padEnd(LABEL_WIDTH)}${shown(value).padStart(VALUE_WIDTH)}`;

function wrapped(parts: readonly string[], separator: string): string[] {
  const lines: string[] = [];
  parts.forEach((part, index) => {
    const text = index < parts.length - 1 ? part + separator : part;
    if (index > 0 && lines[lines.length - 1].length + text.length < PAGE_WIDTH) lines[lines.length - 1] += ` ${text}`;
    else lines.push(INDENT + text);
  });
  return lines;
}

const marked = ({ name, value, basis }: UsedFigure): string =>
  `${name} ${shown(value)}${basis === "unverified" || basis === "assumed" ? ` [${basis}]` : ""}`;

function stepLines({ label, value, formula, section, inputs, figures }: CalculationStep): string[] {
  return [
    line(`    ${label}`, value),
    ...wrapped(`= ${formula} (${section})`.split(" "), ""),
    ...wrapped(
      Object.entries(inputs).map(([name, input]) => `${name}: ${shown(input)}`),
      ",",
    ),
    ...wrapped(figures.map(marked), ","),
  ];
}

function personLines({ name, items, earnings, capitalIncome, benefits, taxes, afterTax }: PersonCalculation): string[] {
  const totals = {
    Earnings: earnings,
    "Capital income": capitalIncome,
    "Pensions and benefits": benefits,
    Taxes: taxes,
    "Income after tax": afterTax,
  };
  return [
    "",
    name,
    ...items.flatMap(({ scheme, amount, steps }) => [
      line(`  ${TITLES[scheme]}`, amount),
      ...steps.flatMap(stepLines),
      "",
    ]),
    ...Object.entries(totals).map(([label, value]) => line(`  ${label}`, value)),
  ];
}

export function calculationReport({ year, month, basicAmount, projected, persons }: Calculation): string {
  return [
    `Kroner a year at the rates of ${year}-${String(month).padStart(2, "0")}. The basic amount G is ${shown(basicAmount)}${projected ? " [assumed]" : ""}.`,
    "[unverified] marks a figure that is not checked against a source, and [assumed] a choice or a projection.",
    ...persons.flatMap(personLines),
    "",
  ].join("\n");
}
