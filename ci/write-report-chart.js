// Takes the README's chart from the report of a reference run: node ci/write-report-chart.js RESULTS
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { launchChromium } from "./chromium.js";

const [results] = process.argv.slice(2);
if (!results) throw new Error("Name the results folder of a run of the reference scenario.");

const browser = await launchChromium();
try {
  const page = await browser.newPage({ viewport: { width: 760, height: 900 } });
  await page.goto(pathToFileURL(join(results, "report.html")).href);
  const figure = page.locator("#contribution-rate");
  // The picture travels without the page's notice, so it carries one of its own.
  await figure.evaluate((element) => {
    element.style.padding = "8px 16px 12px";
    element.querySelector(".foot").innerHTML = "<p>From the reference scenario. Illustrative, not official.</p>";
  });
  await page.waitForFunction(() => {
    const canvas = document.querySelector("#contribution-rate .canvas");
    return canvas.clientWidth === Number(canvas.firstChild.getAttribute("width"));
  });
  await figure.screenshot({ path: fileURLToPath(new URL("../docs/images/report-chart.png", import.meta.url)) });
} finally {
  await browser.close();
}
