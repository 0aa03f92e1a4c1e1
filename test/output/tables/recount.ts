// What a table should hold, counted one row of the model population at a time.
import { RATES, STATUSES, YEARS } from "./random-tables.js";

const sum = (values) => values.reduce((total, value) => total + value, 0);

function pagesOf({ type, systems, rates, yearsBack }) {
  const shownSystems = systems ?? (/^(pension|awg)/.test(type) ? [1, 2] : undefined);
  return (shownSystems ?? [1]).flatMap((system) =>
    (rates ?? [1]).flatMap((number) =>
      (yearsBack ?? [0]).map((back) => {
        const rate = RATES[number - 1];
        return {
          system,
          rate,
          back,
          labels: [shownSystems && system, rates && rate, yearsBack && back].filter((label) => label !== undefined),
        };
      }),
    ),
  );
}

function lineOf({ type, cohorts, years }, row, isTwin) {
  if (isTwin) return row.year === YEARS[0] ? [row.age] : undefined;
  if (!cohorts) return (years ?? YEARS).includes(row.year) ? [row.year] : undefined;
  const span = cohorts.find(([first, last]) => row.birth_year >= first && row.birth_year <= last);
  return span && (type === "cohort_table" ? [span.join("-")] : [span.join("-"), row.age]);
}

function isCounted({ type, status, ages: [youngest, oldest], subset }, row, at) {
  if (type === "pension_table" && row[`pensioner_ps${at.system}`] === "no") return false;
  const isOfAge = row.age >= youngest && (oldest < 0 || row.age <= oldest);
  return STATUSES[status].includes(row.reg_status) && isOfAge && subset.every(({ of }) => of(row, at) === 1);
}

const AWG_AGES = { 55: "0-54", 60: "55-59", 65: "60-64", 70: "65-69", 75: "70-74", 999: "75+" };

/** By the row's labels joined with commas: its figures. */
export function recount(table, population, { past, weight, least }, isTwin = false) {
  const cells = new Map();
  const head = table.groups.slice(table.inFront);
  if (table.type === "awg_table" && head.length === 0)
    head.push({ of: (row) => Object.entries(AWG_AGES).find(([limit]) => row.age < limit)[1] });
  for (const page of pagesOf(table)) {
    const at = { ...page, past };
    for (const row of population) {
      const line = lineOf(table, row, isTwin);
      if (!line || !isCounted(table, row, at)) continue;
      const then = past(row, row.year - page.back);
      const labels = [
        ...(table.type.endsWith("year_table") ? [] : [row.sex]),
        ...table.groups.slice(0, table.inFront).map(({ of }) => of(row, at) ?? "missing"),
        ...head.map(({ of }) => (then && of(then, at)) ?? "missing"),
      ];
      const margins = labels.reduce(
        (keys, label) =>
          keys.flatMap((key) => [
            [...key, label],
            [...key, "all"],
          ]),
        [[]],
      );
      for (const margin of margins) {
        const key = [...page.labels, ...line, ...margin].join();
        const isWholeHead = margin.slice(margin.length - head.length).every((label) => label === "all");
        if (!cells.has(key)) cells.set(key, { at, isWholeHead, rows: [] });
        cells.get(key).rows.push(then);
      }
    }
  }
  const figures = table.type === "distribution_table" ? distribution : measured;
  return new Map([...cells].map(([key, cell]) => [key, figures(table, cell, weight, least)]));
}

const valuesOf = ({ of }, { rows, at }) => rows.map((row) => row && of(row, at)).filter((value) => value !== undefined);
const finite = (value) => (Number.isFinite(value) ? value : "");

function measured({ variables, extras }, cell, weight, least) {
  const isFew = (list) => list.length > 0 && list.length < least;
  const figure = (terms) => {
    const all = terms.map(({ amount }) => valuesOf(amount, cell));
    if (all.some((values) => isFew(cell.rows) || isFew(values) || isFew(values.filter(Boolean)))) return ".";
    const [first, second = 1] = terms.map(({ statistic }, index) => {
      const values = all[index];
      return statistic === ""
        ? sum(values) * weight
        : sum(values) / (statistic === ":a" ? values : values.filter(Boolean)).length;
    });
    return finite(first / second);
  };
  return [...variables.map(figure), ...extras.map((terms) => (cell.isWholeHead ? figure(terms) : ""))];
}

/** With each person cut in a hundred, every decile and percentile falls between two whole pieces. */
function distribution({ variables }, cell, weight, least) {
  const values = valuesOf(variables[0][0].amount, cell).sort((one, other) => one - other);
  const persons = values.length;
  const pieces = values.flatMap((value) => new Array(100).fill(value));
  const nonzero = values.filter(Boolean).length;
  const shown = (percent, value) =>
    (persons > 0 && persons * percent <= (least - 1) * 100) || (nonzero > 0 && nonzero < least) ? "." : finite(value);
  const at = (percent) =>
    shown(Math.min(percent, 100 - percent), (pieces[persons * percent - 1] + pieces[persons * percent]) / 2);
  const gaps = sum(values.map((one) => sum(values.map((other) => Math.abs(one - other)))));
  return [
    persons > 0 && persons < least ? "." : persons * weight,
    shown(100, sum(values) / persons),
    at(50),
    shown(100, sum(values) > 0 ? gaps / (2 * persons * sum(values)) : Number.NaN),
    ...[...Array(10).keys()].map((decile) =>
      shown(10, sum(pieces.slice(decile * persons * 10, (decile + 1) * persons * 10)) / (persons * 10)),
    ),
    ...[1, 5, 10, 20, 25, 30, 40, 60, 70, 75, 80, 90, 95, 99].map(at),
  ];
}
