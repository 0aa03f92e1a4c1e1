import type { Cell } from "../../io/cells.js";
import type { ResultTable } from "../result-table.js";
import { ALL } from "./margins.js";

/** How a tidy table is laid out for reading. Key columns that are not named here run down the page. */
export interface Arrangement {
  /** Each combination of these has a page. */
  readonly pages: readonly string[];
  /** These run across. */
  readonly head: readonly string[];
  /** What each column of figures shows in a cell that holds nobody. They are the table's last columns. */
  readonly blanks: readonly Cell[];
  /** How many of those, the last, are given only for all of the head together. */
  readonly extras?: number;
  /** Whether each column of figures gets a line of its own. */
  readonly stacked?: boolean;
  /** The labels of a column, in their order. Numbers need none. */
  readonly orders?: Readonly<Record<string, readonly string[]>>;
}

type Row = readonly Cell[];

/** The pages of a table in the original's layout, with the head row spread over columns. */
export function widePages(table: ResultTable, arrangement: Arrangement): ResultTable[] {
  const { pages, head, blanks, extras = 0, stacked = false, orders = {} } = arrangement;
  const first = table.columns.length - blanks.length;
  const figures = table.columns.slice(first);
  const down = table.columns.slice(0, first).filter((name) => !pages.includes(name) && !head.includes(name));
  const ranks = new Map(
    Object.entries(orders).map(([name, all]) => [name, new Map(all.map((label, at) => [label, at]))]),
  );

  function groupedBy(names: readonly string[], rows: readonly Row[]): { labels: Row; rows: Row[] }[] {
    const places = names.map((name) => table.columns.indexOf(name));
    const groups = new Map<string, { labels: Row; rows: Row[] }>();
    for (const row of rows) {
      const labels = places.map((place) => row[place]);
      const group = groups.get(labels.join("\n")) ?? { labels, rows: [] };
      groups.set(labels.join("\n"), group);
      group.rows.push(row);
    }
    const rank = (labels: Row, at: number): number =>
      ranks.get(names[at])?.get(String(labels[at])) ?? Number(labels[at]);
    const order = (one: Row, other: Row): number =>
      names.reduce((sign, _, at) => sign || rank(one, at) - rank(other, at), 0);
    return [...groups.values()].sort((one, other) => order(one.labels, other.labels) || 0);
  }

  const heads = groupedBy(head, table.rows).map(({ labels }) => labels);
  const across = heads.flatMap((labels) => {
    const shown = labels.every((label) => label === ALL) ? figures.length : figures.length - extras;
    return figures.slice(0, stacked ? 1 : shown).map((name, figure) => {
      const named = stacked || (figures.length === 1 && labels.length > 0) ? labels : [...labels, name];
      return { key: labels.join("\n"), figure, name: named.join(":") };
    });
  });
  const headPlaces = head.map((name) => table.columns.indexOf(name));

  return groupedBy(pages, table.rows).map((page) => ({
    title: [table.title, ...page.labels.map((label, at) => `${pages[at]} ${label}`)].join("; "),
    columns: [...down, ...(stacked ? ["variable"] : []), ...across.map(({ name }) => name)],
    rows: groupedBy(down, page.rows).flatMap(({ labels, rows }) => {
      const byHead = new Map(rows.map((row) => [headPlaces.map((place) => row[place]).join("\n"), row]));
      const cell = (key: string, figure: number): Cell => byHead.get(key)?.[first + figure] ?? blanks[figure];
      if (!stacked) return [[...labels, ...across.map(({ key, figure }) => cell(key, figure))]];
      return figures.map((name, figure) => [...labels, name, ...across.map(({ key }) => cell(key, figure))]);
    }),
  }));
}
