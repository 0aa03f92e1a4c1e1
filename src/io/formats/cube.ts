/** PC-Axis and JSON-stat both list dimensions, and then a figure for each combination, the last dimension fastest. */

import { type Dimension, dimensionNamed, namesLabels } from "../labels/names.js";
import { type Content, columnName, LABEL_SUFFIX } from "../table-shape.js";
import { LongRows } from "./long-rows.js";

export interface Axis {
  /** What the file calls the dimension, the best name first. */
  readonly names: readonly string[];
  readonly role?: Dimension;
  readonly codes: readonly string[];
  readonly labels: readonly string[];
  /** The code of the category that the file gives as the total. */
  readonly total?: string;
}

export interface CubeCell {
  readonly line: number;
  readonly figure: string;
  readonly flag?: string;
}

export function cellCount(axes: readonly Axis[]): number {
  return axes.reduce((count, { codes }) => count * codes.length, 1);
}

export function cubeContent(axes: readonly Axis[], cellAt: (index: number) => CubeCell, file: string): Content {
  const hasTexts = axes.map(({ codes, labels }) => labels.some((label, index) => label !== codes[index]));
  const names = axes.map(nameOf);
  const count = cellCount(axes);
  const columns = names.flatMap((name, axis) => (hasTexts[axis] ? [name, name + LABEL_SUFFIX] : [name]));
  const long = new LongRows(columns, count, file);
  const position = axes.map(() => 0);
  for (let index = 0; index < count; index++) {
    const cells: string[] = [];
    for (const [axis, { codes, labels }] of axes.entries()) {
      cells.push(codes[position[axis]]);
      if (hasTexts[axis]) cells.push(labels[position[axis]]);
    }
    const { line, figure, flag } = cellAt(index);
    long.add(line, cells, figure, flag);
    for (let axis = axes.length - 1; axis >= 0 && ++position[axis] === axes[axis].codes.length; axis--) {
      position[axis] = 0;
    }
  }
  const totals = new Map(
    axes.flatMap(({ total }, axis) => (total === undefined ? [] : [[names[axis], total] as const])),
  );
  return { ...long.finish(), totals };
}

/** A name that is known, or else that of the dimension's role, so that a table in any language can be used. */
function nameOf({ names, role }: Axis): string {
  const known = namesLabels(names[0]) ? names[0] : names.find(dimensionNamed);
  return columnName(known ?? (role === "year" ? "time" : role) ?? names[0]);
}
