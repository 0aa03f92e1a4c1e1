import { pathToFileURL } from "node:url";
import { InputError, type Place } from "../../io/input-error.js";
import type { ExtensionApi } from "./api.js";
import type { Extend, Extension, ExtensionSource } from "./extension.js";
import { checkShape } from "./shape.js";

/** Node keeps a module for as long as the process lives. The hash lets a program that runs many jobs see an edit. */
const urlOf = ({ file, sha256 }: ExtensionSource): string => `${pathToFileURL(file).href}?${sha256}`;

/** Imports a module. The function that it gives calls the module, and checks what comes back. */
export async function loadExtension(source: ExtensionSource): Promise<(api: ExtensionApi) => Extension> {
  const module: { default?: unknown } = await import(urlOf(source)).catch((error) => {
    throw blame(source, "the module cannot be loaded", error);
  });
  if (typeof module.default !== "function") {
    throw new InputError(
      'the module must export a function, as in "export default function (mosart) { ... }".',
      source,
    );
  }
  const extend = module.default as Extend;
  return (api) => {
    try {
      return checkShape(extend(api), source);
    } catch (error) {
      throw error instanceof InputError ? error : blame(source, "the module failed", error);
    }
  };
}

/** Of an error's stack, only the line in the module is of use to its writer. */
export function placeIn({ file }: ExtensionSource, error: unknown): Place {
  const { stack = "" } = Object(error) as Error;
  const line = /^\?\w+:(\d+)/.exec(stack.split(pathToFileURL(file).href)[1] ?? "")?.[1];
  return { file, line: line ? Number(line) : undefined };
}

/** A fault in a module is the user's input. */
function blame(source: ExtensionSource, what: string, error: unknown): InputError {
  const { message = String(error), code = "" } = Object(error) as NodeJS.ErrnoException;
  const remedy =
    code === "ERR_MODULE_NOT_FOUND"
      ? ". A module needs no import of mosart-ts, since it is given the API as its argument."
      : error instanceof SyntaxError
        ? '. "node --check FILE" shows the line.'
        : "";
  return new InputError(`${what}: ${message}${remedy}`, placeIn(source, error));
}
