// The system's Chromium, for the report's tests and for the README's chart. playwright-core brings no browser.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser"];

/** Undefined where there is none on PATH. */
export const chromiumPath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => NAMES.map((name) => join(folder, name)))
  .find((file) => existsSync(file));

export function launchChromium() {
  if (!chromiumPath) throw new Error(`Neither ${NAMES.join(" nor ")} is on PATH. Install Chromium.`);
  const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];
  return chromium.launch({ executablePath: chromiumPath, args });
}
