import type { ReportInput } from "../content.js";

/** The unit of the tables' money, which is deflated with wages. */
export function kronerOf({ priceYear }: ReportInput): string {
  return priceYear === undefined ? "kroner at a fixed wage level" : `kroner at ${priceYear} wages`;
}
