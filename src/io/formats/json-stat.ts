/** JSON-stat: a bundle of version 1, or a dataset or collection of version 2 (json-stat.org/format). */

import type { Choices } from "../address.js";
import { InputError } from "../input-error.js";
import { parseWithMark, unambiguous } from "../numbers.js";
import { type Content, checkSize } from "../table-shape.js";
import { cellCount, cubeContent } from "./cube.js";
import { axesOf, fieldsOf, type JsonObject } from "./json-stat-axes.js";

export function isJson(text: string): boolean {
  return /^\s*(?:\{|\[\s*[[{"\]])/.test(text);
}

/** JSON has no lines to point at, so a row is numbered by its place among the values, from 1. */
export function jsonStatContent(text: string, file: string, choices: Choices): Content {
  const fault = (cause: string): InputError => new InputError(`${cause} Download it again as JSON-stat.`, { file });
  const datasets = datasetsIn(parsed(text, file));
  if (datasets.length === 0) throw fault('this is JSON, but it holds no dataset with a "dimension" and a "value".');
  const names = datasets.map(([name]) => name);
  const [, dataset] = datasets[choices.one("dataset", names)];
  const axes = axesOf(dataset, fault);
  const count = cellCount(axes);
  checkSize(count, axes.length + 1, file);

  const byPosition = (name: string, given: unknown): ((index: number) => unknown) => {
    if (Array.isArray(given)) {
      if (given.length === count) return (index) => given[index];
      throw fault(`"${name}" has ${given.length} entries, but the dimensions make ${count} cells.`);
    }
    const sparse = fieldsOf(given);
    if (given === sparse && Object.keys(sparse).every((key) => /^(?:0|[1-9]\d*)$/.test(key) && Number(key) < count)) {
      return (index) => sparse[index];
    }
    throw fault(`"${name}" is neither a list nor an object whose keys are positions from 0 to ${count - 1}.`);
  };
  const valueAt = byPosition("value", dataset.value);
  const status = Array.isArray(dataset.status) && dataset.status.length <= 1 ? dataset.status[0] : dataset.status;
  const statusAt = status && typeof status === "object" ? byPosition("status", status) : () => status;
  const figureAt = (index: number): string => {
    const value = valueAt(index) ?? "";
    if (typeof value === "object") throw fault(`value ${index + 1} is a list or an object, and not a figure.`);
    const written = String(value).trim();
    return typeof value === "number" || parseWithMark(written, ".") !== undefined ? unambiguous(written) : written;
  };
  const flagAt = (index: number): string => {
    const flag = statusAt(index) ?? "";
    return typeof flag === "object" ? "" : String(flag);
  };
  return {
    ...cubeContent(axes, (index) => ({ line: index + 1, figure: figureAt(index), flag: flagAt(index) }), file),
    format: "JSON-stat",
    title: typeof dataset.label === "string" ? dataset.label : undefined,
  };
}

function parsed(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position === undefined ? undefined : text.slice(0, Number(position)).split("\n").length;
    throw new InputError(`this is not valid JSON (${message}). It may be cut short: download it again.`, {
      file,
      line,
    });
  }
}

function datasetsIn(document: unknown): [name: string, dataset: JsonObject][] {
  const root = fieldsOf(document);
  const items = fieldsOf(root.link).item;
  const nameOf = ({ label }: JsonObject, index: number): string => (typeof label === "string" ? label : `${index + 1}`);
  const candidates: [string, JsonObject][] = isDataset(root)
    ? [["dataset", root]]
    : Array.isArray(items)
      ? items.map(fieldsOf).map((item, index) => [nameOf(item, index), item])
      : Object.entries(root).map(([name, item]) => [name, fieldsOf(item)]);
  return candidates.filter(([, item]) => isDataset(item));
}

function isDataset(item: JsonObject): boolean {
  return item.dimension !== undefined && item.value !== undefined;
}
