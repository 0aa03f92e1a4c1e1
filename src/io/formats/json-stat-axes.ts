import type { InputError } from "../input-error.js";
import type { Dimension } from "../labels/names.js";
import { shown } from "../suggest.js";
import type { Axis } from "./cube.js";

export type JsonObject = Readonly<Record<string, unknown>>;

/** Anything but an object has no fields. */
export function fieldsOf(value: unknown): JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? (value as JsonObject) : {};
}

const ROLES: Readonly<Record<string, Dimension>> = { time: "year", geo: "region", metric: "contents" };

/** Version 1 keeps `id`, `size` and `role` inside `dimension`, and version 2 beside it. */
export function axesOf(dataset: JsonObject, fault: (cause: string) => InputError): Axis[] {
  const dimensions = fieldsOf(dataset.dimension);
  const { id: ids, size: sizes, role } = Array.isArray(dataset.id) ? dataset : dimensions;
  if (!Array.isArray(ids) || !Array.isArray(sizes) || ids.length !== sizes.length || !ids.every(isText)) {
    throw fault('"id" and "size" must be two lists, with a name and a number for each dimension.');
  }
  if (new Set(ids).size < ids.length) throw fault('"id" names a dimension twice.');
  // Of several dimensions in one role, none is the time, the region or the contents.
  const roles = new Map(
    Object.entries(ROLES).flatMap(([name, dimension]) => {
      const members = fieldsOf(role)[name];
      return Array.isArray(members) && members.length === 1 ? [[members[0], dimension] as const] : [];
    }),
  );
  return ids.map((id, axis) => {
    const { label, category, extension } = fieldsOf(dimensions[id]);
    const texts = fieldsOf(fieldsOf(category).label);
    const codes = codesOf(fieldsOf(category).index, texts);
    if (!codes) throw fault(`the "index" of dimension ${shown(id)} does not give each category a place of its own.`);
    if (codes.length !== wholeNumber(sizes[axis])) {
      throw fault(`dimension ${shown(id)} has ${codes.length} categories, which is not what "size" says.`);
    }
    const total = fieldsOf(extension).eliminationValueCode;
    return {
      names: isText(label) ? [id, label] : [id],
      role: roles.get(id),
      codes,
      labels: codes.map((code) => (isText(texts[code]) ? texts[code].trim().normalize("NFC") : code)),
      total: isText(total) ? total : undefined,
    };
  });
}

/** In the order of the values. Only a dimension with one category can do without an index. */
function codesOf(index: unknown, texts: JsonObject): string[] | undefined {
  if (index === undefined) return Object.keys(texts).length === 1 ? Object.keys(texts) : undefined;
  if (Array.isArray(index)) {
    const codes = index.filter((code) => typeof code !== "object").map(String);
    return new Set(codes).size === index.length ? codes : undefined;
  }
  const places = new Map(Object.entries(fieldsOf(index)).map(([code, place]) => [wholeNumber(place), code]));
  const codes = Object.keys(fieldsOf(index)).map((_, place) => places.get(place));
  return codes.every(isText) ? codes : undefined;
}

/** Some servers quote their numbers. */
function wholeNumber(value: unknown): unknown {
  return isText(value) && /^\d+$/.test(value) ? Number(value) : value;
}

function isText(value: unknown): value is string {
  return typeof value === "string";
}
